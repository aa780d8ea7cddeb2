package org.pandalus.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.pandalus.result.DataTable;
import org.pandalus.result.Decimals;
import org.pandalus.unit.Unit;

/** Makes a table for templates from a list of rows, one column at a time. */
final class TableBuilder<T> {
  private final String name;
  private final List<T> rows;
  private final List<DataTable.Column> columns = new ArrayList<>();

  TableBuilder(String name, List<T> rows) {
    this.name = name;
    this.rows = rows;
  }

  TableBuilder<T> text(String column, Function<T, String> cell) {
    double[] blanks = rows.stream().mapToDouble(row -> Double.NaN).toArray();
    columns.add(
        new DataTable.Column(column, Unit.NONE, false, rows.stream().map(cell).toList(), blanks));
    return this;
  }

  TableBuilder<T> number(String column, ToDoubleFunction<T> cell) {
    return number(column, Unit.NONE, cell);
  }

  TableBuilder<T> number(String column, Unit unit, ToDoubleFunction<T> cell) {
    double[] numbers =
        rows.stream()
            .mapToDouble(cell)
            .map(number -> Double.isFinite(number) ? number : Double.NaN)
            .toArray();
    columns.add(
        new DataTable.Column(
            column, unit, true, Arrays.stream(numbers).mapToObj(Decimals::text).toList(), numbers));
    return this;
  }

  DataTable build() {
    return keyedBy();
  }

  DataTable keyedBy(String... keys) {
    return new DataTable(name, "", "", "", false, List.of(keys), List.copyOf(columns));
  }
}
