package org.pandalus.input;

import static org.pandalus.input.Shape.optional;
import static org.pandalus.input.Shape.required;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.pandalus.unit.Unit;

/** Reads a file as its declaration under {@code data:} says: names, units and order of years. */
final class TableReader {
  static final Shape SHAPE =
      Shape.fields(
          required(
              "file",
              Shape.TEXT,
              "A CSV, TSV or xlsx file in this folder, or in the --data folder."),
          optional(
              "source", Shape.TEXT, "Where the figures come from, for the report's provenance."),
          optional("units", Shape.named(Shape.TEXT), "The unit of each column, as 'catch: t'."),
          optional(
              "columns",
              Shape.named(Shape.TEXT),
              "Other names for columns, as 'catch: Total landings'."),
          optional(
              "keys",
              Shape.listOf(Shape.TEXT),
              "The columns that identify a row; by default the year and as many more as it takes."),
          optional(
              "across",
              Shape.fields(
                  required(
                      "headers",
                      Shape.TEXT,
                      "What the numbered columns stand for, such as year or age."),
                  required("cells", Shape.TEXT, "What their cells hold, such as catch.")),
              "For a table with a column for each year, age or length: it is read as a row for each"
                  + " cell."),
          optional(
              "checked-to",
              Shape.INTEGER,
              "The last year whose unusual values were looked into, and need no warning."),
          optional("sheet", Shape.TEXT, "The sheet of a workbook that has several."),
          optional(
              "header-line", Shape.INTEGER, "The line of the column names, where it is not found."),
          optional(
              "decimal",
              Shape.choice(Numerals.class),
              "The decimal mark, where the numbers leave it open."),
          optional(
              "encoding",
              Shape.TEXT,
              "The encoding of a text file that is not Unicode or Windows-1252."),
          optional(
              "revise", Shape.listOf(Revision.SHAPE), "Cells to take from other declared tables."));

  private final Setting declaration;
  private final Consumer<String> warnings;
  private final Map<String, Setting> units;
  private final Map<String, Setting> renames;

  TableReader(Setting declaration, Consumer<String> warnings) {
    this.declaration = declaration;
    this.warnings = warnings;
    this.units = declaration.find("units").map(Setting::entries).orElse(Map.of());
    this.renames = declaration.find("columns").map(Setting::entries).orElse(Map.of());
  }

  Table read(SourceFile file) {
    Grid grid = grid(file);
    Set<String> expected = new HashSet<>(Table.YEAR_NAMES);
    units.keySet().forEach(name -> expected.add(Names.column(name)));
    renames.values().forEach(header -> expected.add(Names.column(header.text())));
    Layout layout = Layout.of(grid, expected, declaration.find("header-line"));
    ColumnReader reader =
        new ColumnReader(
            grid, layout, declaration.find("decimal").map(mark -> mark.choice(Numerals.class)));
    List<String> names = names(grid, layout, reader);
    Problems problems = new Problems();
    Optional<Across> across = declaration.find("across").map(Across::new);
    Map<String, Unit> declared =
        declaredUnits(
            across.map(wide -> wide.longNames(names)).orElse(names),
            grid.at(layout.header(), 0),
            problems);
    across.ifPresent(wide -> wide.spreadUnit(names, declared));
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      if (name.isEmpty()) {
        continue;
      }
      Column column = reader.read(i, name, declared.getOrDefault(name, Unit.NONE));
      columns.add(column);
      boolean meantAsNumbers =
          declared.containsKey(name)
              || (Table.YEAR_NAMES.contains(name) && reader.isMostlyNumbers(i));
      if (meantAsNumbers) {
        int index = i;
        problems.check(() -> column.number(0));
        problems.check(() -> refuseOtherUnit(column, layout, index));
      } else if (!column.isNumeric() && reader.isMostlyNumbers(i)) {
        warnOfText(column);
      }
    }
    problems.throwIfAny();
    Table table = new Table(declaration.key(), grid.at(layout.header(), 0), List.copyOf(columns));
    return inOrderOfYears(across.map(wide -> wide.lengthen(table, declared)).orElse(table));
  }

  private void warnOfText(Column column) {
    try {
      column.number(0);
    } catch (InputException why) {
      warnings.accept(why.getMessage() + " Until then the column is read as text.");
    }
  }

  private Grid grid(SourceFile file) {
    if (Workbook.isOne(file.bytes())) {
      return Workbook.read(file.display(), file.bytes(), declaration.find("sheet"));
    }
    if (Workbook.isUnreadableOne(file.bytes())) {
      throw Location.of(file.display())
          .problem(
              "this is an old .xls workbook, or one with a password",
              "Save it as xlsx or CSV, with no password");
    }
    Optional<Charset> encoding = declaration.find("encoding").map(TableReader::charset);
    return DelimitedText.read(
        file.display(), TextFile.decode(file.display(), file.bytes(), encoding));
  }

  private static Charset charset(Setting name) {
    try {
      return Charset.forName(name.text());
    } catch (IllegalArgumentException e) {
      throw name.problem(
          Names.quote(name.text()) + " is not a known encoding",
          "Use a name such as windows-1251, or save the file as UTF-8");
    }
  }

  /** The name of each column; empty for one that is passed over. */
  private List<String> names(Grid grid, Layout layout, ColumnReader reader) {
    Grid.Row header = layout.header();
    int width =
        Math.max(header.width(), layout.body().stream().mapToInt(Grid.Row::width).max().orElse(0));
    List<Heading> headings =
        IntStream.range(0, width).mapToObj(i -> Heading.of(header.cell(i))).toList();
    List<String> names = new ArrayList<>();
    for (Heading heading : headings) {
      boolean shared =
          headings.stream().filter(other -> other.name().equals(heading.name())).count() > 1;
      names.add(shared ? heading.whole() : heading.name());
    }
    rename(names, headings);
    for (int i = 0; i < width; i++) {
      String name = names.get(i);
      // R and pandas write row numbers in a first column with no name.
      if (name.isEmpty() && i > 0 && reader.isMostlyNumbers(i)) {
        throw grid.at(header, i)
            .problem("this column holds numbers but has no name", "Name it, or remove it");
      }
      if (!name.isEmpty() && names.indexOf(name) < i) {
        throw grid.at(header, i)
            .problem("two columns are named " + Names.quote(name), "Rename or remove one");
      }
    }
    return names;
  }

  private void rename(List<String> names, List<Heading> headings) {
    List<String> found = List.copyOf(names);
    for (Setting theirs : renames.values()) {
      String wanted = Names.column(theirs.text());
      int index =
          IntStream.range(0, found.size())
              .filter(i -> headings.get(i).whole().equals(wanted) || found.get(i).equals(wanted))
              .findFirst()
              .orElseThrow(
                  () ->
                      theirs.problem(
                          "the file has no column " + Names.quote(theirs.text()),
                          Names.suggest(theirs.text(), found)));
      names.set(index, Names.column(theirs.key()));
    }
  }

  private Map<String, Unit> declaredUnits(List<String> names, Location header, Problems problems) {
    Map<String, Unit> declared = new HashMap<>();
    for (Setting unit : units.values()) {
      String name = Names.column(unit.key());
      if (!names.contains(name)) {
        problems.add(
            header.problem(
                "there is no column "
                    + Names.quote(name)
                    + ", whose unit is declared at "
                    + unit.keyLocation()
                    + "; the header has "
                    + Names.quote(String.join(", ", names)),
                "Change the header, or declare 'columns: {"
                    + name
                    + ": ITS HEADER}' for this table"));
      }
      declared.put(name, Unit.of(unit.text()));
    }
    return declared;
  }

  /** A file that says kg where the declaration says t would be read a thousand times off. */
  private static void refuseOtherUnit(Column column, Layout layout, int index) {
    String inHeader = Heading.of(layout.header().cell(index)).unit();
    String inRow =
        layout.units().map(row -> row.cell(index).replaceAll("[()\\[\\]]", "")).orElse("");
    for (Unit stated : List.of(Unit.of(inHeader), Unit.of(inRow))) {
      if (!stated.isNone() && stated.convertsTo(column.unit()) && !stated.equals(column.unit())) {
        throw column.problem(
            "the file gives '"
                + column.name()
                + "' in "
                + stated
                + ", but it is declared in "
                + Names.quote(column.unit().symbol()),
            "Make the two agree");
      }
    }
  }

  private static Table inOrderOfYears(Table table) {
    return table
        .findYears()
        .map(years -> IntStream.range(0, years.size()).map(years::integer).toArray())
        .map(
            years ->
                IntStream.range(0, years.length)
                    .boxed()
                    .sorted(Comparator.comparingInt(row -> years[row]))
                    .mapToInt(row -> row)
                    .toArray())
        .map(table::rows)
        .orElse(table);
  }
}
