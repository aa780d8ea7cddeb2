package org.pandalus.document.fill;

import freemarker.core.Environment;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pandalus.document.value.Field;
import org.pandalus.document.value.Series;
import org.pandalus.document.value.Spelling;
import org.pandalus.result.DataTable;

/** The year to which {@code <@asOf>} cuts every series and table that is read inside it. */
record Horizon(int year) {
  static Optional<Horizon> current() {
    return Optional.ofNullable(Environment.getCurrentEnvironment())
        .map(environment -> (Horizon) environment.getCustomState(Horizon.class));
  }

  /** An entry's year is its column of years or, failing that, a key such as fishing_year. */
  private Series cut(Series whole) {
    List<String> names =
        Stream.concat(DataTable.YEAR_NAMES.stream(), whole.keys().stream().filter(Spelling::isYear))
            .toList();
    return whole.filter(
        entry ->
            names.stream()
                .map(entry::field)
                .filter(Field::numeric)
                .limit(1)
                .allMatch(field -> field.number() <= year));
  }

  /** A series as each passage sees it. It is cut once for a passage, however often it is read. */
  static final class View {
    private final Series whole;
    private final Map<Horizon, Series> cut = new HashMap<>();

    View(Series whole) {
      this.whole = whole;
    }

    Series whole() {
      return whole;
    }

    Series seen() {
      return current()
          .map(horizon -> cut.computeIfAbsent(horizon, unused -> horizon.cut(whole)))
          .orElse(whole);
    }
  }
}
