package org.pandalus.model.predation;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.pandalus.input.Column;
import org.pandalus.input.Names;
import org.pandalus.input.Table;
import org.pandalus.input.Yearly;
import org.pandalus.numeric.Sample;
import org.pandalus.result.Key;
import org.pandalus.result.Values;
import org.pandalus.unit.Unit;

/**
 * Each predator's frequency of the prey by year. A gap is filled from that predator's regression on
 * a covariate: a declared one, or else the mean frequency of the predators that have no gap.
 */
final class YearlyDiet {
  private static final int FEWEST_PAIRS = 3;

  private final Table table;
  private final SortedMap<String, SortedMap<Integer, Double>> observed =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final SortedSet<Integer> years;
  private final IntToDoubleFunction covariate;

  YearlyDiet(Table table, Optional<Table> declared) {
    this.table = table;
    Column frequencies = table.column("frequency");
    Table filled = table.where(row -> !frequencies.isMissing(row));
    years = new TreeSet<>(filled.byYear().keySet());
    filled
        .by("predator")
        .forEach(
            (name, rows) -> {
              SortedMap<Integer, Double> byYear = new TreeMap<>();
              rows.byYear()
                  .forEach(
                      (year, row) ->
                          byYear.put(
                              year,
                              Shares.of(row.single(name + " in " + year).column("frequency"), 0)));
              observed.put(name, byYear);
            });
    List<SortedMap<Integer, Double>> complete =
        observed.values().stream().filter(byYear -> byYear.size() == years.size()).toList();
    Optional<Yearly> yearly = declared.map(Table::yearly);
    covariate =
        yearly.isPresent()
            ? year -> yearly.get().number(yearly.get().table().column("covariate"), year)
            : year ->
                Sample.sumOf(complete, byYear -> byYear.getOrDefault(year, Double.NaN))
                    / complete.size();
  }

  Set<String> predators() {
    return observed.keySet();
  }

  Set<Integer> years() {
    return years;
  }

  /**
   * A predator's frequency in every year. Those that were filled are reported under a name of their
   * own.
   */
  Map<Integer, Double> frequencies(String predator, Values values) {
    SortedMap<Integer, Double> known = Objects.requireNonNull(observed.get(predator));
    SimpleRegression line = new SimpleRegression();
    known.forEach(
        (year, frequency) -> {
          if (!Double.isNaN(covariate.applyAsDouble(year))) {
            line.addData(covariate.applyAsDouble(year), frequency);
          }
        });
    Map<Integer, Double> all = new TreeMap<>(known);
    for (int year : years) {
      if (!known.containsKey(year)) {
        double predicted =
            line.getN() < FEWEST_PAIRS ? Double.NaN : line.predict(covariate.applyAsDouble(year));
        if (Double.isNaN(predicted)) {
          throw table
              .location()
              .problem(
                  "the frequency for "
                      + Names.quote(predator)
                      + " in "
                      + year
                      + " is missing, and no regression can fill it",
                  "Give it, or declare a 'covariate:' with that year and "
                      + FEWEST_PAIRS
                      + " that were sampled");
        }
        all.put(year, Math.min(1, Math.max(0, predicted)));
      }
      values.add(
          Key.of(known.containsKey(year) ? "frequency" : "filled_frequency", year)
              .withSeries(predator),
          100 * all.getOrDefault(year, Double.NaN),
          Unit.PERCENT);
    }
    return all;
  }
}
