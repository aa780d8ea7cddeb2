package org.pandalus.result;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.pandalus.unit.Unit;

/**
 * A declared table as it was read, with its provenance.
 *
 * @param file its name as declared, never a path on this machine
 * @param sha256 of the file's bytes
 * @param restricted whether it came from the {@code --data} folder
 * @param keys the columns that together identify a row
 * @param readBy the runs that rest on it, themselves or through other runs
 */
public record DataTable(
    String name,
    String file,
    String source,
    String sha256,
    boolean restricted,
    List<String> keys,
    List<Column> columns,
    Set<String> readBy) {
  public static final List<String> YEAR_NAMES = List.of("year", "season", "survey_year");

  public DataTable(
      String name,
      String file,
      String source,
      String sha256,
      boolean restricted,
      List<String> keys,
      List<Column> columns) {
    this(name, file, source, sha256, restricted, keys, columns, Set.of());
  }

  /**
   * One column.
   *
   * @param texts each cell as text; empty where missing
   * @param numbers each cell of a numeric column; NaN where missing, and throughout a text column
   * @param labels by row, each season or plus group as it was written
   * @param footnotes by row, the marks of provisional and withheld values
   * @param places by row, the declared file and the line that it was read from
   */
  public record Column(
      String name,
      Unit unit,
      boolean numeric,
      List<String> texts,
      double[] numbers,
      Map<Integer, String> labels,
      Map<Integer, Footnote> footnotes,
      String heading,
      IntFunction<String> places) {
    public Column(
        String name,
        Unit unit,
        boolean numeric,
        List<String> texts,
        double[] numbers,
        Map<Integer, String> labels,
        Map<Integer, Footnote> footnotes) {
      this(name, unit, numeric, texts, numbers, labels, footnotes, "", row -> "");
    }

    public Column(String name, Unit unit, boolean numeric, List<String> texts, double[] numbers) {
      this(name, unit, numeric, texts, numbers, Map.of(), Map.of());
    }

    /** How this column's numbers are printed as years. */
    public YearLabels yearLabels() {
      NavigableMap<Integer, String> written = new TreeMap<>();
      for (int row = 0; row < numbers.length && !labels.isEmpty(); row++) {
        written.putIfAbsent((int) numbers[row], labels.getOrDefault(row, texts.get(row)));
      }
      return new YearLabels(written, Map.of());
    }
  }

  public int rowCount() {
    return columns.isEmpty() ? 0 : columns.get(0).texts().size();
  }

  /**
   * The first column of numbers named {@code year}, {@code season} or {@code survey_year}, plain
   * years before written seasons.
   */
  public Optional<Column> years() {
    return YEAR_NAMES.stream()
        .flatMap(one -> column(one).stream())
        .filter(Column::numeric)
        .min(Comparator.comparing(years -> years.labels().containsKey(0)));
  }

  public Optional<Column> column(String columnName) {
    return columns.stream().filter(column -> column.name().equals(columnName)).findFirst();
  }
}
