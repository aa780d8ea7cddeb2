package org.pandalus.render.word;

import static java.util.stream.Collectors.joining;
import static org.pandalus.render.word.Ooxml.empty;
import static org.pandalus.render.word.Ooxml.tag;
import static org.pandalus.render.word.Ooxml.value;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandalus.document.Block;
import org.pandalus.document.Caption;
import org.pandalus.document.Document;
import org.pandalus.document.HouseStyle;
import org.pandalus.document.Span;
import org.pandalus.document.Table;
import org.pandalus.document.Text;
import org.pandalus.figure.draw.Fonts;
import org.pandalus.figure.draw.Xml;
import org.w3c.dom.Element;

/** Writes a document as a Word file. */
public final class WordRenderer {
  /** The comment of the zip file, which a word processor drops when it saves. */
  public static final String SIGNATURE = "Made with Pandalus, and not saved since";

  private static final String FOOTNOTES = "word/footnotes.xml";
  private static final double ROOM_FOR_A_CAPTION = 80;
  private static final double EQUATION_NUMBER = 50;

  private final Document document;
  private final Optional<Template> template;
  private final Parts parts = new Parts();
  private final Lists lists = new Lists();
  private final Styles styles;
  private final Sections sections;
  private final Targets targets;
  private final Spans spans;
  private final Grids grids;
  private final Artwork artwork;
  private boolean turned;

  /** Whether the paragraph that is being written leads into an equation. */
  private boolean introduces;

  /** What the next paragraph starts with, and how it is marked as an item of a list. */
  private String lead = "";

  private String marker = "";

  private WordRenderer(Document document) {
    this.document = document;
    template = document.style().word().map(file -> new Template(file.bytes()));
    styles =
        new Styles(
            template, document.style().word().map(HouseStyle.WordFile::styles).orElse(Map.of()));
    sections = new Sections(document, template, styles, parts);
    targets = new Targets(document);
    spans = new Spans(styles, targets, parts);
    grids = new Grids(styles, spans);
    artwork = new Artwork(parts, document.style().fonts());
  }

  /**
   * The bytes of the file.
   *
   * @throws IllegalArgumentException with the reason, if the document's template cannot serve
   */
  public static byte[] render(Document document) {
    WordRenderer writer = new WordRenderer(document);
    String body = writer.body();
    writer.footnotes();
    writer.definitions();
    return writer.parts.pack(
        Ooxml.part("w:document", tag("w:body", body)),
        document.title(),
        String.join(", ", document.about().authors()));
  }

  /**
   * Tries a template on an empty document.
   *
   * @throws IllegalArgumentException with the reason, if it cannot serve
   */
  public static void check(HouseStyle.WordFile template) {
    render(
        Document.untitled(
            List.of(), new HouseStyle(Optional.empty(), Fonts.BUNDLED, Optional.of(template))));
  }

  private String body() {
    Front front = new Front(document, styles, spans, targets, sections.width(false));
    StringBuilder out = new StringBuilder(front.title(artwork));
    List<Block> blocks = document.blocks();
    if (!document.brief() && !blocks.isEmpty()) {
      String contents = front.contents();
      out.append(sections.pageBreak(false))
          .append(contents.isEmpty() ? "" : contents + sections.pageBreak(false));
      turned = isTurned(blocks, 0);
    }
    for (int i = 0; i < blocks.size(); i++) {
      if (isTurned(blocks, i) != turned) {
        out.append(sections.pageBreak(turned));
        turned = !turned;
      }
      introduces =
          i + 1 < blocks.size()
              && blocks.get(i) instanceof Block.Paragraph
              && blocks.get(i + 1) instanceof Block.Equation;
      out.append(blocks.get(i).accept(new Paragraphs(Role.BODY, 0)));
    }
    return out.append(sections.end(turned)).toString();
  }

  /** A wide table stands on a turned page, with the headings straight above it. */
  private boolean isTurned(List<Block> blocks, int index) {
    int next = index;
    while (next < blocks.size() - 1 && blocks.get(next) instanceof Block.Heading) {
      next++;
    }
    return blocks.get(next) instanceof Table table && !grids.fits(table, sections.width(false));
  }

  private void footnotes() {
    spans.part = FOOTNOTES;
    StringBuilder notes = new StringBuilder();
    int id = -1;
    for (String rule : List.of("separator", "continuationSeparator")) {
      notes.append(
          tag(
              "w:footnote",
              tag("w:p", tag("w:r", empty("w:" + rule))),
              "w:type",
              rule,
              "w:id",
              id++));
    }
    for (Span.Note note : document.footnotes()) {
      lead = spans.footnoteMark(empty("w:footnoteRef")) + Ooxml.run(" ");
      notes.append(
          tag(
              "w:footnote",
              new Paragraphs(Role.FOOTNOTE, 0).all(note.blocks()),
              "w:id",
              note.number()));
    }
    parts.attach("footnotes", FOOTNOTES, Ooxml.part("w:footnotes", notes.toString()));
  }

  private void definitions() {
    parts.attach("styles", "word/styles.xml", styles.xml());
    Optional<String> numbering = template.flatMap(file -> file.ofKind("numbering"));
    template.ifPresent(
        file -> {
          numbering.ifPresent(name -> file.copy(name, parts));
          for (String kind : List.of("theme", "fontTable")) {
            file.ofKind(kind)
                .ifPresent(
                    name -> {
                      file.copy(name, parts);
                      parts.relate(Parts.DOCUMENT, kind, name);
                    });
          }
        });
    parts.attach(
        "numbering",
        numbering.orElse("word/numbering.xml"),
        lists.xml(template.flatMap(file -> numbering.map(file::xml)), styles));
    Set<String> switchedOn =
        template.flatMap(file -> file.ofKind("settings").map(file::xml)).stream()
            .flatMap(root -> Xml.children(root).stream())
            .filter(setting -> !setting.getAttribute("w:val").matches("0|false|off"))
            .map(Element::getLocalName)
            .collect(Collectors.toSet());
    String settings =
        Stream.of("mirrorMargins", "evenAndOddHeaders")
                .filter(switchedOn::contains)
                .map(name -> empty("w:" + name))
                .collect(joining())
            + (document.brief() ? "" : value("w:updateFields", true))
            + tag("w:footnotePr", empty("w:footnote", "w:id", -1) + empty("w:footnote", "w:id", 0))
            + tag(
                "w:compat",
                empty(
                    "w:compatSetting",
                    "w:name",
                    "compatibilityMode",
                    "w:uri",
                    "http://schemas.microsoft.com/office/word",
                    "w:val",
                    15));
    parts.attach("settings", "word/settings.xml", Ooxml.part("w:settings", settings));
  }

  /** Writes each kind of block, with its running text in one style and so many lists deep. */
  private final class Paragraphs implements Block.Visitor<String> {
    private final Role role;
    private final int depth;

    Paragraphs(Role role, int depth) {
      this.role = role;
      this.depth = depth;
    }

    String all(List<Block> blocks) {
      boolean bare = blocks.isEmpty() || !(blocks.get(0) instanceof Block.Paragraph);
      String first = bare && !(lead + marker).isEmpty() ? write(role, "", "") : "";
      return first + blocks.stream().map(block -> block.accept(this)).collect(joining());
    }

    private String write(Role style, String properties, String runs) {
      String indent =
          depth > 0 && marker.isEmpty() ? empty("w:ind", "w:left", Lists.INDENT * depth) : "";
      String xml = styles.paragraph(style, properties + marker + indent, lead + runs);
      lead = "";
      marker = "";
      return xml;
    }

    @Override
    public String heading(Block.Heading heading) {
      return styles.paragraph(
          Role.heading(heading.level()),
          lists.heading(heading),
          targets.mark(heading.anchor(), spans.label(heading.title(), false)));
    }

    @Override
    public String paragraph(Block.Paragraph paragraph) {
      return write(role, introduces ? empty("w:keepNext") : "", spans.prose(paragraph.text()));
    }

    @Override
    public String items(Block.Items list) {
      String mark = lists.start(list, Math.min(depth, Lists.DEEPEST));
      StringBuilder out = new StringBuilder();
      for (List<Block> item : list.items()) {
        marker = mark;
        out.append(new Paragraphs(role == Role.BODY ? Role.LIST : role, depth + 1).all(item));
      }
      return out.toString();
    }

    @Override
    public String aside(Block.Aside aside) {
      String title =
          aside.caution()
              ? write(Role.CAUTION, empty("w:keepNext"), spans.label(Text.of("Caution"), true))
              : "";
      return title
          + new Paragraphs(aside.caution() ? Role.CAUTION : Role.QUOTE, depth).all(aside.blocks());
    }

    @Override
    public String code(Block.Code code) {
      return write(
          Role.CODE,
          "",
          code.text().lines().map(Ooxml::run).collect(joining(tag("w:r", empty("w:br")))));
    }

    /**
     * Word displays an equation only in a paragraph of its own, so its number stands in a cell
     * beside it.
     */
    @Override
    public String equation(Block.Equation equation) {
      String formula =
          styles.paragraph(
              Role.EQUATION, value("w:jc", "center"), OfficeMath.displayed(equation.formula()));
      if (equation.number().isEmpty()) {
        return formula;
      }
      long[] widths = {
        Ooxml.twips(sections.width(turned) - EQUATION_NUMBER), Ooxml.twips(EQUATION_NUMBER)
      };
      String number =
          styles.paragraph(
              Role.EQUATION,
              value("w:jc", "right"),
              Ooxml.run("(")
                  + targets.numbered("Equation", equation.anchor(), equation.number())
                  + Ooxml.run(")"));
      String middle = value("w:vAlign", "center");
      return Grids.frame(
              "",
              widths,
              tag(
                  "w:tr",
                  Grids.cell(widths, 0, 1, middle, formula)
                      + Grids.cell(widths, 1, 2, middle, number)))
          + tag("w:p", tag("w:pPr", Ooxml.NO_HEIGHT));
    }

    @Override
    public String figure(Block.Figure figure) {
      String drawing =
          artwork.run(
              figure.drawing(),
              figure.caption().label(),
              figure.description(),
              sections.width(turned),
              sections.height(turned) - ROOM_FOR_A_CAPTION);
      return styles.paragraph(Role.FIGURE, empty("w:keepNext"), drawing)
          + caption(Role.FIGURE_CAPTION, "", "Figure", figure.caption());
    }

    @Override
    public String reference(Block.Reference reference) {
      return write(
          Role.REFERENCE,
          "",
          targets.mark(reference.anchor(), spans.label(reference.text(), false)));
    }

    @Override
    public String rule(Block.Rule rule) {
      return write(
          role,
          tag(
              "w:pBdr",
              empty("w:bottom", "w:val", "single", "w:sz", 4, "w:space", 1, "w:color", "C0C0C0")),
          "");
    }

    @Override
    public String table(Table table) {
      return caption(Role.TABLE_CAPTION, empty("w:keepNext"), "Table", table.caption())
          + grids.write(table, sections.width(turned));
    }

    private String caption(Role style, String properties, String sequence, Caption caption) {
      String label =
          caption.label().isEmpty()
              ? ""
              : targets.numbered(sequence, caption.anchor(), caption.label()) + Ooxml.run(". ");
      return label.isEmpty() && caption.text().isEmpty()
          ? ""
          : styles.paragraph(style, properties, label + spans.label(caption.text(), false));
    }
  }
}
