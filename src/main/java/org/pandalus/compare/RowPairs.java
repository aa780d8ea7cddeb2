package org.pandalus.compare;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pandalus.result.DataTable;

/**
 * Says which row of an old table each row of a new one is, whatever their order: the same row, else
 * the one with the same keys, else one of the same year that differs in a single key.
 */
final class RowPairs {
  private final DataTable before;
  private final DataTable after;
  private final int[] oldRows;
  private final boolean[] taken;

  RowPairs(DataTable before, DataTable after) {
    this.before = before;
    this.after = after;
    this.oldRows = new int[after.rowCount()];
    this.taken = new boolean[before.rowCount()];
    Arrays.fill(oldRows, -1);
    List<String> shared =
        after.columns().stream()
            .map(DataTable.Column::name)
            .filter(name -> before.column(name).isPresent())
            .toList();
    List<String> keys =
        shared.stream()
            .filter(name -> after.keys().contains(name) || before.keys().contains(name))
            .toList();
    pairBy(shared);
    pairBy(keys);
    String year = after.years().map(DataTable.Column::name).orElse("");
    for (String edited : keys.isEmpty() ? shared : keys) {
      if (!edited.equals(year)) {
        pairBy(shared.stream().filter(name -> !name.equals(edited)).toList());
      }
    }
  }

  /** The old row for a new one, or -1. */
  int oldRow(int newRow) {
    return oldRows[newRow];
  }

  boolean isKept(int oldRow) {
    return taken[oldRow];
  }

  private void pairBy(List<String> names) {
    if (names.isEmpty()) {
      return;
    }
    List<List<String>> oldColumns = texts(before, names);
    List<List<String>> newColumns = texts(after, names);
    Map<List<String>, Deque<Integer>> free = new HashMap<>();
    for (int row = 0; row < taken.length; row++) {
      if (!taken[row]) {
        free.computeIfAbsent(cells(oldColumns, row), cells -> new ArrayDeque<>(1)).add(row);
      }
    }
    for (int row = 0; row < oldRows.length && !free.isEmpty(); row++) {
      Deque<Integer> matches = oldRows[row] < 0 ? free.get(cells(newColumns, row)) : null;
      if (matches != null && !matches.isEmpty()) {
        oldRows[row] = matches.remove();
        taken[oldRows[row]] = true;
      }
    }
  }

  private static List<List<String>> texts(DataTable table, List<String> names) {
    return names.stream().map(name -> table.column(name).orElseThrow().texts()).toList();
  }

  private static List<String> cells(List<List<String>> columns, int row) {
    return columns.stream().map(column -> column.get(row)).toList();
  }
}
