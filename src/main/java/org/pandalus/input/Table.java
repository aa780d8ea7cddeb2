package org.pandalus.input;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A table as a model sees it. Rows with a year come in the order of years.
 *
 * @param location of its header
 */
public record Table(String name, Location location, List<Column> columns) {
  static final List<String> YEAR_NAMES = List.of("year", "season", "survey_year");

  public int rowCount() {
    return columns.isEmpty() ? 0 : columns.get(0).size();
  }

  public List<String> columnNames() {
    return columns.stream().map(Column::name).toList();
  }

  /** The column under the first of these names that the table has. */
  public Optional<Column> find(String... names) {
    return Arrays.stream(names)
        .map(Names::column)
        .flatMap(wanted -> columns.stream().filter(column -> column.name().equals(wanted)))
        .findFirst();
  }

  /** As {@link #find}, for a column that must be there. */
  public Column column(String... names) {
    return find(names)
        .orElseThrow(
            () ->
                location.problem(
                    "table '"
                        + name
                        + "' has no column '"
                        + names[0]
                        + "', only "
                        + Names.quote(String.join(", ", columnNames())),
                    "Change the header, or declare 'columns: {"
                        + names[0]
                        + ": ITS HEADER}' for this table"));
  }

  /** The column that a setting names. */
  public Column column(Setting named) {
    return find(named.text())
        .orElseThrow(
            () ->
                named.problem(
                    "table '" + name + "' has no column " + Names.quote(named.text()),
                    Names.suggest(named.text(), columnNames())));
  }

  /** The first column of numbers named {@code year}, {@code season} or {@code survey_year}. */
  public Optional<Column> findYears() {
    return YEAR_NAMES.stream()
        .flatMap(one -> find(one).stream())
        .filter(Column::isNumeric)
        .findFirst();
  }

  /** As {@link #findYears}, for a table that must have years. */
  public Column years() {
    return findYears().orElseGet(() -> column(YEAR_NAMES.toArray(String[]::new)));
  }

  /** The table as one row a year. A duplicated year is refused. */
  public Yearly yearly() {
    return new Yearly(this);
  }

  public Table where(IntPredicate rowIsKept) {
    return rows(IntStream.range(0, rowCount()).filter(rowIsKept).toArray());
  }

  /** The rows that have, in each column that the mapping names, one of the values it lists. */
  public Table matching(Setting wanted) {
    Table kept = this;
    for (Setting values : wanted.entries().values()) {
      Column column = kept.column(values.key());
      List<String> allowed =
          values.items().stream()
              .map(
                  value ->
                      value.isNumber() && column.isNumeric()
                          ? Numerals.text(value.number())
                          : value.text())
              .toList();
      kept = kept.where(row -> allowed.stream().anyMatch(column.text(row)::equalsIgnoreCase));
      if (kept.rowCount() == 0) {
        throw values.problem(
            "no row of table '" + name + "' is left with this " + Names.quote(values.key()),
            "Check the values against the file");
      }
    }
    return kept;
  }

  /** The table with this column in place of the one of the same name. */
  public Table with(Column other) {
    return new Table(
        name,
        location,
        columns.stream()
            .map(column -> column.name().equals(other.name()) ? other : column)
            .toList());
  }

  Table rows(int[] rows) {
    return new Table(name, location, columns.stream().map(column -> column.rows(rows)).toList());
  }
}
