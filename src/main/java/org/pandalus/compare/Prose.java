package org.pandalus.compare;

import com.vladsch.flexmark.ast.Heading;
import com.vladsch.flexmark.ast.Image;
import com.vladsch.flexmark.ast.Paragraph;
import com.vladsch.flexmark.ext.tables.TablesExtension;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.ast.TextCollectingVisitor;
import java.util.ArrayList;
import java.util.List;

/** The headings and paragraphs of a report's Markdown, without its tables and pictures. */
final class Prose {
  private static final Parser PARSER =
      Parser.builder().extensions(List.of(TablesExtension.create())).build();

  /** The section in which a report compares itself with another would only repeat the diff. */
  private static final String OWN_COMPARISON = "Changes since the previous assessment";

  private static final int SECTION_LEVEL = 2;

  private Prose() {}

  static List<Redline.Paragraph> of(String markdown) {
    List<Redline.Paragraph> paragraphs = new ArrayList<>();
    String section = "";
    boolean skipping = false;
    for (Node node : PARSER.parse(markdown).getDescendants()) {
      if (node instanceof Heading
          || (node instanceof Paragraph && node.getFirstChildAny(Image.class) == null)) {
        String text =
            new TextCollectingVisitor().collectAndGetText(node).strip().replaceAll("\\s+", " ");
        section = node instanceof Heading ? text : section;
        if (node instanceof Heading heading && heading.getLevel() <= SECTION_LEVEL) {
          skipping = text.endsWith(OWN_COMPARISON);
        }
        if (!text.isEmpty() && !skipping) {
          paragraphs.add(new Redline.Paragraph(section, text));
        }
      }
    }
    return paragraphs;
  }
}
