package org.pandalus.render.pdf;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandalus.document.Block;
import org.pandalus.document.Caption;
import org.pandalus.document.Document;
import org.pandalus.document.HouseStyle;
import org.pandalus.document.Table;
import org.pandalus.document.Text;
import org.pandalus.figure.draw.Mark;
import org.pandalus.figure.draw.Piece;
import org.pandalus.result.About;

/** The title page and the lists of sections, tables and figures. */
final class FrontMatter {
  private static final double PAGE_COLUMN = 26;
  private static final double BELOW_LOGO = 16;

  /** The fewest entries of a list that may stand on a page of their own. */
  private static final int ENTRIES_KEPT_TOGETHER = 6;

  /** What each entry gives up, in points, where that saves a page. */
  private static final double TIGHTER = 1.6;

  private final Document document;
  private final Tag tag;
  private final Type body;

  FrontMatter(Document document, Tag tag) {
    this.document = document;
    this.tag = tag;
    body = Type.body(document.style().fonts());
  }

  Page titlePage() {
    Page page = new Page(false, "");
    page.add(new Slab(120), 0);
    title(30).forEach(slab -> page.add(slab, 0));
    Slab imprint =
        paragraph(
            "Made with Pandalus "
                + document.about().version()
                + ". Every result is computed from the declared inputs.",
            body.sans(9, Type.QUIET),
            0);
    page.add(imprint, page.room() - imprint.height);
    return page;
  }

  /** The title, and the lines that go with it. */
  List<Slab> title(double size) {
    About about = document.about();
    Slab rule = new Slab(2);
    rule.above = 0.6 * size;
    rule.items.add(Item.Print.rule(0, Page.MEASURE, 1, 1.4, Type.ACCENT));
    return Stream.of(
            logo(),
            paragraph(document.title(), body.sans(size, Type.ACCENT).bold(), 0),
            paragraph(document.subtitle(), body.sans(0.55 * size, Type.INK), 0.2 * size),
            rule,
            paragraph(
                about.simulated() ? Document.SIMULATED : "",
                body.sans(12, Type.WARNING).bold(),
                0.5 * size),
            paragraph(String.join(", ", about.authors()), body.sans(12, Type.INK), 0.5 * size),
            paragraph(about.date(), body.sans(12, Type.INK), 0.4 * size),
            paragraph(about.credit(), body.sans(10, Type.QUIET), 0.6 * size))
        .filter(slab -> slab.height > 0)
        .toList();
  }

  private Slab logo() {
    Slab slab = new Slab(0);
    document
        .style()
        .drawnLogo()
        .ifPresent(
            logo -> {
              slab.height = logo.height() + BELOW_LOGO;
              slab.items.add(
                  new Item.Print(
                      logo.marks(),
                      0,
                      0,
                      1,
                      0,
                      tag.add("Figure").described(HouseStyle.LOGO_DESCRIPTION).leaf()));
            });
    return slab;
  }

  private Slab paragraph(String text, Type type, double above) {
    Slab slab =
        Slab.stack(
            text.isEmpty()
                ? List.of()
                : Lines.set(Text.of(text), type, Page.MEASURE, tag.add("P")));
    slab.above = above;
    return slab;
  }

  List<Page> contents(ToIntFunction<String> pageOf) {
    List<Slab> flow = new ArrayList<>();
    List<Block.Heading> headings = document.contents();
    if (!headings.isEmpty()) {
      flow.add(heading("Contents"));
      Tag list = tag.add("TOC");
      Map<String, Set<String>> alike =
          headings.stream()
              .map(Block.Heading::number)
              .collect(Collectors.groupingBy(FrontMatter::stem, Collectors.toSet()));
      for (Block.Heading heading : headings) {
        boolean top = heading.level() == 1;
        Type type = top ? body.sans(9.8, Type.INK).bold() : body.sans(9.4, Type.INK);
        Set<String> numbers = Objects.requireNonNull(alike.get(stem(heading.number())));
        double hang = Math.max(top ? 26 : 32, widest(numbers, type));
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
        "Tables", document.numberedTables().stream().map(Table::caption).toList(), pageOf, flow);
    captions(
        "Figures",
        document.all(Block.Figure.class).stream().map(Block.Figure::caption).toList(),
        pageOf,
        flow);
    return paginate(flow);
  }

  /** Numbers that differ in their last letter alone are given the same room. */
  private static String stem(String number) {
    return number.substring(0, Math.max(0, number.length() - 1));
  }

  private static double widest(Set<String> numbers, Type type) {
    return numbers.stream().mapToDouble(number -> type.face().width(number + "   ")).max().orElse(0)
        * type.size();
  }

  /** Sets the lists tighter if that saves a page, and else carries several entries to the last. */
  static List<Page> paginate(List<Slab> entries) {
    int last = entries.size() - 1;
    entries
        .subList(Math.max(0, last + 1 - ENTRIES_KEPT_TOGETHER), Math.max(0, last))
        .forEach(entry -> entry.keep = true);
    List<Page> usual = Paginator.paginate(entries);
    entries.forEach(entry -> entry.above -= TIGHTER);
    List<Page> tight = Paginator.paginate(entries);
    return tight.size() < usual.size() ? tight : usual;
  }

  private Slab heading(String title) {
    return new Typesetter(body.fonts()).heading(new Block.Heading(1, "", "", Text.of(title)), tag);
  }

  private void captions(
      String title, List<Caption> captions, ToIntFunction<String> pageOf, List<Slab> flow) {
    if (!captions.isEmpty()) {
      flow.add(heading(title));
      Tag list = tag.add("TOC");
      for (Caption caption : captions) {
        String number = caption.label().substring(caption.label().indexOf('\u00a0') + 1);
        Slab entry =
            entry(
                number,
                caption.text().firstSentence(),
                caption.anchor(),
                pageOf,
                body.sans(9.4, Type.INK),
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
  private Slab entry(
      String number,
      Text text,
      String anchor,
      ToIntFunction<String> pageOf,
      Type type,
      double[] indents,
      Tag list) {
    Tag link = list.add("TOCI").add("Link");
    double left = indents[0] + indents[1];

    Slab slab =
        new Slab(type.leading())
            .put(
                Slab.stack(Lines.set(Text.of(number + " "), type, Page.MEASURE, link)),
                indents[0],
                0);
    slab.put(
        Slab.stack(Lines.set(text.repeated(), type, Page.MEASURE - left - PAGE_COLUMN, link)),
        left,
        0);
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
  void furnish(Page page, String number) {
    double left = page.left();
    double right = page.width() - left;
    double foot = page.height() - 40;
    if (!page.section.isEmpty()) {
      ornament(page, shortened(document.title()), left, 46, Mark.Anchor.START, body.note());
      ornament(page, shortened(page.section), right, 46, Mark.Anchor.END, body.note());
      page.items.add(Item.Print.rule(left, right, 52, 0.4, Color.LIGHT_GRAY));
    }
    ornament(page, number, right, foot, Mark.Anchor.END, body.sans(9, Type.QUIET));
    ornament(
        page,
        document.about().simulated() ? Document.SIMULATED : "",
        left,
        foot,
        Mark.Anchor.START,
        body.sans(9, Type.WARNING).bold());
  }

  private String shortened(String head) {
    String text = body.fonts().printable(head);
    int length = Math.min(text.length(), 100);
    while (body.note().face().width(text.substring(0, length)) * body.note().size()
        > Page.MEASURE / 2 - 10) {
      length--;
    }
    return length == text.length() ? text : text.substring(0, length).strip() + "…";
  }

  private void ornament(Page page, String text, double x, double y, Mark.Anchor anchor, Type type) {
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
