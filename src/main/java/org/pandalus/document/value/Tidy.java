package org.pandalus.document.value;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pandalus.result.DataTable;
import org.pandalus.result.Footnote;
import org.pandalus.result.Key;
import org.pandalus.result.RunResult;
import org.pandalus.result.Value;
import org.pandalus.result.YearLabels;
import org.pandalus.unit.Unit;

/** Turns a run's quantities and a table's columns into series. */
public final class Tidy {
  public static final String SERIES = "series";

  private static final Pattern DIGITS = Pattern.compile("(?<![\\d.])\\d{1,9}");

  private Tidy() {}

  /**
   * Every value of a quantity, with the statistics gathered under each estimate.
   *
   * @param pedigree gives that of each value
   */
  public static Series of(
      String prefix, RunResult run, String quantity, Function<Value, Pedigree> pedigree) {
    Map<Key, List<Value>> groups = new LinkedHashMap<>();
    for (Value value : run.values(quantity)) {
      groups
          .computeIfAbsent(value.key().withStatistic(Key.ESTIMATE), key -> new ArrayList<>())
          .add(value);
    }
    String origin = prefix + run.name() + " · " + quantity;
    List<Entry> entries = new ArrayList<>();
    groups.forEach(
        (key, values) ->
            entries.add(
                entry(
                    origin,
                    key,
                    run.info().terms().years(),
                    values,
                    run.draws().getOrDefault(key, new double[0]),
                    pedigree)));
    return rekeyed(new Series(Spelling.words(quantity), origin, List.of(), entries), true);
  }

  /** The run's own estimates if there are any, and else all of the series. */
  public static Series own(Series all) {
    Series own = all.filter(entry -> entry.field(SERIES).text().isEmpty());
    return own.entries().isEmpty() ? all : rekeyed(own, false);
  }

  /** The named series of a quantity. Those named by numbers, as peels are, come in their order. */
  public static List<Series> named(Series all) {
    return all.filter(entry -> !entry.field(SERIES).text().isEmpty()).split(SERIES).stream()
        .map(one -> rekeyed(one, false))
        .sorted(
            Comparator.comparing(
                one ->
                    DIGITS
                        .matcher(one.name())
                        .replaceAll(run -> "0".repeat(9 - run.group().length()) + run.group())))
        .toList();
  }

  private static Series rekeyed(Series series, boolean bySeries) {
    List<String> keys =
        Stream.of("year", "bin", SERIES)
            .filter(
                key ->
                    (bySeries || !key.equals(SERIES))
                        && series.entries().stream()
                            .anyMatch(entry -> !entry.field(key).text().isEmpty()))
            .toList();
    return new Series(series.name(), series.origin(), keys, series.entries());
  }

  private static Entry entry(
      String quantity,
      Key key,
      YearLabels years,
      List<Value> values,
      double[] draws,
      Function<Value, Pedigree> pedigree) {
    Map<String, Field> fields = new LinkedHashMap<>();
    fields.put(SERIES, Field.of(key.series()));
    fields.put("year", key.year() == null ? Field.NONE : Field.ofYear(key.year(), years));
    fields.put("bin", key.bin() == null ? Field.NONE : Field.of(key.bin()));
    String origin = origin(quantity, fields.values());
    Measured estimate = new Measured(Double.NaN, values.get(0).unit(), origin);
    Map<String, Measured> statistics = new LinkedHashMap<>();
    for (Value value : values) {
      String statistic = value.key().statistic();
      if (statistic.equals(Key.ESTIMATE)) {
        estimate = new Measured(value.number(), value.unit(), origin, pedigree.apply(value));
      } else {
        statistics.put(
            statistic,
            new Measured(
                value.number(), value.unit(), origin + " · " + statistic, pedigree.apply(value)));
      }
    }
    return new Entry(fields, estimate, statistics, draws);
  }

  /** A table's rows, as a series whose values are the rows' positions. */
  public static Series rows(String prefix, DataTable table) {
    List<Entry> rows = new ArrayList<>();
    String yearName = table.years().map(DataTable.Column::name).orElse("");
    YearLabels years = table.years().map(DataTable.Column::yearLabels).orElse(YearLabels.PLAIN);
    for (int row = 0; row < table.rowCount(); row++) {
      Map<String, Field> fields = new LinkedHashMap<>();
      for (DataTable.Column column : table.columns()) {
        fields.put(
            column.name(),
            column.numeric()
                ? number(column, row, column.name().equals(yearName) ? years : YearLabels.PLAIN)
                : Field.of(column.texts().get(row)));
      }
      rows.add(Entry.of(fields, Measured.of(row)));
    }
    List<String> keys =
        table.keys().isEmpty()
            ? table.columns().stream().limit(1).map(DataTable.Column::name).toList()
            : table.keys();
    return new Series(table.name(), prefix + "data " + table.name(), keys, rows);
  }

  private static Field number(DataTable.Column column, int row, YearLabels years) {
    Field plain = Field.of(column.numbers()[row]);
    return new Field(
        plain.text(),
        plain.number(),
        column.labels().getOrDefault(row, plain.text()),
        column.footnotes().getOrDefault(row, Footnote.NONE),
        years);
  }

  /** One numeric column of some rows. */
  public static Series column(Series rows, DataTable.Column column, CellOrigins cells) {
    String origin = rows.origin() + " · " + column.name();
    List<Entry> entries =
        rows.entries().stream()
            .map(row -> Entry.of(row.fields(), cell(rows, row, column, cells)))
            .toList();
    return new Series(title(column), origin, rows.keys(), entries);
  }

  /** A column's name in words, without the unit that ends a name such as landings_t. */
  public static String title(DataTable.Column column) {
    String name = column.name();
    for (int at = name.indexOf('_'); at > 0; at = name.indexOf('_', at + 1)) {
      String end = name.substring(at + 1).replace('_', ' ').replaceFirst("^per ", "number per ");
      if (!column.unit().isNone() && Unit.of(end).equals(column.unit())) {
        return Spelling.words(name.substring(0, at));
      }
    }
    return Spelling.words(name);
  }

  public static Measured cell(Series rows, Entry row, DataTable.Column column, CellOrigins cells) {
    return new Measured(
            row.field(column.name()).number(),
            column.unit(),
            origin(rows.origin() + " · " + column.name(), Series.key(row, rows.keys())),
            cells.of(row.value().intValue(), column))
        .noted(row.field(column.name()).footnote());
  }

  private static String origin(String start, Collection<Field> keys) {
    StringBuilder origin = new StringBuilder(start);
    for (Field key : keys) {
      if (!key.text().isEmpty()) {
        origin.append(" · ").append(key.text());
      }
    }
    return origin.toString();
  }
}
