package org.pandalus.numeric;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * The size, sum and spread of some numbers. They are added from least to greatest, so that their
 * order changes no bit of a result.
 *
 * @param squares the sum of squared deviations from the mean
 */
public record Moments(int size, double sum, double squares) {
  public static Moments of(double... values) {
    double sum = sumOf(values);
    double mean = sum / values.length;
    return new Moments(
        values.length,
        sum,
        sumOf(Arrays.stream(values).map(value -> (value - mean) * (value - mean)).toArray()));
  }

  /** Leaves out NaN, which stands for a missing value. */
  public static Moments ofKnown(DoubleStream values) {
    return of(values.filter(value -> !Double.isNaN(value)).toArray());
  }

  public static double sumOf(double... values) {
    return Arrays.stream(values).sorted().reduce(0, Double::sum);
  }

  public static <T> double sumOf(Collection<T> items, ToDoubleFunction<T> value) {
    return sumOf(items.stream().mapToDouble(value).toArray());
  }

  /** NaN for no values. */
  public double mean() {
    return sum / size;
  }

  /** On size - 1 degrees of freedom; NaN for fewer than two values. */
  public double variance() {
    return size < 2 ? Double.NaN : squares / (size - 1);
  }
}
