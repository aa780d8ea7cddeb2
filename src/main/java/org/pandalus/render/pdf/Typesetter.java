package org.pandalus.render.pdf;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.pandalus.document.Block;
import org.pandalus.document.Caption;
import org.pandalus.document.Span;
import org.pandalus.document.Table;
import org.pandalus.document.Text;
import org.pandalus.figure.draw.Drawing;
import org.pandalus.figure.draw.Face;
import org.pandalus.figure.draw.Fonts;
import org.pandalus.figure.draw.Mark;
import org.pandalus.figure.math.Formula;

/** Turns blocks into slabs and inserts, and tags them in reading order. */
final class Typesetter {
  private static final double BETWEEN_PARAGRAPHS = 7;
  private static final double INDENT = 18;
  private static final double HANG = 12;
  private static final double SQUEEZED = 0.9;

  /** A caution up to this height is never split between pages. */
  private static final double TALLEST_WHOLE_CAUTION = 150;

  private static final double TALLEST_FIGURE = Page.LONG_SIDE - Page.TOP - Page.BOTTOM - 50;
  private static final Color CAUTION_FILL = new Color(0xfdf3ea);
  private static final Color CAUTION_BAR = new Color(0xd55e00);

  private final Type body;
  private int headingLevel;

  Typesetter(Fonts fonts) {
    body = Type.body(fonts);
  }

  List<Flow> set(List<Block> blocks, Tag parent) {
    List<Flow> flow = new ArrayList<>();
    for (Block block : blocks) {
      List<? extends Flow> parts = block.accept(new Column(body, Page.MEASURE, parent));
      if (!flow.isEmpty()
          && !parts.isEmpty()
          && flow.get(flow.size() - 1) instanceof Slab before
          && parts.get(0) instanceof Slab first) {
        first.above =
            before.keep
                ? Math.min(first.above, block instanceof Block.Heading ? 8 : 4)
                : first.above;
        before.keep |= block instanceof Block.Equation || block instanceof Block.Items;
      }
      flow.addAll(parts);
    }
    return flow;
  }

  /** Sets each kind of block in one type and width. */
  private final class Column implements Block.Visitor<List<? extends Flow>> {
    private final Type type;
    private final double measure;
    private final Tag parent;

    Column(Type type, double measure, Tag parent) {
      this.type = type;
      this.measure = measure;
      this.parent = parent;
    }

    @Override
    public List<Slab> heading(Block.Heading heading) {
      return List.of(Typesetter.this.heading(heading, parent));
    }

    @Override
    public List<Slab> paragraph(Block.Paragraph paragraph) {
      return spaced(
          Lines.set(paragraph.text(), type, measure, parent.add("P")), BETWEEN_PARAGRAPHS);
    }

    @Override
    public List<Slab> items(Block.Items list) {
      return spaced(
          Typesetter.this.items(list, type, measure, parent.add("L")), BETWEEN_PARAGRAPHS - 2);
    }

    @Override
    public List<Slab> aside(Block.Aside aside) {
      return spaced(
          Typesetter.this.aside(aside, measure, parent.add(aside.caution() ? "Div" : "BlockQuote")),
          BETWEEN_PARAGRAPHS + 3);
    }

    @Override
    public List<Slab> code(Block.Code code) {
      Tag tag = parent.add("P").add("Code");
      Type mono = type.ragged(Face.MONO, 8.4, 11);
      return spaced(
          code.text()
              .lines()
              .flatMap(
                  line ->
                      Lines.set(Text.of((line + " ").replace(' ', '\u00a0')), mono, measure, tag)
                          .stream())
              .toList(),
          BETWEEN_PARAGRAPHS);
    }

    @Override
    public List<Slab> equation(Block.Equation equation) {
      return spaced(
          List.of(Typesetter.this.equation(equation, measure, parent.add("P"))),
          BETWEEN_PARAGRAPHS);
    }

    @Override
    public List<Flow> figure(Block.Figure figure) {
      return List.of(Typesetter.this.figure(figure, parent.add("Div")));
    }

    @Override
    public List<Slab> reference(Block.Reference reference) {
      List<Slab> lines =
          Lines.set(
              reference.text(),
              type.ragged(Face.SERIF, 9.4, 12.4),
              measure - HANG,
              parent.add("P"));
      lines.stream().skip(1).forEach(line -> indented(line, HANG));
      return spaced(List.of(Slab.stack(lines).anchored(reference.anchor())), 4.5);
    }

    @Override
    public List<Slab> rule(Block.Rule rule) {
      Slab slab = new Slab(type.leading());
      slab.items.add(Item.Print.rule(0, measure, slab.height / 2, 0.5, Color.LIGHT_GRAY));
      return spaced(List.of(slab), BETWEEN_PARAGRAPHS);
    }

    @Override
    public List<Flow.Insert> table(Table table) {
      return measure < Page.MEASURE
          ? TableSetter.setWithin(measure, table, body, parent)
          : TableSetter.set(table, body, parent);
    }
  }

  /** A block inside another, where even a table stays in its place. */
  private List<Slab> slabs(Block block, Type type, double measure, Tag parent) {
    return block.accept(new Column(type, measure, parent)).stream()
        .flatMap(part -> part.slabs().stream())
        .toList();
  }

  /** The lines of a footnote, with its number hanging before the first. */
  List<Slab> footnote(Span.Note note, Tag parent) {
    Tag tag = parent.add("Note").named("note-" + note.number());
    Type type = body.ragged(Face.SERIF, 8.4, 10.8);
    Slab number =
        Slab.stack(Lines.set(Text.of(note.number() + " "), type, Page.MEASURE, tag.add("Lbl")));
    List<Slab> lines = new ArrayList<>();
    for (Block block : note.blocks()) {
      spaced(slabs(block, type, Page.MEASURE - INDENT, tag), 2)
          .forEach(line -> lines.add(indented(line, INDENT)));
    }
    if (lines.isEmpty()) {
      lines.add(new Slab(0));
    }
    lines.get(0).put(number, 0, 0);
    return lines;
  }

  private static List<Slab> spaced(List<Slab> slabs, double above) {
    slabs.stream().limit(1).forEach(first -> first.above = above);
    return slabs;
  }

  private static Slab indented(Slab slab, double by) {
    slab.items.replaceAll(item -> item.moved(by, 0));
    return slab;
  }

  Slab heading(Block.Heading heading, Tag parent) {
    // PDF/UA lets no level be skipped.
    headingLevel = Math.min(heading.level(), headingLevel + 1);
    Tag tag = parent.add("H" + headingLevel);
    int level = Math.min(heading.level(), 3) - 1;
    Type type =
        body.sans(new double[] {16, 12.2, 10.4}[level], level == 0 ? Type.ACCENT : Type.INK).bold();
    double hang =
        heading.number().isEmpty() ? 0 : type.face().width(heading.number() + "   ") * type.size();
    Slab slab =
        Slab.stack(
            Lines.set(
                Text.of(heading.number() + " "),
                body.sans(type.size(), Type.ACCENT).bold(),
                Page.MEASURE,
                tag));
    slab.put(Slab.stack(Lines.set(heading.title(), type, Page.MEASURE - hang, tag)), hang, 0)
        .anchored(heading.anchor());
    slab.height += level == 0 ? 3 : 0;
    slab.above = new double[] {28, 17, 12}[level];
    slab.keep = true;
    slab.subheading = level > 0;
    slab.section = level == 0 ? (heading.number() + "  " + heading.title().plain()).strip() : "";
    return slab;
  }

  private List<Slab> items(Block.Items list, Type type, double measure, Tag tag) {
    List<Slab> slabs = new ArrayList<>();
    int number = list.start();
    for (List<Block> blocks : list.items()) {
      Tag item = tag.add("LI");
      Slab marker =
          Lines.set(
                  Text.of(list.ordered() ? number++ + ". " : "• "),
                  type.aligned(Type.Align.RIGHT),
                  2 * INDENT,
                  item.add("Lbl"))
              .get(0);
      Tag content = item.add("LBody");
      List<Slab> lines = new ArrayList<>();
      blocks.forEach(
          block ->
              slabs(block, type, measure - INDENT, content)
                  .forEach(line -> lines.add(indented(line, INDENT))));
      if (lines.isEmpty()) {
        lines.add(new Slab(0));
      }
      lines.get(0).put(marker, -INDENT - 5, Math.max(0, lines.get(0).baseline - marker.baseline));
      slabs.addAll(spaced(lines, 3));
    }
    return slabs;
  }

  private List<Slab> aside(Block.Aside aside, double measure, Tag tag) {
    List<Slab> lines = new ArrayList<>();
    Type type = aside.caution() ? body.sans(9.6, Type.INK) : body;
    if (aside.caution()) {
      lines.addAll(
          spaced(
              Lines.set(
                  Text.of("Caution"), body.sans(9.6, Type.WARNING).bold(), measure, tag.add("P")),
              6));
      lines.get(0).keep = true;
    }
    for (Block block : aside.blocks()) {
      lines.addAll(spaced(slabs(block, type, measure - 22, tag), lines.size() > 1 ? 5 : 1));
    }
    boolean whole = aside.caution() && Slab.height(lines) <= TALLEST_WHOLE_CAUTION;
    List<Slab> boxed = new ArrayList<>();
    for (Slab line : lines) {
      Slab slab =
          new Slab(
              line.above
                  + line.height
                  + (aside.caution() && boxed.size() == lines.size() - 1 ? 7 : 0));
      if (aside.caution()) {
        slab.items.add(
            Item.Print.ornament(
                new Mark.Fill(
                    new Rectangle2D.Double(0, 0, measure, slab.height + 0.3), CAUTION_FILL)));
      }
      slab.items.add(
          Item.Print.ornament(
              new Mark.Fill(
                  new Rectangle2D.Double(0, 0, 2.2, slab.height + 0.3),
                  aside.caution() ? CAUTION_BAR : Color.LIGHT_GRAY)));
      slab.keep = line.keep || (whole && boxed.size() < lines.size() - 1);
      boxed.add(slab.put(line, 12, line.above));
    }
    return boxed;
  }

  private Slab equation(Block.Equation equation, double measure, Tag tag) {
    Drawing drawing = equation.formula().drawing();
    Text number = Text.of(equation.number().isEmpty() ? "" : "(" + equation.number() + ")");
    double room = measure - Word.width(Word.of(number, body)) - 8;
    double scale =
        Math.min(
            body.size() / Formula.SIZE,
            Math.min(room / drawing.width(), TALLEST_FIGURE / drawing.height()));
    Slab slab =
        new Slab(Math.max(body.leading(), drawing.height() * scale)).anchored(equation.anchor());
    double x = Math.min((measure - drawing.width() * scale) / 2, room - drawing.width() * scale);
    slab.items.add(
        new Item.Print(
            drawing.marks(),
            x,
            (slab.height - drawing.height() * scale) / 2,
            scale,
            0,
            tag.add("Formula").described(equation.formula().tex()).leaf()));
    return slab.put(
        Slab.stack(Lines.set(number, body.aligned(Type.Align.RIGHT), measure, tag)),
        0,
        (slab.height - body.leading()) / 2);
  }

  private Flow figure(Block.Figure figure, Tag tag) {
    Drawing drawing = figure.drawing();
    Tag leaf = tag.add("Figure").described(figure.description()).leaf();
    Slab caption = caption(figure.caption(), body, Page.MEASURE, tag.add("Caption"));
    double scale =
        Math.min(
            1, Math.max(TALLEST_FIGURE / 2, TALLEST_FIGURE - caption.height) / drawing.height());
    List<Slab> sizes = new ArrayList<>();
    for (double size : new double[] {scale, SQUEEZED * scale}) {
      Slab slab = new Slab(0).anchored(figure.caption().anchor());
      slab.items.add(
          new Item.Print(
              drawing.marks(), (Page.MEASURE - drawing.width() * size) / 2, 0, size, 0, leaf));
      slab.put(caption, 0, drawing.height() * size + 5).above = Paginator.AROUND_INSERT;
      sizes.add(slab);
    }
    return new Flow.Insert(sizes.subList(0, 1), sizes.subList(1, 2), new Slab(0), false, false);
  }

  static Slab caption(Caption caption, Type type, double measure, Tag tag) {
    List<Span> spans = new ArrayList<>(caption.text().spans());
    if (!caption.label().isEmpty()) {
      spans.add(0, new Span(caption.label() + ". ", Set.of(Span.Style.BOLD), "", null));
    }
    return Slab.stack(Lines.set(new Text(spans), type.caption(), measure, tag));
  }
}
