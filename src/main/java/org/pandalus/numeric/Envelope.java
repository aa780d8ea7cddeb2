package org.pandalus.numeric;

/**
 * The entries that a symmetric matrix keeps in skyline storage: each row of the lower triangle from
 * its first entry that may be nonzero to the diagonal. A Cholesky factor fills in nothing outside
 * them.
 */
final class Envelope {
  /** The first column of each row. */
  final int[] first;

  /** Entry (i, j), with j at most i, is stored at {@code offset[i] + j}. */
  final int[] offset;

  /** The entries below the diagonal of column j are numbered from {@code columnStart[j]}. */
  final int[] columnStart;

  /** The row of each of those entries, rising within a column. */
  final int[] row;

  /** Where they are stored. */
  final int[] stored;

  Envelope(int[] first) {
    int size = first.length;
    this.first = first;
    offset = new int[size];
    columnStart = new int[size + 1];
    int count = 0;
    for (int i = 0; i < size; i++) {
      offset[i] = count - first[i];
      count += i - first[i] + 1;
      for (int j = first[i]; j < i; j++) {
        columnStart[j + 1]++;
      }
    }
    for (int j = 0; j < size; j++) {
      columnStart[j + 1] += columnStart[j];
    }
    row = new int[count - size];
    stored = new int[count - size];
    int[] next = columnStart.clone();
    for (int i = 0; i < size; i++) {
      for (int j = first[i]; j < i; j++) {
        int entry = next[j]++;
        row[entry] = i;
        stored[entry] = offset[i] + j;
      }
    }
  }

  int size() {
    return first.length;
  }

  /** How many numbers a matrix stores. */
  int entries() {
    return row.length + size();
  }
}
