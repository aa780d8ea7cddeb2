package org.pandalus.model.fishery;

import java.util.Arrays;
import java.util.List;

/**
 * One year's part of a fishery, such as a state, month and gear. Letter case does not count.
 *
 * @param labels one for each column of {@code by:}
 */
record Cell(int year, List<String> labels) implements Comparable<Cell> {
  @Override
  public int compareTo(Cell other) {
    return year != other.year
        ? Integer.compare(year, other.year)
        : Arrays.compare(
            labels.toArray(String[]::new),
            other.labels.toArray(String[]::new),
            String.CASE_INSENSITIVE_ORDER);
  }

  String series() {
    return String.join(", ", labels);
  }

  String description() {
    return labels.isEmpty() ? Integer.toString(year) : year + ", " + series();
  }
}
