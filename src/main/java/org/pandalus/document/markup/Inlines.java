package org.pandalus.document.markup;

import com.vladsch.flexmark.ast.AutoLink;
import com.vladsch.flexmark.ast.Emphasis;
import com.vladsch.flexmark.ast.HardLineBreak;
import com.vladsch.flexmark.ast.Link;
import com.vladsch.flexmark.ast.SoftLineBreak;
import com.vladsch.flexmark.ast.StrongEmphasis;
import com.vladsch.flexmark.ast.TextBase;
import com.vladsch.flexmark.util.ast.Node;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pandalus.document.Span;
import org.pandalus.document.TemplateProblem;
import org.pandalus.document.Text;
import org.pandalus.figure.draw.Label;
import org.pandalus.figure.math.Formula;

/** Turns marked-up words into spans. */
public final class Inlines {
  private static final Pattern EMPHASIS =
      Pattern.compile(
          "\\*\\*([^*\\s](?:[^*]*[^*\\s])?)\\*\\*|\\*([^*\\s](?:[^*]*[^*\\s])?)\\*|`([^`]+)`");
  private static final Pattern SAFE_LINK = Pattern.compile("(?i)(https?://|mailto:)[!-~]+");

  private final Draft draft;
  private final Function<String, List<Span>> references;
  private final List<Span> spans = new ArrayList<>();
  private final Set<Span.Style> styles = EnumSet.noneOf(Span.Style.class);
  private String link = "";

  Inlines(Draft draft, Function<String, List<Span>> references) {
    this.draft = draft;
    this.references = references;
  }

  /** Words given to a tag, as lettering for a chart. */
  public static Label label(String marked, Draft draft) {
    List<Label.Part> parts = new ArrayList<>();
    for (Span span :
        new Inlines(draft, written -> List.of(Span.of(written))).attribute(marked).spans()) {
      Formula formula = span.formula();
      boolean lettered = formula != null && !formula.asText().isEmpty();
      parts.addAll(
          formula != null && lettered
              ? formula.asText().parts()
              : List.of(new Label.Part(span.text(), span.is(Span.Style.ITALIC), Label.Level.BASE)));
    }
    return new Label(List.copyOf(parts));
  }

  /** Words given to a tag, in which only asterisks and backticks are Markdown. */
  Text attribute(String written) {
    if (written.chars().noneMatch(c -> "*`$@\\{}\n\t".indexOf(c) >= 0)) {
      words(written.strip());
      return new Text(List.copyOf(spans));
    }
    String marked = Syntax.mark(written.strip().replaceAll("\\s+", " "), draft);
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
      } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
        words(" ");
      } else if (node instanceof TextBase) {
        children(node);
      } else {
        words(node.getChars().unescape());
      }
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
    link = SAFE_LINK.matcher(Marks.plain(address)).matches() ? Marks.plain(address) : "";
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
      add(Marks.restore(marked.substring(done, at - 1)), "", null);
      int end = marked.indexOf(Marks.END, at);
      if (mark >= Marks.INSERTED) {
        redline(mark);
      } else if (end >= 0) {
        bracketed(mark, marked.substring(at, end));
        at = end + 1;
      }
      done = at;
    }
    add(Marks.restore(marked.substring(done)), "", null);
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
          Marks.restore(inside.substring(origin + 1)),
          null);
    } else if (mark == Marks.FORMULA) {
      Formula formula = formula(Marks.restore(inside), false, draft);
      add(formula.tex(), "", formula);
    } else if (mark == Marks.REFERENCE) {
      references
          .apply(Marks.restore(inside))
          .forEach(
              span -> spans.add(new Span(span.text(), Set.copyOf(styles), span.link(), "", null)));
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
    return "This formula cannot be set: " + reason.getMessage() + ". For a dollar sign, write \\$.";
  }

  private void add(String text, String origin, @Nullable Formula formula) {
    if (text.isEmpty()) {
      return;
    }
    String whole = Marks.clean(text);
    Span last = spans.isEmpty() ? null : spans.get(spans.size() - 1);
    if (last != null
        && origin.isEmpty()
        && formula == null
        && last.equals(new Span(last.text(), styles, link, "", null))) {
      whole = spans.remove(spans.size() - 1).text() + whole;
    }
    spans.add(
        new Span(
            whole.contains("  ") ? whole.replaceAll(" +", " ") : whole,
            Set.copyOf(styles),
            link,
            origin,
            formula));
  }
}
