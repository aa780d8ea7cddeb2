package org.pandalus.numeric;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * The values of a sample that are not missing. They are added from least to greatest, so that their
 * order changes no bit of a result. An empty sample's statistics are NaN.
 */
public final class Sample {
  private static final int PER_BUCKET = 4;

  private final double[] sorted;
  private final double mean;

  public Sample(double[] values) {
    sorted = sort(Vectors.present(values));
    mean = Vectors.sum(sorted) / sorted.length;
  }

  /** Dealing the values into buckets of equal width first leaves little to compare. */
  private static double[] sort(double[] values) {
    double least = Double.POSITIVE_INFINITY;
    for (double value : values) {
      least = value < least ? value : least;
    }
    int buckets = values.length / PER_BUCKET;
    double perUnit = buckets / (Vectors.max(values) - least);
    if (!(perUnit > 0 && Double.isFinite(perUnit))) {
      Arrays.sort(values);
      return values;
    }
    int[] next = new int[buckets + 2];
    for (double value : values) {
      next[(int) ((value - least) * perUnit) + 1]++;
    }
    for (int i = 1; i < next.length; i++) {
      next[i] += next[i - 1];
    }
    double[] dealt = new double[values.length];
    for (double value : values) {
      dealt[next[(int) ((value - least) * perUnit)]++] = value;
    }
    for (int i = 0; i <= buckets; i++) {
      Arrays.sort(dealt, i == 0 ? 0 : next[i - 1], next[i]);
    }
    return dealt;
  }

  public static Sample of(DoubleStream values) {
    return new Sample(values.toArray());
  }

  /** From least to greatest. Unlike a sample's statistics, a sum with a missing part is missing. */
  public static double sumOf(double[] values) {
    return Arrays.stream(values).sorted().reduce(0, Double::sum);
  }

  public static <T> double sumOf(Collection<T> items, ToDoubleFunction<T> value) {
    return sumOf(items.stream().mapToDouble(value).toArray());
  }

  /** Pearson's correlation over the pairs in which neither value is missing. */
  public static double correlation(double[] a, double[] b) {
    double[] x = Vectors.centred(Vectors.of(a.length, i -> a[i] + 0 * b[i]));
    double[] y = Vectors.centred(Vectors.of(a.length, i -> b[i] + 0 * a[i]));
    return Vectors.dot(x, y) / Math.sqrt(Vectors.dot(x, x) * Vectors.dot(y, y));
  }

  public int size() {
    return sorted.length;
  }

  public double mean() {
    return mean;
  }

  /** Whether any two values differ. Rounding can give equal values a variance above zero. */
  public boolean varies() {
    return sorted.length > 1 && sorted[0] < sorted[sorted.length - 1];
  }

  /** The sum of squared deviations from the mean. */
  public double squares() {
    double squares = 0;
    for (double value : sorted) {
      squares += (value - mean) * (value - mean);
    }
    return squares;
  }

  /** With n - 1 degrees of freedom; NaN for fewer than two values. */
  public double variance() {
    return sorted.length < 2 ? Double.NaN : squares() / (sorted.length - 1);
  }

  public double standardDeviation() {
    return Math.sqrt(variance());
  }

  /** Interpolated between order statistics, as R does by default. */
  public double quantile(double probability) {
    if (sorted.length == 0 || Double.isNaN(probability)) {
      return Double.NaN;
    }
    double place = probability * (sorted.length - 1);
    int below = (int) place;
    return below == place
        ? sorted[below]
        : sorted[below] + (place - below) * (sorted[below + 1] - sorted[below]);
  }

  /** The share of values below a limit, and not equal to it. */
  public double shareBelow(double limit) {
    int count = 0;
    while (count < sorted.length && sorted[count] < limit) {
      count++;
    }
    return (double) count / sorted.length;
  }
}
