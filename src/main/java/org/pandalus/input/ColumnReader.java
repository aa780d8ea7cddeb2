package org.pandalus.input;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.pandalus.unit.Unit;

/**
 * Turns a grid's columns into numbers or text. Where a cell such as 1,234 has two readings, the
 * declaration decides, else the rest of its column, else the other columns; else it is refused.
 */
final class ColumnReader {
  /** A thousands reading this far above every sure value in its column is put to the user. */
  private static final double SUSPECT_RATIO = 50;

  private final Grid grid;
  private final Layout layout;
  private final List<Grid.Row> body;
  private final Optional<Numerals> declared;

  ColumnReader(Grid grid, Layout layout, Optional<Numerals> declared) {
    this.grid = grid;
    this.layout = layout;
    this.body = layout.body();
    this.declared = declared;
  }

  Column read(int index, String name, Unit unit) {
    Location header = grid.at(layout.header(), index);
    double[] numbers;
    try {
      numbers = numbers(index, name, unit);
    } catch (InputException why) {
      return new Column(
          name,
          unit,
          header,
          row -> at(row, index),
          row -> text(row, index),
          Column.blanks(body.size()),
          why);
    }
    return new Column(
        name,
        unit,
        header,
        row -> at(row, index),
        row -> Numerals.text(numbers[row]),
        numbers,
        null);
  }

  /** Whether most filled cells are numbers, so that the others are likely slips. */
  boolean isMostlyNumbers(int index) {
    List<String> filled =
        body.stream()
            .map(row -> row.cell(index))
            .filter(cell -> !Numerals.isMissing(cell))
            .toList();
    return filled.stream().filter(Numerals::isNumber).count() * 2 > filled.size();
  }

  private String text(int row, int index) {
    String cell = body.get(row).cell(index);
    return Numerals.isMissing(cell) ? "" : cell;
  }

  private double[] numbers(int index, String name, Unit unit) {
    double[] numbers = new double[body.size()];
    Optional<Numerals> convention = declared;
    int firstAmbiguous = -1;
    for (int row = 0; row < numbers.length; row++) {
      String cell = digits(row, index, unit);
      double point = Numerals.POINT.read(cell);
      if (cell.isEmpty() || isStored(row, index) || (!Double.isNaN(point) && !hasMark(cell))) {
        numbers[row] = point;
        continue;
      }
      if (!Numerals.isNumber(cell)) {
        throw at(row, index)
            .problem(
                "'" + name + "' holds " + Names.quote(cell) + ", which is not a number",
                "Write the number alone, or leave the cell empty if it is missing");
      }
      if (convention.isEmpty()) {
        convention = Optional.of(convention(index, name, unit));
      }
      numbers[row] = convention.get().read(cell);
      if (Double.isNaN(numbers[row])) {
        throw at(row, index)
            .problem(
                Names.quote(cell) + " does not use the declared decimal mark",
                "Correct the cell, or this table's 'decimal:'");
      }
      if (firstAmbiguous < 0 && isGrouped(cell, convention.get()) && declared.isEmpty()) {
        firstAmbiguous = row;
      }
    }
    if (firstAmbiguous >= 0) {
      refuseStrayMark(index, name, numbers, firstAmbiguous, convention.orElseThrow());
    }
    return numbers;
  }

  private String digits(int row, int index, Unit unit) {
    String cell = text(row, index);
    return unit.equals(Unit.PERCENT) && cell.endsWith("%")
        ? cell.substring(0, cell.length() - 1).strip()
        : cell;
  }

  private Numerals convention(int index, String name, Unit unit) {
    Map<Numerals, Integer> proofs = proofs(index, unit);
    if (proofs.size() == 2) {
      int first = Collections.min(proofs.values());
      int second = Collections.max(proofs.values());
      throw at(second, index)
          .problem(
              "'"
                  + name
                  + "' mixes decimal points and decimal commas: "
                  + Names.quote(text(second, index))
                  + " here and "
                  + Names.quote(text(first, index))
                  + " on line "
                  + body.get(first).line(),
              "Use one of the two throughout");
    }
    Set<Numerals> proven = EnumSet.noneOf(Numerals.class);
    proven.addAll(proofs.keySet());
    if (proven.isEmpty()) {
      IntStream.range(0, layout.header().width())
          .forEach(other -> proven.addAll(proofs(other, Unit.NONE).keySet()));
    }
    if (proven.size() == 1) {
      return proven.iterator().next();
    }
    int row =
        IntStream.range(0, body.size())
            .filter(r -> !isStored(r, index) && hasMark(text(r, index)))
            .findFirst()
            .orElseThrow();
    boolean commas = body.stream().anyMatch(r -> r.cell(index).contains(","));
    // Where commas separate the cells and no number holds one, a point is the decimal mark.
    if (proven.isEmpty() && !commas && grid.kind() == Grid.Kind.COMMA_SEPARATED) {
      return Numerals.POINT;
    }
    throw ambiguous(row, index, name);
  }

  /** For each convention, the first row that can be read in that one alone. */
  private Map<Numerals, Integer> proofs(int index, Unit unit) {
    Map<Numerals, Integer> proofs = new EnumMap<>(Numerals.class);
    for (int row = 0; row < body.size(); row++) {
      String cell = digits(row, index, unit);
      if (hasMark(cell) && !isStored(row, index)) {
        boolean point = !Double.isNaN(Numerals.POINT.read(cell));
        if (point == Double.isNaN(Numerals.COMMA.read(cell))) {
          proofs.putIfAbsent(point ? Numerals.POINT : Numerals.COMMA, row);
        }
      }
    }
    return proofs;
  }

  /** In 5,708 among values like 12.14, the comma is as likely a slip for a point. */
  private void refuseStrayMark(
      int index, String name, double[] numbers, int row, Numerals convention) {
    double largestSure =
        IntStream.range(0, numbers.length)
            .filter(
                r ->
                    !Double.isNaN(numbers[r])
                        && (isStored(r, index) || !isGrouped(text(r, index), convention)))
            .mapToDouble(r -> Math.abs(numbers[r]))
            .max()
            .orElse(0);
    if (largestSure > 0 && Math.abs(numbers[row]) > SUSPECT_RATIO * largestSure) {
      throw ambiguous(row, index, name);
    }
  }

  /** Whether the convention takes a mark for thousands where the other would see a decimal. */
  private static boolean isGrouped(String cell, Numerals convention) {
    Numerals other = convention == Numerals.POINT ? Numerals.COMMA : Numerals.POINT;
    return Math.abs(convention.read(cell)) > Math.abs(other.read(cell));
  }

  private InputException ambiguous(int row, int index, String name) {
    String cell = text(row, index);
    return at(row, index)
        .problem(
            Names.quote(cell)
                + " in '"
                + name
                + "' is ambiguous: "
                + Numerals.text(Numerals.POINT.read(cell))
                + " with a decimal point, or "
                + Numerals.text(Numerals.COMMA.read(cell))
                + " with a decimal comma",
            "Declare 'decimal: point' or 'decimal: comma' for this table, or remove the thousands"
                + " separators");
  }

  private static boolean hasMark(String cell) {
    return cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0;
  }

  private boolean isStored(int row, int index) {
    return body.get(row).stored().get(index);
  }

  private Location at(int row, int index) {
    return grid.at(body.get(row), index);
  }
}
