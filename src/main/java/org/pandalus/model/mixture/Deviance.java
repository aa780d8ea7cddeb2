package org.pandalus.model.mixture;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.pandalus.numeric.Curvature;
import org.pandalus.numeric.Differences;
import org.pandalus.numeric.Differentiable;
import org.pandalus.numeric.LeastSquares;
import org.pandalus.numeric.Minimum;
import org.pandalus.numeric.QuasiNewton;
import org.pandalus.numeric.Vectors;

/**
 * One sample's deviance residuals, whose squares sum to 2 sum (n ln(n / e) - n + e). With the
 * groups' sizes free, this Poisson form has the same optimum as the multinomial, and a missing
 * class simply has no term.
 */
final class Deviance {
  /** Keeps a stray animal far from every group from having no likelihood at all. */
  private static final double FLOOR = 1e-10;

  private final Histogram sample;
  private final Family family;
  private final Components components;
  private final double size;
  private final int[] known;
  private final double total;
  private double[] lastShape = {};
  private double[][] lastShares = {};

  /**
   * Weighs a sample.
   *
   * @param size how many animals it counts as
   */
  Deviance(Histogram sample, Family family, Components components, double size) {
    this.sample = sample;
    this.family = family;
    this.components = components;
    this.size = size;
    known = sample.known();
    total = sample.total();
  }

  /** By group and class. Most finite differences move a size alone, and reuse the last. */
  double[][] shares(double[] point) {
    if (!Arrays.equals(components.shape(point), lastShape)) {
      double[] means = components.means(point);
      double[] deviations = components.deviations(point);
      lastShares =
          IntStream.range(0, means.length)
              .mapToObj(a -> sample.shares(family, means[a], deviations[a]))
              .toArray(double[][]::new);
      lastShape = components.shape(point);
    }
    return lastShares;
  }

  /** In each class that is not missing. */
  double[] expected(double[] point) {
    double[][] shares = shares(point);
    double[] sizes = components.sizes(point);
    double[] expected = new double[known.length];
    for (int i = 0; i < known.length; i++) {
      for (int a = 0; a < shares.length; a++) {
        expected[i] += size * sizes[a] * shares[a][known[i]];
      }
      expected[i] += FLOOR;
    }
    return expected;
  }

  /** Gauss-Newton steps crawl where a group is nearly empty, so quasi-Newton ones finish there. */
  Minimum minimise(double[] start) {
    Minimum reached = LeastSquares.minimise(this::residuals, start, components.bounds(sample));
    return reached.converged()
        ? reached
        : QuasiNewton.minimise(
            Differentiable.numerically(point -> Vectors.dot(residuals(point), residuals(point))),
            reached.point(),
            reached.bounds());
  }

  private double[] residuals(double[] point) {
    double[] expected = expected(point);
    return Vectors.of(
        known.length, i -> residual(size * sample.numbers()[known[i]] / total, expected[i]));
  }

  private static double residual(double observed, double expected) {
    if (observed == 0) {
      return Math.sqrt(2 * expected);
    }
    double d = expected / observed - 1;
    // 2 (d - ln(1 + d)) cancels to nothing near d = 0, where its root is d (1 - d / 3).
    return Math.sqrt(observed)
        * (Math.abs(d) < 1e-4
            ? d * (1 - d / 3)
            : Math.copySign(Math.sqrt(2 * (d - FastMath.log(expected / observed))), d));
  }

  /** The observed information: the curvature of half the deviance. */
  Curvature curvature(Minimum minimum) {
    return Curvature.at(
        (point, gradient) -> {
          double[] here = residuals(point);
          Arrays.setAll(
              gradient, i -> Vectors.dot(here, Differences.along(i, this::residuals, point, here)));
          return Vectors.dot(here, here) / 2;
        },
        minimum);
  }
}
