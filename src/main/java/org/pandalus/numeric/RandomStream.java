package org.pandalus.numeric;

import org.apache.commons.math3.util.FastMath;

/**
 * Random numbers that depend only on a seed and a path of names, such as run, analysis and trial.
 *
 * <p>The generator is SplitMix64 (Steele, Lea and Flood 2014), written out so that no JDK can
 * change it. One stream serves one thread; {@link #child} may be called from any.
 */
public final class RandomStream {
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private final long origin;
  private long state;

  RandomStream(long origin) {
    this.origin = origin;
    this.state = origin;
  }

  public static RandomStream of(long seed, String name) {
    return new RandomStream(mix(seed + GOLDEN_GAMMA)).child(name);
  }

  /** A stream of its own for a named task, whatever has been drawn from this one. */
  public RandomStream child(String name) {
    long hash = mix(origin ^ 0x5bf03635L);
    for (int i = 0; i < name.length(); i++) {
      hash = mix(hash + GOLDEN_GAMMA + name.charAt(i));
    }
    return new RandomStream(hash);
  }

  /** A stream of its own for a numbered trial, whatever has been drawn from this one. */
  public RandomStream child(int number) {
    return new RandomStream(mix(mix(origin ^ 0x2545f491L) + GOLDEN_GAMMA * (number + 1L)));
  }

  /** Uniform between 0 and 1, and never either. */
  public double uniform() {
    return ((nextLong() >>> 12) + 0.5) * 0x1p-52;
  }

  public double uniform(double low, double high) {
    return low + (high - low) * uniform();
  }

  /** Uniform over 0 to {@code bound - 1}. */
  public int nextInt(int bound) {
    if (bound <= 0) {
      throw new IllegalArgumentException("bound must be positive: " + bound);
    }
    return (int) ((nextLong() >>> 1) % bound);
  }

  /** Standard normal, by the Box-Muller transform. */
  public double normal() {
    double radius = FastMath.sqrt(-2 * StrictMath.log(uniform()));
    return radius * StrictMath.cos(2 * FastMath.PI * uniform());
  }

  long nextLong() {
    state += GOLDEN_GAMMA;
    return mix(state);
  }

  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
