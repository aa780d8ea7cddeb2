package org.pandalus.numeric;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The Hessian of a negative log likelihood at its minimum, and the standard errors that follow.
 * Parameters that are fixed, on a bound or undetermined count as known.
 */
public final class Curvature {
  /** A standard error of 100, in a parameter of order one. */
  private static final double LEAST_INFORMATION = 1e-4;

  private final Cholesky factor;
  private final boolean[] bounded;

  private Curvature(Cholesky factor, boolean[] bounded) {
    this.factor = factor;
    this.bounded = bounded;
  }

  public static Curvature at(Differentiable function, Minimum minimum) {
    double[] point = minimum.point();
    boolean[] bounded = new boolean[point.length];
    for (int i = 0; i < point.length; i++) {
      bounded[i] = minimum.bounds().touches(i, point[i]);
    }
    double[][] hessian = hessian(function, point, minimum.bounds());
    return new Curvature(Cholesky.holdingFlat(hessian, LEAST_INFORMATION, bounded), bounded);
  }

  /** By differences of the gradient, with zeros for the fixed parameters. */
  static double[][] hessian(Differentiable function, double[] point, Bounds bounds) {
    int size = point.length;
    UnaryOperator<double[]> gradientAt =
        at -> {
          double[] gradient = new double[size];
          return Double.isFinite(function.valueAt(at, gradient))
              ? gradient
              : Vectors.filled(size, Double.NaN);
        };
    double[] here = gradientAt.apply(point);
    double[][] hessian = new double[size][];
    for (int i = 0; i < size; i++) {
      hessian[i] =
          bounds.isFixed(i) ? new double[size] : Differences.along(i, gradientAt, point, here);
      for (int j = 0; j < i; j++) {
        hessian[i][j] = (hessian[i][j] + hessian[j][i]) / 2;
        hessian[j][i] = hessian[i][j];
      }
    }
    return hessian;
  }

  /**
   * The parameters that the data do not determine; of a confounded group, the last. There is none
   * if the Hessian is positive definite.
   */
  public List<Integer> undetermined() {
    return IntStream.range(0, bounded.length)
        .filter(i -> factor.holds(i) && !bounded[i])
        .boxed()
        .toList();
  }

  /** By the delta method, for a quantity with these slopes in the parameters. */
  public double standardError(double[] slopes) {
    double[] whitened = factor.forward(slopes);
    return Math.sqrt(Vectors.dot(whitened, whitened));
  }

  /** The standard error of one parameter; zero if it counts as known. */
  public double standardError(int index) {
    return standardError(Vectors.of(bounded.length, i -> i == index ? 1 : 0));
  }
}
