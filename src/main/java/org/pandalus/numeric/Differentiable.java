package org.pandalus.numeric;

import java.util.function.ToDoubleFunction;

/** A function with its gradient. */
@FunctionalInterface
public interface Differentiable {
  /**
   * Writes the gradient and gives the value, which is not finite where the function is undefined.
   */
  double valueAt(double[] point, double[] gradient);

  /** A plain function, differentiated by central differences. */
  static Differentiable numerically(ToDoubleFunction<double[]> function) {
    return (point, gradient) -> {
      double[] value = {function.applyAsDouble(point)};
      for (int i = 0; i < point.length && Double.isFinite(value[0]); i++) {
        gradient[i] =
            Differences.along(i, at -> new double[] {function.applyAsDouble(at)}, point, value)[0];
      }
      return value[0];
    };
  }
}
