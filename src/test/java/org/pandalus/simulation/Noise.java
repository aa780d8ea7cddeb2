package org.pandalus.simulation;

import java.util.Arrays;
import org.pandalus.numeric.RandomStream;

/** Sampling error. Switched off, every draw is its own expectation. */
record Noise(RandomStream random, boolean on) {
  Noise child(String name) {
    return new Noise(random.child(name), on);
  }

  /** A lognormal factor whose mean is one. */
  double factor(double sd) {
    return on ? StrictMath.exp(sd * random.normal() - sd * sd / 2) : 1;
  }

  /** One with the given chance, and else zero. */
  double event(double chance) {
    return !on ? chance : random.uniform() < chance ? 1 : 0;
  }

  /** A multinomial sample in proportion to some weights. */
  double[] counts(int size, double[] weights) {
    double total = Arrays.stream(weights).reduce(0, Double::sum);
    if (!on) {
      return Arrays.stream(weights).map(weight -> size * weight / total).toArray();
    }
    double[] counts = new double[weights.length];
    for (int i = 0; i < size; i++) {
      double left = total * random.uniform();
      int bin = 0;
      while (bin < weights.length - 1 && left >= weights[bin]) {
        left -= weights[bin++];
      }
      counts[bin]++;
    }
    return counts;
  }
}
