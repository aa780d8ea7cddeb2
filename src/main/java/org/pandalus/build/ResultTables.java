package org.pandalus.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.pandalus.input.Column;
import org.pandalus.input.Location;
import org.pandalus.input.Names;
import org.pandalus.input.Setting;
import org.pandalus.input.Table;
import org.pandalus.result.Key;
import org.pandalus.result.RunResult;
import org.pandalus.result.Value;
import org.pandalus.unit.Unit;

/** One run's results as a table for a later run. */
final class ResultTables {
  private ResultTables() {}

  static Table of(RunResult run, Setting reference) {
    Location origin = reference.get("run").location();
    List<Column> columns =
        reference
            .find("quantity")
            .map(name -> oneQuantity(run, name, origin))
            .orElseGet(() -> hasYears(run) ? byYear(run, origin) : oneRow(run, origin));
    return new Table(run.name(), origin, columns);
  }

  private static boolean hasYears(RunResult run) {
    return run.values().stream().anyMatch(value -> value.key().year() != null);
  }

  /** A column for each single estimate, as a growth curve's parameters are. */
  private static List<Column> oneRow(RunResult run, Location origin) {
    return run.values().stream()
        .filter(value -> value.key().equals(Key.of(value.key().quantity())))
        .map(
            value ->
                Column.ofNumbers(
                    value.key().quantity(), value.unit(), new double[] {value.number()}, origin))
        .toList();
  }

  /** A row a year, and a column for each quantity, series and statistic, as {@code index_cv}. */
  private static List<Column> byYear(RunResult run, Location origin) {
    Map<String, Map<Integer, Value>> byColumn = new LinkedHashMap<>();
    TreeSet<Integer> years = new TreeSet<>();
    for (Value value : run.values()) {
      Key key = value.key();
      if (key.year() != null && key.bin() == null) {
        String statistic = key.statistic().equals(Key.ESTIMATE) ? "" : key.statistic();
        String name = Names.column(key.quantity() + " " + key.series() + " " + statistic);
        byColumn.computeIfAbsent(name, unused -> new TreeMap<>()).put(key.year(), value);
        years.add(key.year());
      }
    }
    List<Column> columns = new ArrayList<>();
    columns.add(
        Column.ofNumbers(
            "year", Unit.NONE, years.stream().mapToDouble(year -> year).toArray(), origin));
    byColumn.forEach(
        (name, values) -> {
          double[] numbers =
              years.stream()
                  .map(values::get)
                  .mapToDouble(value -> value == null ? Double.NaN : value.number())
                  .toArray();
          columns.add(
              Column.ofNumbers(name, values.values().iterator().next().unit(), numbers, origin));
        });
    return columns;
  }

  /** A row for each estimate, with those of the columns year, series and bin that it uses. */
  private static List<Column> oneQuantity(RunResult run, Setting name, Location origin) {
    List<Value> values =
        run.values(name.text()).stream()
            .filter(value -> value.key().statistic().equals(Key.ESTIMATE))
            .sorted(
                Comparator.comparingInt(value -> Objects.requireNonNullElse(value.key().year(), 0)))
            .toList();
    if (values.isEmpty()) {
      List<String> known =
          run.values().stream().map(value -> value.key().quantity()).distinct().toList();
      throw name.problem(
          "run '" + run.name() + "' reports no " + Names.quote(name.text()),
          Names.suggest(name.text(), known));
    }
    List<Column> columns = new ArrayList<>();
    addIfUsed(columns, "year", values, key -> key.year() == null ? Double.NaN : key.year(), origin);
    if (values.stream().anyMatch(value -> !value.key().series().isEmpty())) {
      columns.add(
          Column.ofTexts(
              "series",
              values.stream().map(value -> value.key().series()).toArray(String[]::new),
              origin));
    }
    addIfUsed(columns, "bin", values, key -> key.bin() == null ? Double.NaN : key.bin(), origin);
    columns.add(
        Column.ofNumbers(
            name.text(),
            values.get(0).unit(),
            values.stream().mapToDouble(Value::number).toArray(),
            origin));
    return columns;
  }

  private static void addIfUsed(
      List<Column> columns,
      String name,
      List<Value> values,
      ToDoubleFunction<Key> part,
      Location origin) {
    double[] numbers = values.stream().map(Value::key).mapToDouble(part).toArray();
    if (Arrays.stream(numbers).anyMatch(Double::isFinite)) {
      columns.add(Column.ofNumbers(name, Unit.NONE, numbers, origin));
    }
  }
}
