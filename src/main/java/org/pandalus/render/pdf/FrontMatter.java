package org.pandalus.render.pdf;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.pandalus.document.Block;
import org.pandalus.document.Caption;
import org.pandalus.document.Document;
import org.pandalus.document.Span;
import org.pandalus.document.Table;
import org.pandalus.document.Text;
import org.pandalus.figure.draw.Mark;
import org.pandalus.figure.draw.Piece;
import org.pandalus.result.About;

/** The title page and the lists of sections, tables and figures. */
final class FrontMatter {
  private static final int DEEPEST_IN_CONTENTS = 2;
  private static final double PAGE_COLUMN = 26;

  private FrontMatter() {}

  static Page titlePage(Document document, Tag tag) {
    Page page = new Page(false, "");
    page.add(new Slab(120), 0);
    title(document, 30, tag).forEach(slab -> page.add(slab, 0));
    Slab imprint =
        paragraph(
            "Made with Pandalus "
                + document.about().version()
                + ". Every result is computed from the declared inputs.",
            Type.sans(9, Type.QUIET),
            0,
            tag);
    page.add(imprint, page.room() - imprint.height);
    return page;
  }

  /** The title, and the lines that go with it. */
  static List<Slab> title(Document document, double size, Tag tag) {
    About about = document.about();
    Slab rule = new Slab(2);
    rule.above = 0.6 * size;
    rule.items.add(Item.Print.rule(0, Page.MEASURE, 1, 1.4, Type.ACCENT));
    return Stream.of(
            paragraph(document.title(), Type.sans(size, Type.ACCENT).bold(), 0, tag),
            paragraph(document.subtitle(), Type.sans(0.55 * size, Type.INK), 0.2 * size, tag),
            rule,
            paragraph(
                about.simulated() ? Document.SIMULATED : "",
                Type.sans(12, Type.WARNING).bold(),
                0.5 * size,
                tag),
            paragraph(String.join(", ", about.authors()), Type.sans(12, Type.INK), 0.5 * size, tag),
            paragraph(about.date(), Type.sans(12, Type.INK), 0.4 * size, tag),
            paragraph(about.credit(), Type.sans(10, Type.QUIET), 0.6 * size, tag))
        .filter(slab -> slab.height > 0)
        .toList();
  }

  private static Slab paragraph(String text, Type type, double above, Tag tag) {
    Slab slab =
        Slab.stack(
            text.isEmpty()
                ? List.of()
                : Lines.set(Text.of(text), type, Page.MEASURE, tag.add("P")));
    slab.above = above;
    return slab;
  }

  static List<Page> contents(Document document, ToIntFunction<String> pageOf, Tag tag) {
    List<Flow> flow = new ArrayList<>();
    List<Block.Heading> headings =
        document.all(Block.Heading.class).stream()
            .filter(heading -> heading.level() <= DEEPEST_IN_CONTENTS)
            .toList();
    if (!headings.isEmpty()) {
      flow.add(heading("Contents", tag));
      Tag list = tag.add("TOC");
      for (Block.Heading heading : headings) {
        boolean top = heading.level() == 1;
        Type type = top ? Type.sans(9.8, Type.INK).bold() : Type.sans(9.4, Type.INK);
        double hang =
            Math.max(top ? 26 : 32, type.face().width(heading.number() + "   ") * type.size());
        Slab entry =
            entry(
                heading.number(),
                heading.title(),
                heading.anchor(),
                pageOf,
                type,
                new double[] {top ? 0 : 26, hang},
                list);
        entry.above = top ? 5 : 0.6;
        flow.add(entry);
      }
    }
    captions(
        "Tables",
        document.numberedTables().stream().map(Table::caption).toList(),
        pageOf,
        tag,
        flow);
    captions(
        "Figures",
        document.all(Block.Figure.class).stream().map(Block.Figure::caption).toList(),
        pageOf,
        tag,
        flow);
    return Paginator.paginate(flow);
  }

  private static Slab heading(String title, Tag tag) {
    return new Typesetter().heading(new Block.Heading(1, "", "", Text.of(title)), tag);
  }

  private static void captions(
      String title,
      List<Caption> captions,
      ToIntFunction<String> pageOf,
      Tag tag,
      List<Flow> flow) {
    if (!captions.isEmpty()) {
      flow.add(heading(title, tag));
      Tag list = tag.add("TOC");
      for (Caption caption : captions) {
        String number = caption.label().substring(caption.label().indexOf('\u00a0') + 1);
        Slab entry =
            entry(
                number,
                caption.text().firstSentence(),
                caption.anchor(),
                pageOf,
                Type.sans(9.4, Type.INK),
                new double[] {0, 36},
                list);
        entry.above = 1.6;
        flow.add(entry);
      }
    }
  }

  /**
   * One line of a list, all of which is a link.
   *
   * @param indents of the number, and of the text from the number
   */
  private static Slab entry(
      String number,
      Text text,
      String anchor,
      ToIntFunction<String> pageOf,
      Type type,
      double[] indents,
      Tag list) {
    Tag link = list.add("TOCI").add("Link");
    double left = indents[0] + indents[1];
    Text unlinked =
        new Text(
            text.spans().stream()
                .map(span -> new Span(span.text(), span.styles(), "", "", span.formula()))
                .toList());
    Slab slab =
        new Slab(type.leading())
            .put(
                Slab.stack(Lines.set(Text.of(number + " "), type, Page.MEASURE, link)),
                indents[0],
                0);
    slab.put(
        Slab.stack(Lines.set(unlinked, type, Page.MEASURE - left - PAGE_COLUMN, link)), left, 0);
    Slab page =
        Slab.stack(
            Lines.set(
                Text.of(Integer.toString(pageOf.applyAsInt(anchor))),
                type.aligned(Type.Align.RIGHT),
                Page.MEASURE,
                link));
    slab.put(page, 0, slab.height - page.height);
    slab.items.add(
        new Item.Link(
            new Rectangle2D.Double(0, 0, Page.MEASURE, slab.height),
            "#" + anchor,
            (number + " " + text.plain()).strip(),
            link.leaf()));
    return slab;
  }

  /** Adds the running head and the page's number. */
  static void furnish(Page page, Document document, String number) {
    double left = page.left();
    double right = page.width() - left;
    double foot = page.height() - 40;
    if (!page.section.isEmpty()) {
      ornament(page, shortened(document.title()), left, 46, Mark.Anchor.START, Type.NOTE);
      ornament(page, shortened(page.section), right, 46, Mark.Anchor.END, Type.NOTE);
      page.items.add(Item.Print.rule(left, right, 52, 0.4, Color.LIGHT_GRAY));
    }
    ornament(page, number, right, foot, Mark.Anchor.END, Type.sans(9, Type.QUIET));
    ornament(
        page,
        document.about().simulated() ? Document.SIMULATED : "",
        left,
        foot,
        Mark.Anchor.START,
        Type.sans(9, Type.WARNING).bold());
  }

  private static String shortened(String head) {
    String text = Painter.printable(head);
    int length = Math.min(text.length(), 100);
    while (Type.NOTE.face().width(text.substring(0, length)) * Type.NOTE.size()
        > Page.MEASURE / 2 - 10) {
      length--;
    }
    return length == text.length() ? text : text.substring(0, length).strip() + "…";
  }

  private static void ornament(
      Page page, String text, double x, double y, Mark.Anchor anchor, Type type) {
    if (!text.isEmpty()) {
      page.items.add(
          Item.Print.ornament(
              new Mark.Lettering(
                  List.of(new Piece(text, type.face(), type.size(), 0)),
                  x,
                  y,
                  anchor,
                  false,
                  type.color())));
    }
  }
}
