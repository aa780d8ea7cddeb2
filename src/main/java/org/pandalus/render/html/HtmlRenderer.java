package org.pandalus.render.html;

import java.util.Base64;
import java.util.List;
import java.util.Locale;
import org.pandalus.document.Block;
import org.pandalus.document.Caption;
import org.pandalus.document.Document;
import org.pandalus.document.HouseStyle;
import org.pandalus.document.Span;
import org.pandalus.document.Table;
import org.pandalus.document.Text;
import org.pandalus.figure.Chart;
import org.pandalus.figure.draw.Drawing;
import org.pandalus.figure.draw.Resources;
import org.pandalus.figure.draw.Svg;
import org.pandalus.result.About;

/** Writes a document as HTML. */
public final class HtmlRenderer implements Block.Visitor<StringBuilder> {
  private static final String STYLE = fonts() + Resources.text(HtmlRenderer.class, "report.css");

  private final StringBuilder out = new StringBuilder();

  private final Traces traces = new Traces();
  private final Words words = new Words(traces);

  private HtmlRenderer() {}

  public static String render(Document document) {
    HtmlRenderer page = new HtmlRenderer();
    page.out.append(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        """);
    page.out
        .append("<title>")
        .append(Svg.escape(document.title()))
        .append("</title>\n<link rel=\"icon\" href=\"data:,\">\n<style>\n")
        .append(STYLE)
        .append("</style>\n</head>\n<body>\n");
    page.title(document);
    page.contents(document);
    page.out.append("<main>\n");
    document.blocks().forEach(block -> block.accept(page));
    page.footnotes(document.footnotes());
    page.out
        .append("</main>\n<footer>Made with Pandalus ")
        .append(Svg.escape(document.about().version()))
        .append(
            ". Click or tap a number, or reach it with the keys, to see where it comes"
                + " from.</footer>\n")
        .append(page.traces.script())
        .append("</body>\n</html>\n");
    return page.out.toString();
  }

  private static String fonts() {
    StringBuilder css = new StringBuilder();
    for (String family : List.of("Source Serif 4", "Source Sans 3")) {
      for (String cut :
          List.of(
              "latin-400-normal",
              "latin-400-italic",
              "latin-600-normal",
              "latin-600-italic",
              "greek-400-normal",
              "greek-400-italic")) {
        String[] parts = cut.split("-", -1);
        byte[] font =
            Resources.bytes(
                HtmlRenderer.class,
                family.toLowerCase(Locale.ROOT).replace(' ', '-') + "-" + cut + ".woff2");
        css.append("@font-face{font-family:'")
            .append(family)
            .append("';font-weight:")
            .append(parts[1])
            .append(";font-style:")
            .append(parts[2]);
        css.append(parts[0].equals("greek") ? ";unicode-range:U+370-3FF" : "")
            .append(";src:url(data:font/woff2;base64,")
            .append(Base64.getEncoder().encodeToString(font))
            .append(")}\n");
      }
    }
    return css.toString();
  }

  private void title(Document document) {
    About about = document.about();
    out.append("<header>\n");
    document
        .style()
        .drawnLogo()
        .ifPresent(
            logo ->
                out.append(artwork(logo, "", HouseStyle.LOGO_DESCRIPTION, "logo")).append('\n'));
    line("p", "simulated", about.simulated() ? Document.SIMULATED : "");
    line("h1", "title", document.title());
    line("p", "subtitle", document.subtitle());
    line("p", "byline", String.join(", ", about.authors()));
    line("p", "byline", about.date());
    line("p", "credit", about.credit());
    out.append("</header>\n");
  }

  private void line(String tag, String role, String text) {
    out.append(
        text.isEmpty()
            ? ""
            : "<" + tag + " class=\"" + role + "\">" + Svg.escape(text) + "</" + tag + ">\n");
  }

  private void contents(Document document) {
    out.append("<nav aria-label=\"Contents\">\n<details open><summary>Contents</summary><ul>\n");
    for (Block.Heading heading : document.contents()) {
      entry("l" + heading.level(), heading.anchor(), heading.number(), heading.title());
    }
    out.append("</ul></details>\n");
    captions("Tables", document.numberedTables().stream().map(Table::caption).toList());
    captions(
        "Figures", document.all(Block.Figure.class).stream().map(Block.Figure::caption).toList());
    out.append("</nav>\n");
  }

  private void captions(String title, List<Caption> captions) {
    if (!captions.isEmpty()) {
      out.append("<details><summary>").append(title).append("</summary><ul>\n");
      captions.forEach(
          caption ->
              entry("caption", caption.anchor(), caption.label(), caption.text().firstSentence()));
      out.append("</ul></details>\n");
    }
  }

  private void entry(String role, String anchor, String number, Text text) {
    out.append("<li class=\"")
        .append(role)
        .append("\"><a href=\"#")
        .append(anchor)
        .append("\">")
        .append(number(number))
        .append(Svg.escape(text.plain()))
        .append("</a></li>\n");
  }

  private static String number(String number) {
    return number.isEmpty() ? "" : "<span class=\"number\">" + Svg.escape(number) + "</span> ";
  }

  static String id(String anchor) {
    return anchor.isEmpty() ? "" : " id=\"" + anchor + "\"";
  }

  private String caption(Caption caption) {
    return number(caption.label().isEmpty() ? "" : caption.label() + ".")
        + words.of(caption.text());
  }

  @Override
  public StringBuilder heading(Block.Heading heading) {
    String tag = "h" + Math.min(6, heading.level() + 1);
    return out.append('<')
        .append(tag)
        .append(id(heading.anchor()))
        .append('>')
        .append(number(heading.number()))
        .append(words.of(heading.title()))
        .append("</")
        .append(tag)
        .append(">\n");
  }

  @Override
  public StringBuilder paragraph(Block.Paragraph paragraph) {
    return out.append("<p>").append(words.of(paragraph.text())).append("</p>\n");
  }

  @Override
  public StringBuilder items(Block.Items list) {
    out.append(list.ordered() ? "<ol start=\"" + list.start() + "\">\n" : "<ul>\n");
    list.items().forEach(item -> within("<li>", item, "</li>\n"));
    return out.append(list.ordered() ? "</ol>\n" : "</ul>\n");
  }

  @Override
  public StringBuilder aside(Block.Aside aside) {
    return aside.caution()
        ? within(
            "<div class=\"caution\" role=\"note\"><p class=\"number\">Caution</p>\n",
            aside.blocks(),
            "</div>\n")
        : within("<blockquote>", aside.blocks(), "</blockquote>\n");
  }

  @Override
  public StringBuilder code(Block.Code code) {
    return out.append("<pre><code>").append(Svg.escape(code.text())).append("</code></pre>\n");
  }

  @Override
  public StringBuilder equation(Block.Equation equation) {
    return out.append("<div class=\"equation\"")
        .append(id(equation.anchor()))
        .append("><div>")
        .append(Words.drawn(equation.formula()))
        .append("</div>")
        .append(
            equation.number().isEmpty()
                ? ""
                : "<span>(" + Svg.escape(equation.number()) + ")</span>")
        .append("</div>\n");
  }

  @Override
  public StringBuilder figure(Block.Figure figure) {
    String anchor = figure.caption().anchor();
    return out.append("<figure")
        .append(id(anchor))
        .append(">\n")
        .append(artwork(figure.drawing(), anchor, figure.description(), "picture"))
        .append("\n<figcaption>")
        .append(caption(figure.caption()))
        .append("</figcaption>\n</figure>\n");
  }

  /**
   * A picture keeps its share of the width of the text. In an img, an SVG cannot reach the page.
   */
  private static String artwork(Drawing drawing, String anchor, String description, String role) {
    return drawing
        .picture()
        .map(
            picture ->
                "<img class=\""
                    + role
                    + "\" alt=\""
                    + Svg.escape(description)
                    + "\" style=\"width:"
                    + Svg.number(100 * drawing.width() / Chart.WIDTH)
                    + "%\" src=\""
                    + picture.dataAddress()
                    + "\">")
        .orElseGet(
            () ->
                "<div class=\"scroll\" tabindex=\"0\" role=\"group\" aria-label=\"Chart\""
                    + Traces.readings(drawing)
                    + ">"
                    + Svg.of(drawing, anchor, description, " class=\"chart\"")
                    + "</div>");
  }

  @Override
  public StringBuilder reference(Block.Reference reference) {
    return out.append("<p class=\"reference\"")
        .append(id(reference.anchor()))
        .append('>')
        .append(words.of(reference.text()))
        .append("</p>\n");
  }

  @Override
  public StringBuilder rule(Block.Rule rule) {
    return out.append("<hr>\n");
  }

  @Override
  public StringBuilder table(Table table) {
    new HtmlTable(out, words).write(table, caption(table.caption()));
    return out;
  }

  private void footnotes(List<Span.Note> notes) {
    if (!notes.isEmpty()) {
      out.append("<section class=\"footnotes\" aria-label=\"Footnotes\"><ol>\n");
      for (Span.Note note : notes) {
        within(
            "<li value=\"" + note.number() + "\" id=\"note-" + note.number() + "\">",
            note.blocks(),
            "<a href=\"#mark-" + note.number() + "\">Back to the text</a></li>\n");
      }
      out.append("</ol></section>\n");
    }
  }

  private StringBuilder within(String open, List<Block> blocks, String close) {
    out.append(open);
    blocks.forEach(block -> block.accept(this));
    return out.append(close);
  }
}
