package org.pandalus.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How well some chains have mixed in one quantity, with each chain split in half (Gelman and
 * others, Bayesian Data Analysis, third edition).
 *
 * @param rHat the spread of all draws over that within a half chain; near 1 once they agree
 * @param effectiveSize the number of independent draws that would be as informative
 */
public record Mixing(double rHat, double effectiveSize) {
  private static final int LONGEST_LAG = 1000;

  /** From chains of equal length. */
  public static Mixing of(List<double[]> chains) {
    int length = chains.get(0).length / 2;
    List<double[]> halves = new ArrayList<>();
    for (double[] chain : chains) {
      halves.add(Arrays.copyOf(chain, length));
      halves.add(Arrays.copyOfRange(chain, length, 2 * length));
    }
    double[] means = Vectors.of(halves.size(), i -> Vectors.mean(halves.get(i)));
    List<double[]> centred = halves.stream().map(Vectors::centred).toList();
    double within = covariance(centred, 0) * length / (length - 1);
    double between = new Sample(means).standardDeviation();
    double pooled = within * (length - 1) / length + between * between;

    // Geyer's sum of pairs of autocorrelations, for as long as they are positive and falling.
    double time = -1;
    double pair = Double.POSITIVE_INFINITY;
    for (int lag = 0; lag + 1 < Math.min(length, LONGEST_LAG) && pair > 0; lag += 2) {
      pair =
          Math.min(
              pair,
              2 - (2 * within - covariance(centred, lag) - covariance(centred, lag + 1)) / pooled);
      time += 2 * Math.max(0, pair);
    }
    return new Mixing(
        Math.sqrt(pooled / within), (double) length * halves.size() / Math.max(time, 0.25));
  }

  private static double covariance(List<double[]> centred, int lag) {
    double sum = 0;
    for (double[] half : centred) {
      for (int i = lag; i < half.length; i++) {
        sum += half[i] * half[i - lag];
      }
    }
    return sum / centred.size() / centred.get(0).length;
  }
}
