package org.pandalus.document.markup;

import java.util.List;
import java.util.function.Supplier;
import org.pandalus.document.Table;
import org.pandalus.figure.draw.Drawing;

/**
 * A block that a template's tag declared. Its text is still marked-up, as it may hold references.
 */
public sealed interface Declared {
  /** Where the tag stands. */
  String place();

  record Figure(
      String place, String id, String caption, String description, Supplier<Drawing> drawing)
      implements Declared {}

  /**
   * A table.
   *
   * @param body a pipe table, where there are no columns
   */
  record Grid(
      String place,
      String id,
      String caption,
      String note,
      List<Column> columns,
      List<Row> rows,
      String body)
      implements Declared {}

  record Column(String group, String heading, boolean numeric) {}

  /** A row as it is shown, and as it goes into a CSV file where that differs. */
  record Row(Table.Kind kind, List<String> cells, List<String> exact) {}

  record Caution(String place, String body) implements Declared {}

  record Equation(String place, String id, String tex) implements Declared {}

  record References(String place, String file, String heading) implements Declared {}

  record Appendices(String place) implements Declared {}

  record Front(String place, String title, String subtitle, String prefix, boolean brief)
      implements Declared {}
}
