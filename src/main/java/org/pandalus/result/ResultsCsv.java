package org.pandalus.result;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.pandalus.unit.Unit;

/**
 * {@code results.csv}: runs in declared order, and each run's values in the order of their keys.
 */
public final class ResultsCsv {
  private static final List<String> HEADER =
      List.of("run", "quantity", "series", "year", "bin", "statistic", "value", "unit");

  private ResultsCsv() {}

  public static String write(List<RunResult> runs) {
    Csv csv = new Csv().row(HEADER);
    for (RunResult run : runs) {
      for (Value value : run.values()) {
        Key key = value.key();
        String year = key.year() == null ? "" : key.year().toString();
        csv.row(
            run.name(),
            key.quantity(),
            key.series(),
            year,
            key.binText(),
            key.statistic(),
            Decimals.text(value.number()),
            value.unit().symbol());
      }
    }
    return csv.toString();
  }

  /**
   * Reads what {@link #write} wrote. The runs have their names and values alone.
   *
   * @throws IllegalArgumentException where the text is not such a file
   */
  public static List<RunResult> read(String text) {
    Map<String, List<Value>> byRun = new LinkedHashMap<>();
    try (CSVParser parser = CSVParser.parse(text, CSVFormat.DEFAULT)) {
      for (CSVRecord row : parser) {
        List<String> cells = row.stream().map(Csv::unguarded).toList();
        boolean first = row.getRecordNumber() == 1;
        if (first ? !cells.equals(HEADER) : cells.size() != HEADER.size()) {
          throw new IllegalArgumentException("row " + row.getRecordNumber() + " has other columns");
        }
        if (!first) {
          byRun.computeIfAbsent(cells.get(0), run -> new ArrayList<>()).add(value(cells));
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new IllegalArgumentException("a quoted cell is not closed", e);
    }
    List<RunResult> runs = new ArrayList<>();
    byRun.forEach(
        (name, values) ->
            runs.add(
                new RunResult(
                    new RunInfo(name, "", name, "", Map.of()), values, List.of(), Map.of())));
    return runs;
  }

  private static Value value(List<String> cells) {
    Integer year = cells.get(3).isEmpty() ? null : Integer.valueOf(cells.get(3));
    Double bin = cells.get(4).isEmpty() ? null : Double.valueOf(cells.get(4));
    double number = cells.get(6).isEmpty() ? Double.NaN : Double.parseDouble(cells.get(6));
    return new Value(
        new Key(cells.get(1), cells.get(2), year, bin, cells.get(5)),
        number,
        Unit.of(cells.get(7)));
  }
}
