package org.pandalus.numeric;

import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * A negative log density within bounds, restated over the whole real line for a sampler. Each bound
 * is approached as a softplus approaches zero, so that the density keeps its shape away from them.
 */
final class Unbounded implements Differentiable {
  /** How near a bound the change of variable sets in, for a parameter of order one. */
  private static final double MARGIN = 0.25;

  private final Differentiable function;
  private final Bounds bounds;
  private final int[] free;

  Unbounded(Differentiable function, Bounds bounds) {
    this.function = function;
    this.bounds = bounds;
    free = IntStream.range(0, bounds.size()).filter(i -> !bounds.isFixed(i)).toArray();
  }

  /** A position near the one that gives this point. */
  double[] near(double[] point) {
    return Vectors.of(free.length, j -> point[free[j]]);
  }

  /** The point within the bounds. */
  double[] point(double[] position) {
    double[] point = bounds.lower().clone();
    for (int j = 0; j < free.length; j++) {
      int i = free[j];
      double margin = margin(i);
      double u = position[j];
      point[i] =
          bounds.clamp(
              i,
              u
                  + margin
                      * (softplus((bounds.lower()[i] - u) / margin)
                          - softplus((u - bounds.upper()[i]) / margin)));
    }
    return point;
  }

  private double margin(int i) {
    return Math.min(MARGIN, (bounds.upper()[i] - bounds.lower()[i]) / 8);
  }

  private static double softplus(double x) {
    return x < -40 ? 0 : Math.max(x, 0) + FastMath.log1p(FastMath.exp(-Math.abs(x)));
  }

  /** The stretch of the change is a constant times {@code logistic(-below) logistic(-above)}. */
  @Override
  public double valueAt(double[] position, double[] gradient) {
    double[] slopes = new double[bounds.size()];
    double value = function.valueAt(point(position), slopes);
    for (int j = 0; j < free.length; j++) {
      int i = free[j];
      double margin = margin(i);
      double below = (bounds.lower()[i] - position[j]) / margin;
      double above = (position[j] - bounds.upper()[i]) / margin;
      double pastLower = 1 / (1 + FastMath.exp(-below));
      double pastUpper = 1 / (1 + FastMath.exp(-above));
      value += softplus(below) + softplus(above);
      gradient[j] = slopes[i] * (1 - pastLower - pastUpper) + (pastUpper - pastLower) / margin;
    }
    return value;
  }
}
