package org.pandalus.render.word;

import static org.pandalus.render.word.Ooxml.empty;
import static org.pandalus.render.word.Ooxml.tag;

import java.util.List;
import java.util.stream.Stream;
import org.pandalus.document.Block;
import org.pandalus.document.Caption;
import org.pandalus.document.Document;
import org.pandalus.document.HouseStyle;
import org.pandalus.document.Table;
import org.pandalus.document.Text;
import org.pandalus.result.About;

/** The title, and the lists of sections, tables and figures. */
record Front(Document document, Styles styles, Spans spans, Targets targets, double measure) {
  private static final int ABOVE_TITLE = 2400;
  private static final String TAB = tag("w:r", empty("w:tab"));

  private record Entry(Role role, String anchor, String number, Text text) {}

  String title(Artwork artwork) {
    About about = document.about();
    String drop = document.brief() ? "" : empty("w:spacing", "w:before", ABOVE_TITLE);
    String logo =
        document
            .style()
            .drawnLogo()
            .map(
                drawing ->
                    styles.paragraph(
                        Role.BYLINE,
                        drop,
                        artwork.run(
                            drawing, "Logo", HouseStyle.LOGO_DESCRIPTION, measure, measure)))
            .orElse("");
    return logo
        + styles.paragraph(Role.TITLE, logo.isEmpty() ? drop : "", Ooxml.run(document.title()))
        + line(Role.SUBTITLE, document.subtitle())
        + line(Role.NOTICE, about.simulated() ? Document.SIMULATED : "")
        + line(Role.BYLINE, String.join(", ", about.authors()))
        + line(Role.BYLINE, about.date())
        + line(Role.BYLINE, about.credit());
  }

  private String line(Role role, String words) {
    return words.isEmpty() ? "" : styles.paragraph(role, "", Ooxml.run(words));
  }

  String contents() {
    List<Entry> headings =
        document.contents().stream()
            .map(
                heading ->
                    new Entry(
                        heading.level() == 1 ? Role.CONTENTS_1 : Role.CONTENTS_2,
                        heading.anchor(),
                        heading.number(),
                        heading.title().repeated()))
            .toList();
    return list("Contents", "\\o \"1-" + Document.DEEPEST_IN_CONTENTS + "\"", headings)
        + captions("Table", document.numberedTables().stream().map(Table::caption))
        + captions("Figure", document.all(Block.Figure.class).stream().map(Block.Figure::caption));
  }

  private String captions(String sequence, Stream<Caption> captions) {
    return list(
        sequence + "s",
        "\\c \"" + sequence + "\"",
        captions
            .map(
                caption ->
                    new Entry(
                        Role.LIST_OF_CAPTIONS,
                        caption.anchor(),
                        caption.label() + ".",
                        caption.text().firstSentence()))
            .toList());
  }

  /** A TOC field. Only the program that lays out the pages can give their numbers. */
  private String list(String title, String switches, List<Entry> entries) {
    StringBuilder out =
        new StringBuilder(line(Role.CONTENTS_HEADING, entries.isEmpty() ? "" : title));
    String stop =
        tag(
            "w:tabs",
            empty("w:tab", "w:val", "right", "w:leader", "dot", "w:pos", Ooxml.twips(measure)));
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      String bookmark = targets.name(entry.anchor());
      String words =
          Ooxml.run(entry.number().isEmpty() ? "" : entry.number() + "\u2002")
              + spans.label(entry.text(), false)
              + TAB
              + Ooxml.field("PAGEREF " + bookmark + " \\h", "");
      out.append(
          styles.paragraph(
              entry.role(),
              stop,
              (i == 0 ? Ooxml.fieldStart("TOC " + switches + " \\h") : "")
                  + tag("w:hyperlink", words, "w:anchor", bookmark)
                  + (i == entries.size() - 1 ? Ooxml.fieldMark("end") : "")));
    }
    return out.toString();
  }
}
