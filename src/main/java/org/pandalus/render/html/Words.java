package org.pandalus.render.html;

import java.util.EnumMap;
import java.util.Map;
import org.pandalus.document.Span;
import org.pandalus.document.Text;
import org.pandalus.document.Trace;
import org.pandalus.figure.draw.Label;
import org.pandalus.figure.draw.Svg;
import org.pandalus.figure.math.Formula;

/** Writes spans as HTML. */
final class Words {
  private static final Map<Span.Style, String> TAGS =
      new EnumMap<>(
          Map.of(
              Span.Style.INSERTED,
              "ins",
              Span.Style.DELETED,
              "del",
              Span.Style.BOLD,
              "strong",
              Span.Style.ITALIC,
              "em",
              Span.Style.CODE,
              "code",
              Span.Style.SUBSCRIPT,
              "sub",
              Span.Style.SUPERSCRIPT,
              "sup",
              Span.Style.STRUCK,
              "s"));

  private final Traces traces;

  Words(Traces traces) {
    this.traces = traces;
  }

  String of(Text text) {
    return of(text, "0");
  }

  /** A table's numbers take the focus when tapped, but are too many to be stops for the Tab key. */
  String inCell(Text text) {
    return of(text, "-1");
  }

  private String of(Text text, String tabIndex) {
    StringBuilder out = new StringBuilder();
    for (Span span : text.spans()) {
      Formula formula = span.formula();
      String html =
          formula != null ? inline(formula) : span.isBreak() ? "<br>" : Svg.escape(span.text());
      if (span.note() != null) {
        html =
            "<a id=\"mark-"
                + html
                + "\" href=\"#note-"
                + html
                + "\" role=\"doc-noteref\">"
                + html
                + "</a>";
      }
      Trace trace = span.trace();
      if (trace != null) {
        html =
            "<span class=\"v\" tabindex=\""
                + tabIndex
                + "\""
                + traces.attributes(trace)
                + ">"
                + html
                + "</span>";
      }
      html = span.styles().isEmpty() ? html : styled(html, span);
      out.append(
          span.link().isEmpty()
              ? html
              : "<a href=\"" + Svg.escape(span.link()) + "\">" + html + "</a>");
    }
    return out.toString();
  }

  private static String styled(String html, Span span) {
    String styled = html;
    for (Map.Entry<Span.Style, String> tag : TAGS.entrySet()) {
      if (span.is(tag.getKey())) {
        styled = "<" + tag.getValue() + ">" + styled + "</" + tag.getValue() + ">";
      }
    }
    return styled;
  }

  private static String inline(Formula formula) {
    if (formula.asText().isEmpty()) {
      return drawn(formula);
    }
    StringBuilder out = new StringBuilder("<span class=\"math\">");
    for (Label.Part part : formula.asText().parts()) {
      String html =
          part.italic() ? "<i>" + Svg.escape(part.text()) + "</i>" : Svg.escape(part.text());
      html = part.bold() ? "<strong>" + html + "</strong>" : html;
      out.append(
          switch (part.level()) {
            case BASE -> html;
            case SUBSCRIPT -> "<sub>" + html + "</sub>";
            case SUPERSCRIPT -> "<sup>" + html + "</sup>";
          });
    }
    return out.append("</span>").toString();
  }

  static String drawn(Formula formula) {
    String style =
        " style=\"width:"
            + Svg.number(formula.drawing().width() / Formula.SIZE)
            + "em;vertical-align:-"
            + Svg.number(formula.depth() / Formula.SIZE)
            + "em\"";
    return Svg.of(formula.drawing(), "", formula.tex(), style);
  }
}
