package org.pandalus.model.predation;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** Fills a year that has no value from the years that do. */
final class Gaps {
  private Gaps() {}

  /** On the straight line between the nearest years either side, and level beyond the ends. */
  static <T> double interpolate(
      NavigableMap<Integer, T> known, int year, ToDoubleFunction<T> value) {
    Map.Entry<Integer, T> before =
        Objects.requireNonNullElse(known.floorEntry(year), known.firstEntry());
    Map.Entry<Integer, T> after =
        Objects.requireNonNullElse(known.ceilingEntry(year), known.lastEntry());
    double start = value.applyAsDouble(before.getValue());
    int span = after.getKey() - before.getKey();
    return span == 0
        ? start
        : start + (value.applyAsDouble(after.getValue()) - start) * (year - before.getKey()) / span;
  }
}
