package org.pandalus.render.pdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pandalus.document.Caption;
import org.pandalus.document.Table;
import org.pandalus.document.Text;
import org.pandalus.render.RowBreaks;

/** Sets a table: wider than the text if need be, then smaller, then turned, then in parts. */
final class TableSetter {
  private static final double USUAL_SIZE = 8.6;
  private static final double SMALL_SIZE = 7.6;
  private static final double WIDE = Page.SHORT_SIDE - 2 * Page.LEAST_MARGIN;

  /** A table may stand this wide if no cell need then wrap. */
  private static final double LITTLE_WIDER = 1.1 * Page.MEASURE;

  private static final double TURNED = Page.LONG_SIDE - 2 * Page.LEAST_MARGIN;

  private static final int LINES_KEPT_TOGETHER = 10;

  private final Table table;
  private final Type type;
  private final List<Integer> columns;
  private final double measure;
  private final double[] edges;
  private final double padding;

  private TableSetter(
      Table table, Type type, ColumnWidths widths, List<Integer> columns, double measure) {
    this.table = table;
    this.type = type;
    this.columns = columns;
    this.measure = measure;
    padding = ColumnWidths.PADDING * type.size();
    double least = widths.least(columns);
    double unwrapped = widths.unwrapped(columns);
    double wanted =
        least > measure ? Math.min(WIDE, 1.06 * least) : unwrapped <= LITTLE_WIDER ? unwrapped : 0;
    double[] shares =
        widths.share(columns, measure < Page.MEASURE ? measure : Math.max(measure, wanted));
    edges = new double[shares.length + 1];
    edges[0] = (measure - Arrays.stream(shares).reduce(0, Double::sum)) / 2;
    for (int i = 0; i < shares.length; i++) {
      edges[i + 1] = edges[i] + shares[i];
    }
  }

  static List<Flow.Insert> set(Table table, Type body, Tag parent) {
    List<Integer> all = IntStream.range(0, table.columns().size()).boxed().toList();
    Type usual = body.sans(USUAL_SIZE, Type.INK);
    ColumnWidths roomy = new ColumnWidths(table, usual);
    if (roomy.least(all) <= Page.MEASURE) {
      return List.of(
          new TableSetter(table, usual, roomy, all, Page.MEASURE).insert(parent, true, true));
    }
    Type small = body.sans(SMALL_SIZE, Type.INK);
    ColumnWidths tight = new ColumnWidths(table, small);
    boolean turned = tight.least(all) > WIDE;
    if (turned && roomy.least(all) <= TURNED) {
      return List.of(new TableSetter(table, usual, roomy, all, TURNED).insert(parent, true, true));
    }
    return inParts(
        table, small, tight, tight.parts(TURNED), turned ? TURNED : Page.MEASURE, parent);
  }

  /** Inside a list, a caution or a footnote, a table can be neither wider nor turned. */
  static List<Flow.Insert> setWithin(double measure, Table table, Type body, Tag parent) {
    Type type = body.sans(USUAL_SIZE, Type.INK);
    ColumnWidths widths = new ColumnWidths(table, type);
    if (widths.parts(measure).size() > 1) {
      type = body.sans(SMALL_SIZE, Type.INK);
      widths = new ColumnWidths(table, type);
    }
    return inParts(table, type, widths, widths.parts(measure), measure, parent);
  }

  private static List<Flow.Insert> inParts(
      Table table,
      Type type,
      ColumnWidths widths,
      List<List<Integer>> groups,
      double measure,
      Tag parent) {
    List<Flow.Insert> parts = new ArrayList<>();
    for (List<Integer> part : groups) {
      parts.add(
          new TableSetter(table, type, widths, part, measure)
              .insert(parent, parts.isEmpty(), parts.size() == groups.size() - 1));
    }
    return parts;
  }

  private Flow.Insert insert(Tag parent, boolean first, boolean last) {
    Tag tag = parent.add("Table");
    Caption caption = table.caption();
    Caption continued = new Caption("", "", caption.label(), Text.of("Continued."));
    Slab title =
        title(first ? caption : continued, tag.add("Caption"))
            .anchored(first ? caption.anchor() : "");
    Slab head = head(tag);
    title.above = Paginator.AROUND_INSERT;
    title.keep = true;
    head.keep = true;
    List<Slab> slabs = new ArrayList<>(List.of(title, head));
    int count = table.rows().size();
    BitSet kept = RowBreaks.keptWithNext(table);
    for (int i = 0; i < count; i++) {
      Table.Row row = table.rows().get(i);
      List<Slab> lines = row(row, tag.add("TR"), i);
      lines.get(lines.size() - 1).keep = kept.get(i);
      slabs.addAll(lines);
    }
    Slab foot = new Slab(3);
    foot.items.add(rule(2.5, 0.8));
    if (last && !table.note().isEmpty()) {
      foot.put(
          Slab.stack(Lines.set(table.note(), type.note(), textWidth(), parent.add("P"))),
          textLeft(),
          6);
    }
    slabs.add(foot);
    return new Flow.Insert(
        slabs,
        List.of(),
        Slab.stack(List.of(title(continued, new Tag("Caption")), head)).repeated(),
        true,
        measure > Page.MEASURE);
  }

  private double textLeft() {
    return Math.min(0, edges[0]);
  }

  private double textWidth() {
    return measure - 2 * textLeft();
  }

  private Slab title(Caption caption, Tag tag) {
    Slab title =
        new Slab(0).put(Typesetter.caption(caption, type, textWidth(), tag), textLeft(), 0);
    title.height += title.height > 0 ? 5 : 0;
    return title;
  }

  private Item rule(double y, double thickness) {
    return Item.Print.rule(edges[0], edges[columns.size()], y, thickness, Type.INK);
  }

  private Slab head(Tag tag) {
    List<Table.Column> shown = columns.stream().map(table.columns()::get).toList();
    Table part = new Table(table.caption(), shown, List.of(), Text.EMPTY, "");
    Tag upper = tag.add("TR");
    Tag lower = part.hasGroups() ? tag.add("TR") : upper;
    Slab[] headings = new Slab[shown.size()];
    Map<Table.Group, Slab> groups = new LinkedHashMap<>();
    for (Table.Group group : part.groups()) {
      boolean spans = !group.text().isEmpty();
      if (spans) {
        groups.put(
            group,
            Slab.stack(
                cell(
                    group.text(),
                    type.bold().aligned(Type.Align.CENTRE),
                    group.from(),
                    group.to(),
                    0,
                    upper.add("TH").cell("Column", group.to() - group.from(), 1))));
      }
      for (int i = group.from(); i < group.to(); i++) {
        Tag cell =
            (spans ? lower : upper).add("TH").cell("Column", 1, spans || !part.hasGroups() ? 1 : 2);
        headings[i] =
            Slab.stack(cell(shown.get(i).heading(), aligned(type.bold(), i), i, i + 1, 0, cell));
      }
    }
    double under =
        IntStream.range(0, shown.size())
            .filter(i -> !shown.get(i).group().isEmpty())
            .mapToDouble(i -> headings[i].height)
            .max()
            .orElse(0);
    double over = groups.values().stream().mapToDouble(group -> group.height + 4).max().orElse(0);
    double foot =
        3
            + Math.max(
                over + under,
                Stream.of(headings).mapToDouble(heading -> heading.height).max().orElse(0));
    Slab head = new Slab(foot + 5);
    groups.forEach(
        (group, slab) -> {
          head.put(slab, 0, foot - under - 4 - slab.height);
          head.items.add(
              Item.Print.rule(
                  edges[group.from()] + padding,
                  edges[group.to()] - padding,
                  foot - under - 2,
                  0.4,
                  Type.QUIET));
        });
    Stream.of(headings).forEach(heading -> head.put(heading, 0, foot - heading.height));
    head.items.addAll(List.of(rule(0.4, 0.8), rule(foot + 2.5, 0.45)));
    return head;
  }

  private Type aligned(Type base, int shown) {
    return base.aligned(
        switch (table.columns().get(columns.get(shown)).align()) {
          case LEFT -> Type.Align.LEFT;
          case CENTRE -> Type.Align.CENTRE;
          case RIGHT -> Type.Align.RIGHT;
        });
  }

  private List<Slab> cell(Text text, Type style, int from, int to, double blank, Tag tag) {
    double left = edges[from] + padding + ColumnWidths.lead(table, columns.get(from));
    boolean again = from == 0 && columns.size() > 1 && columns.get(1) > 1;
    return Lines.set(again ? text.repeated() : text, style, edges[to] - left - padding - blank, tag)
        .stream()
        .map(line -> new Slab(0).put(line, left, 0))
        .toList();
  }

  private List<Slab> row(Table.Row row, Tag tag, int index) {
    List<List<Slab>> cells = new ArrayList<>();
    if (row.kind() == Table.Kind.HEADING) {
      cells.add(
          cell(
              row.cells().get(0).text(),
              type.sans(type.size(), Type.ACCENT).bold(),
              0,
              columns.size(),
              0,
              tag.add("TH").cell("Row", columns.size(), 1)));
    }
    for (int i = 0; i < columns.size() && row.kind() != Table.Kind.HEADING; i++) {
      Table.Cell cell = row.cells().get(columns.get(i));
      Type style = aligned(row.kind() == Table.Kind.STRONG ? type.bold() : type, i);
      cells.add(
          cell(
              cell.text(),
              style,
              i,
              i + 1,
              type.face().width(cell.padding()) * type.size(),
              i == 0 ? tag.add("TH").cell("Row", 1, 1) : tag.add("TD")));
    }
    int count = Math.max(1, cells.stream().mapToInt(List::size).max().orElse(0));
    List<Slab> lines = Stream.generate(() -> new Slab(type.leading())).limit(count).toList();
    for (List<Slab> cell : cells) {
      IntStream.range(0, cell.size()).forEach(i -> lines.get(i).put(cell.get(i), 0, 0));
    }
    lines.forEach(line -> line.keep = count <= LINES_KEPT_TOGETHER);
    lines.get(0).above =
        index == 0
            ? 0
            : row.kind() == Table.Kind.HEADING
                    || table.rows().get(index - 1).kind() == Table.Kind.STRONG
                ? 4
                : row.kind() == Table.Kind.STRONG ? 1.2 : 0.6;
    lines.get(count - 1).height += count > 1 ? 1.5 : 0;
    return lines;
  }
}
