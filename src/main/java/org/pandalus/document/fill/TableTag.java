package org.pandalus.document.fill;

import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pandalus.document.Table;
import org.pandalus.document.TemplateProblem;
import org.pandalus.document.fill.TableColumn.Cell;
import org.pandalus.document.markup.Declared;
import org.pandalus.document.markup.Draft;
import org.pandalus.document.markup.Marks;
import org.pandalus.document.value.Entry;
import org.pandalus.document.value.Field;
import org.pandalus.document.value.Series;
import org.pandalus.document.value.Spelling;
import org.pandalus.result.Footnote;
import org.pandalus.unit.Unit;

/** Gathers the columns and rows of one table. */
final class TableTag {
  private static final int MOST_COLUMNS = 200;

  /** A row given by a tag. A heading has only the first of its cells. */
  private record Given(Table.Kind kind, List<Cell> cells, String place) {}

  private final Call table;
  private final Draft draft;
  private final List<TableColumn> columns = new ArrayList<>();
  private final List<Footnote> ofHeadings = new ArrayList<>();
  private final List<Given> given = new ArrayList<>();

  TableTag(Call table, Draft draft) throws TemplateModelException {
    this.table = table;
    this.draft = draft;
    if (table.has("of")) {
      if (!(table.get("of") instanceof TableModel whole)) {
        throw table.misuse(
            "takes a declared table as of", "For a series, put <@column of=…/> inside it.");
      }
      whole.columns().forEach(column -> columns.add(TableColumn.of(column)));
      for (int row = 0; row < whole.size(); row++) {
        given.add(new Given(Table.Kind.PLAIN, cells(whole.cells(row)), ""));
      }
    }
  }

  void column(Call call) throws TemplateModelException {
    int decimals = call.whole("decimals", 0, 12, -1);
    if (!call.has("of")) {
      Footnote footnote =
          call.has("heading") ? Cell.of(call.get("heading")).footnote() : Footnote.NONE;
      ofHeadings.add(footnote);
      columns.add(
          new TableColumn(
              call.words("group"),
              call.words("heading") + Marks.protect(footnote.mark()),
              call.text("unit"),
              decimals,
              null));
      return;
    }
    for (Series series : call.each()) {
      String own = call.has("each") || !call.has("heading") ? Marks.protect(series.name()) : "";
      columns.add(
          new TableColumn(
              call.words("group"),
              (call.words("heading") + " " + own).strip(),
              call.text("unit"),
              decimals,
              series));
    }
  }

  void row(Call call) throws TemplateModelException {
    if (call.has("heading") && call.has("cells")) {
      draft.warn(
          call.place(),
          "A row with a heading spans the table, so its cells are left out. Give them a row of"
              + " their own.");
    }
    given.add(
        call.has("heading")
            ? new Given(
                Table.Kind.HEADING, List.of(new Cell(null, call.words("heading"))), call.place())
            : new Given(
                call.flag("strong", false) ? Table.Kind.STRONG : Table.Kind.PLAIN,
                cells(Arguments.items(call.get("cells"))),
                call.place()));
  }

  private static List<Cell> cells(List<TemplateModel> models) throws TemplateModelException {
    List<Cell> cells = new ArrayList<>();
    for (TemplateModel model : models) {
      cells.add(Cell.of(model));
    }
    return cells;
  }

  Declared.Grid finish(String body) throws TemplateModelException {
    if (columns.size() > MOST_COLUMNS) {
      throw table.misuse("has " + columns.size() + " columns", "Keep to " + MOST_COLUMNS + ".");
    }
    List<Table.Kind> kinds = new ArrayList<>();
    if (!table.has("of") && columns.stream().anyMatch(column -> column.series != null)) {
      join(kinds);
    } else {
      for (String attribute : List.of("heading", "summary")) {
        if (table.has(attribute)) {
          draft.warn(
              table.place(),
              "This table has no columns of series, so its "
                  + attribute
                  + " is left out. Use <@column of=…/>, or remove it.");
        }
      }
    }
    for (Given row : given) {
      if (row.kind() != Table.Kind.HEADING && row.cells().size() != columns.size()) {
        throw new TemplateProblem(
            row.place()
                + ": This row has "
                + row.cells().size()
                + " cells for "
                + columns.size()
                + " columns. Give \"\" for an empty cell.");
      }
      kinds.add(row.kind());
      IntStream.range(0, columns.size())
          .forEach(
              i ->
                  columns
                      .get(i)
                      .cells
                      .add(i < row.cells().size() ? row.cells().get(i) : Cell.EMPTY));
    }
    List<Unit> units = columns.stream().map(TableColumn::settle).toList();
    List<Declared.Column> headings = new ArrayList<>();
    for (TableColumn column : columns) {
      boolean oneUnit =
          IntStream.range(0, columns.size())
                  .filter(i -> columns.get(i).group().equals(column.group()))
                  .mapToObj(units::get)
                  .distinct()
                  .count()
              == 1;
      headings.add(column.declared(oneUnit && !column.group().isEmpty(), headings.isEmpty()));
    }
    List<Declared.Row> rows = new ArrayList<>();
    for (Table.Kind kind : kinds) {
      int row = rows.size();
      List<TableColumn> filled =
          kind == Table.Kind.HEADING ? columns.stream().limit(1).toList() : columns;
      rows.add(
          new Declared.Row(
              kind,
              filled.stream().map(column -> column.shown(row)).toList(),
              filled.stream().map(column -> column.exact(row)).toList()));
    }
    return new Declared.Grid(
        table.place(),
        table.has("id") ? table.id() : "",
        table.words("caption"),
        (table.words("note") + footnotes()).strip(),
        headings,
        rows,
        body);
  }

  /** What each mark in the table means. */
  private String footnotes() {
    return Stream.concat(
            ofHeadings.stream(),
            columns.stream().flatMap(column -> column.cells.stream()).map(Cell::footnote))
        .filter(Footnote::isPresent)
        .distinct()
        .map(note -> " " + Marks.protect(note.mark() + "\u00a0" + note.meaning() + "."))
        .collect(Collectors.joining());
  }

  /** Keys are matched by name where the names agree, and else by position. */
  private static Series keyedAs(List<String> keys, Series series) {
    return series.keys().containsAll(keys)
        ? new Series(series.name(), series.origin(), keys, series.entries())
        : series;
  }

  /** Fills the columns of series with a row for each key that any has, and puts the keys first. */
  private void join(List<Table.Kind> kinds) throws TemplateModelException {
    List<Series> all =
        columns.stream().map(column -> column.series).filter(Objects::nonNull).toList();
    List<String> keys = all.get(0).keys();
    if (all.size() < columns.size()
        || all.stream().anyMatch(series -> series.keys().size() != keys.size())) {
      throw table.misuse(
          "has columns whose keys differ",
          "Give every column a series with the keys "
              + String.join(", ", keys)
              + "; where() and by() take keys away.");
    }
    List<Map<List<Field>, Entry>> indexes =
        all.stream().map(series -> keyedAs(keys, series).index()).toList();
    List<List<Field>> rows =
        indexes.stream()
            .flatMap(index -> index.keySet().stream())
            .distinct()
            .sorted(Comparator.comparingDouble(key -> key.isEmpty() ? 0 : key.get(0).number()))
            .toList();
    String summary = table.text("summary");
    if (!List.of("", "total", "average").contains(summary)) {
      throw table.misuse("cannot take that summary", "Choose total or average.");
    }
    for (int i = 0; i < all.size(); i++) {
      for (List<Field> key : rows) {
        Entry entry = indexes.get(i).get(key);
        columns
            .get(i)
            .cells
            .add(entry == null ? Cell.EMPTY : Cell.of(entry.value(), columns.get(i).place));
      }
      if (!summary.isEmpty()) {
        columns
            .get(i)
            .cells
            .add(Cell.of(summary.equals("total") ? all.get(i).total() : all.get(i).average()));
      }
    }
    for (int i = 0; i < keys.size(); i++) {
      TableColumn column =
          new TableColumn(
              "",
              i == 0 && table.has("heading")
                  ? table.words("heading")
                  : Marks.protect(
                      Spelling.words(
                          rows.isEmpty()
                              ? keys.get(i)
                              : Layers.period(keys.get(i), rows.get(0).get(i).years()))),
              "",
              -1,
              null);
      for (List<Field> key : rows) {
        column.cells.add(Cell.of(key.get(i)));
      }
      if (!summary.isEmpty()) {
        column.cells.add(new Cell(null, i == 0 ? Spelling.words(summary) : ""));
      }
      columns.add(i, column);
    }
    kinds.addAll(Collections.nCopies(rows.size(), Table.Kind.PLAIN));
    kinds.addAll(summary.isEmpty() ? List.of() : List.of(Table.Kind.STRONG));
  }
}
