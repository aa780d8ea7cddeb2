package org.pandalus.figure.math;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pandalus.figure.draw.Drawing;
import org.pandalus.figure.draw.Label;

/**
 * A formula ready to print.
 *
 * @param drawing set at {@link #SIZE} points
 * @param depth how far the drawing hangs below the baseline
 * @param asText the same formula as styled text, where letters and scripts are enough; else empty
 */
public record Formula(String tex, Drawing drawing, double depth, Label asText) {
  public static final double SIZE = 10.5;
  private static final int LONGEST = 4000;
  private static final Pattern LIBERTY =
      Pattern.compile(
          "\\\\(text(?:rm|it|bf)?|operatorname|math(?:rm|it)(?= ?"
              + TexParser.PLAIN_WORDS.pattern()
              + "))"
              + " ?\\{[^}]*\\}|\\\\(?:[A-Za-z]+|.)|[%#]");

  /**
   * Sets some TeX.
   *
   * @throws IllegalArgumentException with the reason, if it cannot be set
   */
  public static Formula of(String tex, boolean display) {
    if (tex.length() > LONGEST) {
      throw new IllegalArgumentException("it is longer than " + LONGEST + " characters");
    }
    Term term = TexParser.parse(tex);
    Box box = new MathLayout(SIZE, display).set(term);
    double margin = 0.08 * SIZE;
    Box placed = new Box().put(box, margin, box.ascent + margin);
    Drawing drawing =
        new Drawing(
            box.width + 2 * margin, box.ascent + box.depth + 2 * margin, List.copyOf(placed.marks));
    List<Label.Part> parts = new ArrayList<>();
    boolean plain = !display && flatten(term, Label.Level.BASE, parts);
    return new Formula(
        tex.strip().replaceAll("\\s+", " "),
        drawing,
        box.depth + margin,
        plain ? new Label(List.copyOf(parts)) : Label.NONE);
  }

  /** The formula's structure, for a format that sets mathematics itself. */
  public Term term() {
    return TexParser.parse(tex);
  }

  /** The TeX without the liberties that are allowed here, so that LaTeX and Pandoc read it too. */
  public String standardTex() {
    String standard =
        LIBERTY
            .matcher(tex)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        switch (found.group()) {
                          case "%", "#" -> "\\" + found.group();
                          case "\\logit", "\\var" ->
                              "\\operatorname{" + found.group().substring(1) + "}";
                          case "\\bm" -> "\\boldsymbol";
                          default ->
                              found.group(1) == null
                                  ? found.group()
                                  : found.group().replaceAll("(?<!\\\\)[%#&_$]", "\\\\$0");
                        }));
    return term() instanceof Term.Grid
        ? "\\begin{aligned} " + standard + " \\end{aligned}"
        : standard;
  }

  /** The text of a command that stands for one symbol, such as {@code delta}. */
  public static Optional<String> symbol(String command) {
    return Symbols.command(command) instanceof Term.Symbol symbol
        ? Optional.of(symbol.text())
        : Optional.empty();
  }

  private static boolean flatten(Term term, Label.Level level, List<Label.Part> parts) {
    if (term instanceof Term.Symbol symbol) {
      add(parts, new Label.Part(symbol.text(), symbol.italic(), symbol.bold(), level));
      return true;
    } else if (term instanceof Term.Space space) {
      add(parts, new Label.Part(space.ems() > 0 ? "\u00a0" : "", false, level));
      return true;
    } else if (term instanceof Term.Row row) {
      for (int i = 0; i < row.terms().size(); i++) {
        if (level == Label.Level.BASE && Term.spaceBefore(row.terms(), i) > 0) {
          add(parts, new Label.Part("\u00a0", false, level));
        }
        if (!flatten(row.terms().get(i), level, parts)) {
          return false;
        }
      }
      return true;
    } else if (term instanceof Term.Scripts scripts && level == Label.Level.BASE) {
      Term below = scripts.below();
      Term above = scripts.above();
      return (below == null || above == null)
          && flatten(scripts.base(), level, parts)
          && (below == null || flatten(below, Label.Level.SUBSCRIPT, parts))
          && (above == null || flatten(above, Label.Level.SUPERSCRIPT, parts));
    }
    return false;
  }

  private static void add(List<Label.Part> parts, Label.Part part) {
    Label.Part last = parts.isEmpty() ? null : parts.get(parts.size() - 1);
    if (last != null && last.with(part.text()).equals(part)) {
      parts.set(parts.size() - 1, last.with(last.text() + part.text()));
    } else {
      parts.add(part);
    }
  }
}
