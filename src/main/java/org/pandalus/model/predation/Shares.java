package org.pandalus.model.predation;

import org.pandalus.input.Column;
import org.pandalus.unit.Unit;

/** Reads a proportion, which a table may give in per cent. */
final class Shares {
  private Shares() {}

  static double of(Column column, int row) {
    double share =
        column.unit().convertsTo(Unit.NONE)
            ? column.unit().convert(column.required(row), Unit.NONE)
            : Double.NaN;
    if (!(share >= 0 && share <= 1)) {
      throw column.problem(
          row,
          "'" + column.name() + "' is " + column.text(row) + ", which is no share from 0 to 1",
          "Correct it, or declare the column's unit as \"%\"");
    }
    return share;
  }
}
