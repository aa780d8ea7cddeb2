package org.pandalus.result;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Names one value of a run.
 *
 * @param quantity in snake case, such as {@code post_recruits}
 * @param series a survey, fleet, state or peel; empty for the run's own estimates
 * @param year the fishing season
 * @param bin an age, a length, or a point of a profile or curve
 * @param statistic {@code estimate}, {@code mean}, {@code se}, {@code cv}, {@code p10} and so on
 */
public record Key(
    String quantity, String series, @Nullable Integer year, @Nullable Double bin, String statistic)
    implements Comparable<Key> {
  public static final String ESTIMATE = "estimate";

  /** The run's own estimate of a quantity. */
  public static Key of(String quantity) {
    return new Key(quantity, "", null, null, ESTIMATE);
  }

  /** The run's own estimate of a quantity in one year. */
  public static Key of(String quantity, int year) {
    return new Key(quantity, "", year, null, ESTIMATE);
  }

  public Key withSeries(String other) {
    return new Key(quantity, other, year, bin, statistic);
  }

  public Key withBin(double other) {
    return new Key(quantity, series, year, other, statistic);
  }

  public Key withStatistic(String other) {
    return new Key(quantity, series, year, bin, other);
  }

  /** The bin in its shortest decimal form, or nothing. */
  public String binText() {
    return bin == null ? "" : new BigDecimal(Decimals.text(bin)).toPlainString();
  }

  /** By each part in turn, with the estimate before its statistics. */
  @Override
  public int compareTo(Key other) {
    int order = compareNames(quantity, other.quantity);
    order = order != 0 ? order : compareNames(series, other.series);
    order = order != 0 ? order : compareAbsentFirst(year, other.year);
    order = order != 0 ? order : compareAbsentFirst(bin, other.bin);
    if (order != 0) {
      return order;
    }
    order = Boolean.compare(other.statistic.equals(ESTIMATE), statistic.equals(ESTIMATE));
    return order != 0 ? order : compareNames(statistic, other.statistic);
  }

  private static int compareNames(String one, String other) {
    return one.equals(other) ? 0 : one.compareTo(other);
  }

  private static <T extends Comparable<T>> int compareAbsentFirst(
      @Nullable T one, @Nullable T other) {
    return one == null || other == null
        ? Boolean.compare(one != null, other != null)
        : one.compareTo(other);
  }
}
