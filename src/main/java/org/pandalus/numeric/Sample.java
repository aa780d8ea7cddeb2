package org.pandalus.numeric;

import java.util.Arrays;

/** The values of a sample that are not missing, in order. An empty sample's statistics are NaN. */
public final class Sample {
  private final double[] sorted;

  public Sample(double[] values) {
    sorted = Vectors.present(values);
    Arrays.sort(sorted);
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
    return Vectors.sum(sorted) / sorted.length;
  }

  /** With n - 1 degrees of freedom. */
  public double standardDeviation() {
    double mean = mean();
    double squares = 0;
    for (double value : sorted) {
      squares += (value - mean) * (value - mean);
    }
    return sorted.length < 2 ? Double.NaN : Math.sqrt(squares / (sorted.length - 1));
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
