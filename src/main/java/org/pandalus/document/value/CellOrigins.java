package org.pandalus.document.value;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pandalus.result.DataTable;

/** Knows where each cell of a table was read, and what the previous assessment had there. */
public final class CellOrigins {
  private final DataTable table;
  private final Optional<DataTable> before;
  private final List<String> inputs;
  private @Nullable Map<List<String>, Integer> rowsBefore;

  public CellOrigins(DataTable table, Optional<DataTable> before) {
    this.table = table;
    this.before =
        before.filter(
            old ->
                !old.restricted()
                    && !table.restricted()
                    && !table.keys().isEmpty()
                    && old.keys().equals(table.keys()));
    inputs = table.file().isEmpty() ? List.of() : List.of(describe(table));
  }

  /** A table as an input: its file and its source. */
  public static String describe(DataTable table) {
    return table.file() + (table.source().isEmpty() ? "" : " (" + table.source() + ")");
  }

  public DataTable table() {
    return table;
  }

  /** That of a key, which is no one cell. */
  public Pedigree ofTable() {
    return new Pedigree(inputs, table.restricted(), "", Double.NaN, "");
  }

  Pedigree of(int row, DataTable.Column column) {
    return new Pedigree(
        inputs, table.restricted(), column.places().apply(row), previous(row, column), "");
  }

  private double previous(int row, DataTable.Column column) {
    if (before.isEmpty()) {
      return Double.NaN;
    }
    Optional<DataTable.Column> old =
        before.get().column(column.name()).filter(found -> found.unit().convertsTo(column.unit()));
    if (old.isEmpty()) {
      return Double.NaN;
    }
    if (rowsBefore == null) {
      rowsBefore = new HashMap<>();
      for (int i = 0; i < before.orElseThrow().rowCount(); i++) {
        rowsBefore.put(key(before.orElseThrow(), i), i);
      }
    }
    Integer then = rowsBefore.get(key(table, row));
    return then == null
        ? Double.NaN
        : old.get().unit().convert(old.get().numbers()[then], column.unit());
  }

  private static List<String> key(DataTable table, int row) {
    return table.keys().stream()
        .map(name -> table.column(name).orElseThrow().texts().get(row))
        .toList();
  }
}
