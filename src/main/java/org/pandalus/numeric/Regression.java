package org.pandalus.numeric;

import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * A least-squares fit with its covariance s^2 (J'J)^-1, where J holds the residuals' slopes in the
 * parameters that no bound holds.
 */
public final class Regression {
  private final double[] point;
  private final int[] free;
  private final Optional<RealMatrix> inverse;
  private final double variance;

  private Regression(UnaryOperator<double[]> residuals, Minimum minimum) {
    point = minimum.point();
    free =
        IntStream.range(0, point.length)
            .filter(i -> !minimum.bounds().touches(i, point[i]))
            .toArray();
    double[] here = residuals.apply(point);
    variance = minimum.value() / (here.length - minimum.bounds().freeCount());
    inverse =
        Optional.of(slopes(residuals))
            .filter(rows -> rows.length > 0)
            .map(Array2DRowRealMatrix::new)
            .map(slopes -> new LUDecomposition(slopes.multiply(slopes.transpose())).getSolver())
            .filter(solver -> solver.isNonSingular())
            .map(solver -> solver.getInverse());
  }

  /** For residuals of one unknown variance, which their sum of squares estimates. */
  public static Regression at(UnaryOperator<double[]> residuals, Minimum minimum) {
    return new Regression(residuals, minimum);
  }

  public double sigma() {
    return Math.sqrt(variance);
  }

  /**
   * By the delta method, for each of some functions of the parameters; NaN where they are
   * confounded.
   */
  public double[] standardErrors(UnaryOperator<double[]> quantities) {
    double[][] slopes = slopes(quantities);
    return Vectors.of(
        quantities.apply(point).length,
        q -> {
          double[] gradient = Vectors.of(free.length, i -> slopes[i][q]);
          return inverse
              .map(matrix -> Math.sqrt(variance * Vectors.dot(gradient, matrix.operate(gradient))))
              .orElse(Double.NaN);
        });
  }

  private double[][] slopes(UnaryOperator<double[]> function) {
    double[] here = function.apply(point);
    return IntStream.of(free)
        .mapToObj(i -> Differences.along(i, function, point, here))
        .toArray(double[][]::new);
  }
}
