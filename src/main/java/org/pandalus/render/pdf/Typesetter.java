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
import org.pandalus.figure.draw.Mark;
import org.pandalus.figure.math.Formula;

/** Turns blocks into slabs and inserts, and tags them in reading order. */
final class Typesetter {
  private static final double BETWEEN_PARAGRAPHS = 7;
  private static final double INDENT = 18;
  private static final double SQUEEZED = 0.9;
  private static final double TALLEST_FIGURE = Page.LONG_SIDE - Page.TOP - Page.BOTTOM - 50;
  private static final Color CAUTION_FILL = new Color(0xfdf3ea);
  private static final Color CAUTION_BAR = new Color(0xd55e00);
  private static final Type CODE = new Type(Face.MONO, 8.4, 11, Type.INK, Type.Align.LEFT);
  private static final Type REFERENCE = new Type(Face.SERIF, 9.4, 12.4, Type.INK, Type.Align.LEFT);

  private int headingLevel;

  List<Flow> set(List<Block> blocks, Tag parent) {
    List<Flow> flow = new ArrayList<>();
    for (Block block : blocks) {
      if (block instanceof Table table) {
        flow.addAll(TableSetter.set(table, parent));
      } else if (block instanceof Block.Figure figure) {
        flow.add(figure(figure, parent.add("Div")));
      } else {
        List<Slab> slabs = slabs(block, Type.BODY, Page.MEASURE, parent);
        boolean introduced = block instanceof Block.Equation || block instanceof Block.Items;
        if (!flow.isEmpty()
            && !slabs.isEmpty()
            && flow.get(flow.size() - 1) instanceof Slab before) {
          slabs.get(0).above =
              before.keep
                  ? Math.min(slabs.get(0).above, block instanceof Block.Heading ? 8 : 4)
                  : slabs.get(0).above;
          before.keep |= introduced;
        }
        flow.addAll(slabs);
      }
    }
    return flow;
  }

  private List<Slab> slabs(Block block, Type type, double measure, Tag parent) {
    if (block instanceof Block.Heading heading) {
      return List.of(heading(heading, parent));
    } else if (block instanceof Block.Paragraph paragraph) {
      return spaced(
          Lines.set(paragraph.text(), type, measure, parent.add("P")), BETWEEN_PARAGRAPHS);
    } else if (block instanceof Block.Items list) {
      return spaced(items(list, type, measure, parent.add("L")), BETWEEN_PARAGRAPHS - 2);
    } else if (block instanceof Block.Aside aside) {
      return spaced(
          aside(aside, measure, parent.add(aside.caution() ? "Div" : "BlockQuote")),
          BETWEEN_PARAGRAPHS + 3);
    } else if (block instanceof Block.Code code) {
      Tag tag = parent.add("P").add("Code");
      return spaced(
          code.text()
              .lines()
              .flatMap(
                  line ->
                      Lines.set(Text.of((line + " ").replace(' ', '\u00a0')), CODE, measure, tag)
                          .stream())
              .toList(),
          BETWEEN_PARAGRAPHS);
    } else if (block instanceof Block.Equation equation) {
      return spaced(List.of(equation(equation, measure, parent.add("P"))), BETWEEN_PARAGRAPHS);
    } else if (block instanceof Block.Reference reference) {
      return spaced(
          List.of(
              Slab.stack(Lines.set(reference.text(), REFERENCE, measure, parent.add("P")))
                  .anchored(reference.anchor())),
          4.5);
    }
    // A pipe table inside a list or a quotation stays where it is.
    return TableSetter.set((Table) block, parent).stream()
        .flatMap(part -> part.slabs().stream())
        .toList();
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
        Type.sans(new double[] {16, 12.2, 10.4}[level], level == 0 ? Type.ACCENT : Type.INK).bold();
    double hang =
        heading.number().isEmpty() ? 0 : type.face().width(heading.number() + "   ") * type.size();
    Slab slab =
        Slab.stack(
            Lines.set(
                Text.of(heading.number() + " "),
                Type.sans(type.size(), Type.ACCENT).bold(),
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
      Tag body = item.add("LBody");
      List<Slab> lines = new ArrayList<>();
      blocks.forEach(
          block ->
              slabs(block, type, measure - INDENT, body)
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
    Type type = aside.caution() ? Type.sans(9.6, Type.INK) : Type.BODY;
    if (aside.caution()) {
      lines.addAll(
          spaced(
              Lines.set(
                  Text.of("Caution"), Type.sans(9.6, Type.WARNING).bold(), measure, tag.add("P")),
              6));
      lines.get(0).keep = true;
    }
    for (Block block : aside.blocks()) {
      lines.addAll(spaced(slabs(block, type, measure - 22, tag), lines.size() > 1 ? 5 : 1));
    }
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
      slab.keep = line.keep;
      boxed.add(slab.put(line, 12, line.above));
    }
    return boxed;
  }

  private static Slab equation(Block.Equation equation, double measure, Tag tag) {
    Drawing drawing = equation.formula().drawing();
    Text number = Text.of(equation.number().isEmpty() ? "" : "(" + equation.number() + ")");
    double room = measure - Word.width(Word.of(number, Type.BODY)) - 8;
    double scale =
        Math.min(
            Type.BODY.size() / Formula.SIZE,
            Math.min(room / drawing.width(), TALLEST_FIGURE / drawing.height()));
    Slab slab =
        new Slab(Math.max(Type.BODY.leading(), drawing.height() * scale))
            .anchored(equation.anchor());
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
        Slab.stack(Lines.set(number, Type.BODY.aligned(Type.Align.RIGHT), measure, tag)),
        0,
        (slab.height - Type.BODY.leading()) / 2);
  }

  private static Flow figure(Block.Figure figure, Tag tag) {
    Drawing drawing = figure.drawing();
    Tag leaf = tag.add("Figure").described(figure.description()).leaf();
    Slab caption = caption(figure.caption(), Page.MEASURE, tag.add("Caption"));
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

  static Slab caption(Caption caption, double measure, Tag tag) {
    List<Span> spans = new ArrayList<>(caption.text().spans());
    if (!caption.label().isEmpty()) {
      spans.add(0, new Span(caption.label() + ". ", Set.of(Span.Style.BOLD), "", "", null));
    }
    return Slab.stack(Lines.set(new Text(spans), Type.CAPTION, measure, tag));
  }
}
