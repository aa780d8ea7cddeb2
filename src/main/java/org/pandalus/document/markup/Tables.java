package org.pandalus.document.markup;

import com.vladsch.flexmark.ext.tables.TableBlock;
import com.vladsch.flexmark.ext.tables.TableCell;
import com.vladsch.flexmark.ext.tables.TableRow;
import com.vladsch.flexmark.ext.tables.TableSeparator;
import com.vladsch.flexmark.util.ast.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pandalus.document.Caption;
import org.pandalus.document.Span;
import org.pandalus.document.Table;
import org.pandalus.document.Text;
import org.pandalus.result.Csv;

/** Finishes tables: lines up their decimals and writes their CSV. */
final class Tables {
  private static final Pattern NUMBER = Pattern.compile("[-−+<>]?\\d[\\d,]*(\\.\\d+)?%?");

  private static final int MOST_PADDING = 1;

  private Tables() {}

  static Table declared(Declared.Grid grid, Caption caption, Function<String, Text> words) {
    // A group's heading is set once, with any footnote, however many columns it spans.
    Map<String, Text> groups = new HashMap<>();
    List<Table.Column> columns =
        grid.columns().stream()
            .map(
                column ->
                    new Table.Column(
                        groups.computeIfAbsent(column.group(), words),
                        words.apply(column.heading()),
                        column.numeric()))
            .toList();
    List<Table.Row> rows = new ArrayList<>();
    Csv csv = new Csv();
    boolean sectioned = grid.rows().stream().anyMatch(row -> row.kind() == Table.Kind.HEADING);
    csv.row(
        Stream.concat(
                Stream.of("Group").filter(heading -> sectioned),
                columns.stream().map(Tables::title))
            .toList());
    String section = "";
    for (Declared.Row row : grid.rows()) {
      List<Text> texts = row.cells().stream().map(words).toList();
      rows.add(row(row.kind(), texts));
      if (row.kind() == Table.Kind.HEADING) {
        section = standing(texts.get(0));
      } else {
        List<String> cells = new ArrayList<>(sectioned ? List.of(section) : List.of());
        IntStream.range(0, texts.size())
            .forEach(
                i ->
                    cells.add(
                        row.exact().get(i).isEmpty()
                            ? standing(texts.get(i))
                            : row.exact().get(i)));
        csv.row(cells);
      }
    }
    return new Table(
        caption, columns, aligned(columns, rows), words.apply(grid.note()), csv.toString());
  }

  /** A Markdown pipe table. */
  static Table piped(
      TableBlock block,
      Caption caption,
      Supplier<Text> note,
      Function<Node, Text> words,
      Draft draft) {
    List<List<Text>> lines = new ArrayList<>();
    List<TableCell> header = new ArrayList<>();
    for (Node node : block.getDescendants()) {
      if (node instanceof TableRow && !(node.getParent() instanceof TableSeparator)) {
        List<Text> cells = new ArrayList<>();
        for (Node child : node.getChildren()) {
          if (child instanceof TableCell cell && lines.isEmpty()) {
            header.add(cell);
          }
          if (cells.size() < header.size()) {
            cells.add(words.apply(child));
          } else if (child instanceof TableCell cell && !cell.getText().isBlank()) {
            draft.warnOf(
                cell.getText().toString(),
                "This cell lies beyond the table's last heading, and is left out. Add a heading, or"
                    + " write \\| for the sign.");
          }
        }
        cells.addAll(Collections.nCopies(header.size() - cells.size(), Text.EMPTY));
        lines.add(cells);
      }
    }
    List<List<Text>> body = lines.subList(1, lines.size());
    List<Table.Column> columns =
        IntStream.range(0, header.size())
            .mapToObj(
                i ->
                    column(
                        header.get(i),
                        lines.get(0).get(i),
                        i > 0
                            && body.stream()
                                .map(cells -> cells.get(i))
                                .allMatch(
                                    cell ->
                                        cell.isEmpty()
                                            || NUMBER.matcher(cell.plain()).lookingAt())))
            .toList();
    Csv csv = new Csv();
    lines.forEach(cells -> csv.row(cells.stream().map(Tables::standing).toList()));
    return new Table(
        caption,
        columns,
        aligned(columns, body.stream().map(cells -> row(Table.Kind.PLAIN, cells)).toList()),
        note.get(),
        csv.toString(),
        true);
  }

  private static Table.Column column(TableCell header, Text heading, boolean numeric) {
    if (header.getAlignment() == null) {
      return new Table.Column(Text.EMPTY, heading, numeric);
    }
    Table.Align align =
        switch (header.getAlignment()) {
          case LEFT -> Table.Align.LEFT;
          case CENTER -> Table.Align.CENTRE;
          case RIGHT -> Table.Align.RIGHT;
        };
    return new Table.Column(Text.EMPTY, heading, numeric && align == Table.Align.RIGHT, align);
  }

  private static String title(Table.Column column) {
    return (column.group().isEmpty() ? "" : standing(column.group()) + ": ")
        + standing(column.heading());
  }

  /** A cell for the CSV, without what is struck out: a struck 12 before 15 is not 1215. */
  private static String standing(Text cell) {
    StringBuilder text = new StringBuilder();
    for (Span span : cell.spans()) {
      if (!span.is(Span.Style.STRUCK) && !span.is(Span.Style.DELETED)) {
        text.append(span.plain());
      }
    }
    return text.toString();
  }

  private static Table.Row row(Table.Kind kind, List<Text> cells) {
    return new Table.Row(kind, cells.stream().map(text -> new Table.Cell(text, "")).toList());
  }

  private static List<Table.Row> aligned(List<Table.Column> columns, List<Table.Row> rows) {
    int[] longest =
        IntStream.range(0, columns.size())
            .map(i -> columns.get(i).numeric() ? sharedFraction(rows, i) : 0)
            .toArray();
    List<Table.Row> padded = new ArrayList<>();
    for (Table.Row row : rows) {
      List<Table.Cell> cells = new ArrayList<>();
      for (Table.Cell cell : row.cells()) {
        int wanted = longest[cells.size()];
        int own = wanted == 0 ? 0 : fraction(cell.text().plain());
        cells.add(
            own < 0 || own >= wanted
                ? cell
                : new Table.Cell(cell.text(), ("." + "0".repeat(wanted - 1)).substring(own)));
      }
      padded.add(new Table.Row(row.kind(), List.copyOf(cells)));
    }
    return List.copyOf(padded);
  }

  /** How many characters a number has from its point on; -1 for what is not a number. */
  private static int fraction(String cell) {
    Matcher number = NUMBER.matcher(cell);
    return !number.matches() ? -1 : number.group(1) == null ? 0 : number.group(1).length();
  }

  /**
   * The characters that a column keeps from its decimal point on. One that this would widen holds
   * unlike quantities, and is only set to the right.
   */
  private static int sharedFraction(List<Table.Row> rows, int column) {
    int fraction = 0;
    int whole = 0;
    int widest = 0;
    for (Table.Row row : rows) {
      String cell = column < row.cells().size() ? row.cells().get(column).text().plain() : "";
      int own = fraction(cell);
      if (own >= 0) {
        fraction = Math.max(fraction, own);
        whole = Math.max(whole, cell.length() - own);
        widest = Math.max(widest, cell.length());
      }
    }
    return whole + fraction > widest + MOST_PADDING ? 0 : fraction;
  }
}
