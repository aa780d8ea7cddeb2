package org.pandalus.result;

import java.math.BigDecimal;
import java.util.Comparator;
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

  private static final Comparator<Key> ORDER =
      Comparator.comparing(Key::quantity)
          .thenComparing(Key::series)
          .thenComparing(Key::year, Comparator.nullsFirst(Comparator.naturalOrder()))
          .thenComparing(Key::bin, Comparator.nullsFirst(Comparator.naturalOrder()))
          .thenComparing(key -> !key.statistic.equals(ESTIMATE))
          .thenComparing(Key::statistic);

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

  @Override
  public int compareTo(Key other) {
    return ORDER.compare(this, other);
  }
}
