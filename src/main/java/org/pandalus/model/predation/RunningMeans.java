package org.pandalus.model.predation;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pandalus.result.Key;
import org.pandalus.result.Values;
import org.pandalus.unit.Unit;

/** Reports yearly series, each with its mean over a year and the two beside it. */
record RunningMeans(int firstYear, int years, Values values) {
  /**
   * Adds a series.
   *
   * @param value by year, counted from the first
   */
  void add(String quantity, String series, IntToDoubleFunction value, Unit unit) {
    double[] numbers = IntStream.range(0, years).mapToDouble(value).toArray();
    values.addYearly(quantity, series, firstYear, numbers, unit);
    for (int i = 1; i < years - 1; i++) {
      values.add(
          new Key(quantity, series, firstYear + i, null, "smoothed"),
          (numbers[i - 1] + numbers[i] + numbers[i + 1]) / 3,
          unit);
    }
  }
}
