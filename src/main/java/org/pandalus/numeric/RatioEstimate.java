package org.pandalus.numeric;

import java.util.Collection;
import java.util.function.ToDoubleFunction;

/**
 * R = sum y / sum x over k sampled units, with the variance k / (k - 1) sum (y - R x)^2 / (sum x)^2
 * (Cochran 1977, section 6.4). The variance is NaN for a single unit.
 */
public record RatioEstimate(double ratio, double variance, int units) {
  public static <T> RatioEstimate of(
      Collection<T> units, ToDoubleFunction<T> y, ToDoubleFunction<T> x) {
    double below = Sample.sumOf(units, x);
    double ratio = Sample.sumOf(units, y) / below;
    Sample residuals =
        new Sample(
            units.stream()
                .mapToDouble(unit -> y.applyAsDouble(unit) - ratio * x.applyAsDouble(unit))
                .toArray());
    return new RatioEstimate(
        ratio, units.size() * residuals.variance() / (below * below), units.size());
  }

  public double cv() {
    return Math.sqrt(variance) / ratio;
  }
}
