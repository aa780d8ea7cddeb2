package org.pandalus.document.markup;

import com.vladsch.flexmark.ast.AutoLink;
import com.vladsch.flexmark.ast.Emphasis;
import com.vladsch.flexmark.ast.HardLineBreak;
import com.vladsch.flexmark.ast.HtmlInline;
import com.vladsch.flexmark.ast.Image;
import com.vladsch.flexmark.ast.ImageRef;
import com.vladsch.flexmark.ast.Link;
import com.vladsch.flexmark.ast.LinkRef;
import com.vladsch.flexmark.ast.MailLink;
import com.vladsch.flexmark.ast.RefNode;
import com.vladsch.flexmark.ast.SoftLineBreak;
import com.vladsch.flexmark.ast.StrongEmphasis;
import com.vladsch.flexmark.ast.TextBase;
import com.vladsch.flexmark.util.ast.Node;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pandalus.document.Span;
import org.pandalus.document.TemplateProblem;
import org.pandalus.document.Text;
import org.pandalus.document.Trace;
import org.pandalus.figure.draw.Label;
import org.pandalus.figure.math.Formula;

/** Turns marked-up words into spans. */
public final class Inlines {
  private static final Pattern EMPHASIS =
      Pattern.compile(
          "\\*\\*([^*\\s](?:[^*]*[^*\\s])?)\\*\\*|\\*([^*\\s](?:[^*]*[^*\\s])?)\\*|`([^`]+)`");

  /** An address on the web, or a file's path from the report. */
  private static final Pattern SAFE_LINK =
      Pattern.compile("(?i)(https?://|ftp://|mailto:).+|[^/\\\\#:][^:\\\\]*");

  private static final Pattern MARKUP = Pattern.compile("[*`$@\\\\{}\n\t~^<\\]]");
  private static final Pattern HTML_TAG = Pattern.compile("(?s)</?[A-Za-z].*");

  /** What words refer to, elsewhere in their document. */
  interface Context {
    /** The words and link for a key, cited in some way. */
    Span reference(Syntax.Citation form, String key);

    Span footnote(String name);

    /** The address that a reference link stands for. */
    default Optional<String> address(RefNode link) {
      return Optional.empty();
    }

    /** The anchor of a label such as {@code sec:status}. */
    default Optional<String> anchor(String label) {
      return Optional.empty();
    }

    /** What stands in the text for a picture that has become a figure. */
    default Optional<Span> picture(Node image) {
      return Optional.empty();
    }
  }

  /** Within a chart, words can refer to nothing. */
  private record Lettering(Draft draft) implements Context {
    @Override
    public Span reference(Syntax.Citation form, String key) {
      return asWritten("@" + key);
    }

    @Override
    public Span footnote(String name) {
      return asWritten(draft.writtenNote(name));
    }

    Span asWritten(String written) {
      draft.warnOf(
          written,
          "A footnote, a reference or a built-up formula cannot stand inside a chart, and is"
              + " printed as written. Move it to the caption.");
      return Span.of(written);
    }
  }

  private final Draft draft;
  private final Context context;
  private final List<Span> spans = new ArrayList<>();
  private final Set<Span.Style> styles = EnumSet.noneOf(Span.Style.class);
  private String link = "";

  Inlines(Draft draft, Context context) {
    this.draft = draft;
    this.context = context;
  }

  /** Words given to a tag, as lettering for a chart. */
  public static Label label(String marked, Draft draft) {
    List<Label.Part> parts = new ArrayList<>();
    Lettering context = new Lettering(draft);
    for (Span span : new Inlines(draft, context).attribute(marked).spans()) {
      Formula formula = span.formula();
      boolean lettered = formula != null && !formula.asText().isEmpty();
      if (formula != null && !lettered) {
        context.asWritten("$" + formula.tex() + "$");
      }
      parts.addAll(
          formula != null && lettered
              ? formula.asText().parts()
              : List.of(
                  new Label.Part(
                      span.isBreak() ? " " : span.text(),
                      span.is(Span.Style.ITALIC),
                      span.level())));
    }
    return new Label(List.copyOf(parts));
  }

  /** Words given to a tag, in which only asterisks and backticks are Markdown. */
  Text attribute(String written) {
    if (!MARKUP.matcher(written).find()) {
      words(written.strip());
      return new Text(List.copyOf(spans));
    }
    String marked = Syntax.mark(written.strip().replaceAll("\\s+", " "), draft);
    if (marked.contains("](")) {
      draft.warnOf(
          written,
          "A link or a picture cannot stand in a tag's quotes, and is printed as written. Move it"
              + " to the text.");
    }
    Matcher emphasis = EMPHASIS.matcher(marked);
    int done = 0;
    while (emphasis.find()) {
      words(marked.substring(done, emphasis.start()));
      int group = emphasis.group(1) != null ? 1 : emphasis.group(2) != null ? 2 : 3;
      styled(
          List.of(Span.Style.BOLD, Span.Style.ITALIC, Span.Style.CODE).get(group - 1),
          () -> words(emphasis.group(group)));
      done = emphasis.end();
    }
    words(marked.substring(done));
    return new Text(List.copyOf(spans));
  }

  Text of(Node parent) {
    children(parent);
    return new Text(List.copyOf(spans));
  }

  private void children(Node parent) {
    for (Node node : parent.getChildren()) {
      if (node instanceof Emphasis || node instanceof StrongEmphasis) {
        styled(
            node instanceof Emphasis ? Span.Style.ITALIC : Span.Style.BOLD, () -> children(node));
      } else if (node instanceof com.vladsch.flexmark.ast.Code code) {
        styled(Span.Style.CODE, () -> words(code.getText().toString()));
      } else if (node instanceof Link target) {
        linked(target.getUrl().unescape(), () -> children(node));
      } else if (node instanceof AutoLink target) {
        linked(target.getText().toString(), () -> words(target.getText().toString()));
      } else if (node instanceof MailLink target) {
        linked("mailto:" + target.getText(), () -> words(target.getText().toString()));
      } else if (node instanceof Image || node instanceof ImageRef) {
        context.picture(node).ifPresentOrElse(this::add, () -> words(node.getChars().unescape()));
      } else if (node instanceof LinkRef target) {
        referred(target);
      } else if (node instanceof HardLineBreak && isTyped(node)) {
        spans.add(Span.BREAK);
      } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
        words(" ");
      } else if (node instanceof HtmlInline && HTML_TAG.matcher(node.getChars()).matches()) {
        if (!node.getChars().startsWith("</")) {
          draft.warnOf(
              node.getChars().toString(),
              "HTML other than <sub>, <sup> and <br> is printed as written. Use Markdown, or write"
                  + " \\< to keep it so.");
        }
        words(node.getChars().unescape());
      } else if (node instanceof TextBase) {
        children(node);
      } else {
        words(node.getChars().unescape());
      }
    }
  }

  private boolean isTyped(Node lineBreak) {
    Node before = lineBreak.getPrevious();
    return lineBreak.getChars().startsWith("\\")
        || (before != null && draft.typesBreakAfter(before.getChars().trimEnd().lastChar()));
  }

  private void referred(LinkRef target) {
    Optional<String> address = context.address(target);
    if (address.isPresent()) {
      linked(address.get(), () -> children(target));
    } else if (target.isReferenceTextCombined() && !target.isDummyReference()) {
      words("[");
      children(target);
      words("]");
    } else {
      draft.warnOf(
          target.getChars().toString(),
          "No address is defined for this link, so it is printed as written. Add a line such as ["
              + Marks.plain(target.getReference().toString())
              + "]: https://example.org");
      words(target.getChars().unescape());
    }
  }

  private void styled(Span.Style style, Runnable inside) {
    boolean added = styles.add(style);
    inside.run();
    if (added) {
      styles.remove(style);
    }
  }

  private void linked(String address, Runnable inside) {
    String plain = Marks.plain(address).strip().replace(" ", "%20");
    link =
        SAFE_LINK.matcher(plain).matches()
            ? plain
            : context.anchor(plain.replaceFirst("^#", "")).map(anchor -> "#" + anchor).orElse("");
    if (link.isEmpty()) {
      draft.warnOf(
          address,
          "The link to '"
              + plain
              + "' is left out, and its words are kept. Give a web or mail address, a path from the"
              + " report, or a label such as #sec:status.");
    }
    inside.run();
    link = "";
  }

  private void words(String marked) {
    int done = 0;
    int at = 0;
    while (at < marked.length()) {
      char mark = marked.charAt(at++);
      if (mark < Marks.VALUE || mark > Marks.END_REDLINE) {
        continue;
      }
      add(Marks.restore(marked.substring(done, at - 1)), null, null);
      int end = marked.indexOf(Marks.END, at);
      if (mark >= Marks.INSERTED) {
        redline(mark);
      } else if (mark == Marks.BREAK) {
        spans.add(Span.BREAK);
      } else if (mark > Marks.BREAK) {
        Span.Style style =
            mark == Marks.SUBSCRIPT
                ? Span.Style.SUBSCRIPT
                : mark == Marks.SUPERSCRIPT ? Span.Style.SUPERSCRIPT : Span.Style.STRUCK;
        if (!styles.remove(style)) {
          styles.add(style);
        }
      } else if (end >= 0) {
        bracketed(mark, marked.substring(at, end));
        at = end + 1;
      }
      done = at;
    }
    add(Marks.restore(marked.substring(done)), null, null);
  }

  private void redline(char mark) {
    styles.removeAll(List.of(Span.Style.INSERTED, Span.Style.DELETED));
    if (mark != Marks.END_REDLINE) {
      styles.add(mark == Marks.INSERTED ? Span.Style.INSERTED : Span.Style.DELETED);
    }
  }

  private void bracketed(char mark, String inside) {
    int origin = inside.indexOf(Marks.ORIGIN);
    if (mark == Marks.VALUE && origin >= 0) {
      add(
          Marks.restore(inside.substring(0, origin)),
          draft.traceAt(inside.substring(origin + 1)).orElse(null),
          null);
    } else if (mark == Marks.FORMULA) {
      Formula formula = formula(Marks.restore(inside), false, draft);
      add(formula.tex(), null, formula);
    } else if (mark == Marks.REFERENCE) {
      String[] formAndKey = Marks.restore(inside).split("@", 2);
      add(context.reference(Syntax.Citation.valueOf(formAndKey[0]), formAndKey[1]));
    } else if (mark == Marks.NOTE) {
      spans.add(context.footnote(Marks.restore(inside)));
    } else if (mark == Marks.BLOCK) {
      throw new TemplateProblem(
          draft.find("$$", 0)
              + ": A figure, table or displayed equation stands inside a caption or a cell. Move it"
              + " to a paragraph of its own.");
    }
  }

  static Formula formula(String tex, boolean display, Draft draft) {
    try {
      return Formula.of(tex, display);
    } catch (IllegalArgumentException e) {
      throw new TemplateProblem(
          draft.find(display ? tex.strip() : "$" + tex + "$", 0) + ": " + badFormula(e));
    }
  }

  public static String badFormula(IllegalArgumentException reason) {
    boolean meantAsTex = String.valueOf(reason.getMessage()).contains("\\");
    return "This formula cannot be set: "
        + reason.getMessage()
        + (meantAsTex
            ? ". The manual's page on writing lists the TeX that can."
            : ". For a dollar sign, write \\$.");
  }

  private void add(Span linked) {
    spans.add(new Span(linked.text(), Set.copyOf(styles), linked.link(), null));
  }

  private void add(String text, @Nullable Trace trace, @Nullable Formula formula) {
    if (text.isEmpty()) {
      return;
    }
    String whole = Normalizer.normalize(Marks.clean(text).replace('\n', ' '), Normalizer.Form.NFC);
    Span last = spans.isEmpty() ? null : spans.get(spans.size() - 1);
    if (last != null
        && !last.isBreak()
        && trace == null
        && formula == null
        && last.trace() == null
        && last.formula() == null
        && last.note() == null
        && last.link().equals(link)
        && last.styles().equals(styles)) {
      whole = spans.remove(spans.size() - 1).text() + whole;
    }
    spans.add(
        new Span(
            whole.contains("  ") ? whole.replaceAll(" +", " ") : whole,
            styles.isEmpty() ? Set.of() : Set.copyOf(styles),
            link,
            trace,
            formula,
            null));
  }
}
