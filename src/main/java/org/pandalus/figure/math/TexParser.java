package org.pandalus.figure.math;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pandalus.figure.math.Term.Role;

/** Reads TeX into terms. It defines no macros and reads no files, so any input is safe. */
final class TexParser {
  private static final int DEEPEST = 30;
  private static final Pattern ROW_END = Pattern.compile("[}&]|\\\\\\\\|\\\\(right|end)(?![a-z])");
  private static final Pattern NAME = Pattern.compile("[A-Za-z]+|.", Pattern.DOTALL);

  private static final Pattern LENGTH = Pattern.compile("\\[ *-?[\\d.]+ *[a-z]{2} *\\]");

  /** A group with no command or script in it. */
  static final Pattern PLAIN_WORDS = Pattern.compile("\\{[^{}\\\\^_]*+\\}");

  /** Each environment, with the brackets that stand around it. */
  private static final Map<String, String> ENVIRONMENTS =
      new TreeMap<>(
          Map.of(
              "aligned", "", "array", "", "cases", "{.", "matrix", "", "pmatrix", "()", "bmatrix",
              "[]", "Bmatrix", "{}", "vmatrix", "||", "Vmatrix", "‖‖"));

  private final String tex;
  private int at;
  private int depth;

  private TexParser(String tex) {
    this.tex = tex;
  }

  static Term parse(String tex) {
    TexParser parser = new TexParser(tex);
    Term term = parser.grid(Term.Grid.ALIGNED);
    if (parser.more()) {
      throw new IllegalArgumentException("nothing opens the " + tex.substring(parser.at).strip());
    }
    return term;
  }

  private Term grid(String alignment) {
    List<List<Term>> rows = new ArrayList<>();
    do {
      List<Term> cells = new ArrayList<>();
      do {
        cells.add(row());
      } while (take("&"));
      rows.add(cells);
    } while (takeRowBreak() && more() && !tex.startsWith("\\end", at));
    boolean single = rows.size() == 1 && rows.get(0).size() == 1;
    return single ? rows.get(0).get(0) : new Term.Grid(rows, alignment);
  }

  /** Rows have one spacing, so a length such as [2pt] after the break is passed over. */
  private boolean takeRowBreak() {
    if (!take("\\\\")) {
      return false;
    }
    Matcher length = LENGTH.matcher(tex).region(at, tex.length());
    at = length.lookingAt() ? length.end() : at;
    return true;
  }

  private Term row() {
    List<Term> terms = new ArrayList<>();
    while (more() && !ROW_END.matcher(tex).region(at, tex.length()).lookingAt()) {
      boolean bare = tex.charAt(at) == '_' || tex.charAt(at) == '^';
      Term base = bare ? new Term.Row(List.of()) : term();
      Term below = take("_") ? term() : null;
      Term above = take("^") ? term() : null;
      below = below == null && take("_") ? term() : below;
      terms.add(below == null && above == null ? base : new Term.Scripts(base, below, above));
    }
    return new Term.Row(terms);
  }

  private Term term() {
    if (!more() || "}_^&".indexOf(tex.charAt(at)) >= 0) {
      throw new IllegalArgumentException("a symbol or {group} is missing at character " + (at + 1));
    }
    if (++depth > DEEPEST) {
      throw new IllegalArgumentException("it is nested more than " + DEEPEST + " deep");
    }
    Term term;
    if (take("{")) {
      term = row();
      expect("}");
    } else if (take("\\")) {
      term = command(name());
    } else {
      term = take("~") ? new Term.Space(0.25) : Symbols.character(tex.charAt(at++));
    }
    depth--;
    return term;
  }

  private Term command(String name) {
    return switch (name) {
      case "frac", "dfrac", "tfrac" -> new Term.Fraction(term(), term());
      case "sqrt" -> root();
      case "hat", "widehat", "bar", "overline", "tilde", "dot", "vec" ->
          new Term.Accent(name, term());
      case "mathrm" -> slanted(false);
      case "mathit" -> slanted(true);
      case "text", "textrm" -> new Term.Symbol(words(), Role.ORDINARY, false);
      case "textit" -> new Term.Symbol(words(), Role.ORDINARY, true);
      case "textbf" -> new Term.Symbol(words(), Role.ORDINARY, false, true);
      case "mathbf" -> bold(term(), false);
      case "boldsymbol", "bm" -> bold(term(), true);
      case "operatorname" -> new Term.Symbol(words(), Role.FUNCTION, false);
      case "left" -> fence();
      case "begin" -> environment(words());
      default -> {
        Term symbol = Symbols.command(name);
        if (symbol == null) {
          throw new IllegalArgumentException("\\" + name + " is not a command that can be set");
        }
        yield symbol;
      }
    };
  }

  /** Plain words keep their spaces, and anything else is mathematics. */
  private Term slanted(boolean italic) {
    return more() && PLAIN_WORDS.matcher(tex).region(at, tex.length()).lookingAt()
        ? new Term.Symbol(words(), Role.ORDINARY, italic)
        : restyled(
            term(), symbol -> new Term.Symbol(symbol.text(), symbol.role(), italic, symbol.bold()));
  }

  /** A term with each symbol in bold, and upright unless it may keep its slant. */
  private static Term bold(Term term, boolean slanted) {
    return restyled(
        term,
        symbol -> new Term.Symbol(symbol.text(), symbol.role(), slanted && symbol.italic(), true));
  }

  private static Term restyled(Term term, UnaryOperator<Term.Symbol> style) {
    UnaryOperator<Term> each = part -> restyled(part, style);
    if (term instanceof Term.Symbol symbol) {
      return style.apply(symbol);
    } else if (term instanceof Term.Row row) {
      return new Term.Row(row.terms().stream().map(each).toList());
    } else if (term instanceof Term.Scripts scripts) {
      return new Term.Scripts(
          each.apply(scripts.base()),
          scripts.below() == null ? null : each.apply(scripts.below()),
          scripts.above() == null ? null : each.apply(scripts.above()));
    } else if (term instanceof Term.Fraction fraction) {
      return new Term.Fraction(each.apply(fraction.above()), each.apply(fraction.below()));
    } else if (term instanceof Term.Root root) {
      return new Term.Root(each.apply(root.inside()));
    } else if (term instanceof Term.Accent accent) {
      return new Term.Accent(accent.command(), each.apply(accent.inside()));
    } else if (term instanceof Term.Fence fence) {
      return new Term.Fence(fence.open(), each.apply(fence.inside()), fence.close());
    } else if (term instanceof Term.Grid grid) {
      return new Term.Grid(
          grid.rows().stream().map(row -> row.stream().map(each).toList()).toList(),
          grid.alignment());
    }
    return term;
  }

  private Term root() {
    if (take("[")) {
      throw new IllegalArgumentException("\\sqrt takes no index; write a power such as x^{1/3}");
    }
    return new Term.Root(term());
  }

  private Term fence() {
    String open = delimiter();
    Term inside = row();
    expect("\\right");
    return new Term.Fence(open, inside, delimiter());
  }

  private String delimiter() {
    if (take("\\|")) {
      return "‖";
    }
    for (String known : List.of("(", ")", "[", "]", "|", ".", "\\{", "\\}")) {
      if (take(known)) {
        return known.replace("\\", "");
      }
    }
    throw new IllegalArgumentException("\\left and \\right take one of ( ) [ ] \\{ \\} | \\| .");
  }

  private Term environment(String name) {
    String brackets = ENVIRONMENTS.get(name);
    if (brackets == null) {
      throw new IllegalArgumentException(
          "the environments are " + String.join(", ", ENVIRONMENTS.keySet()) + ", not " + name);
    }
    String alignment =
        switch (name) {
          case "aligned" -> Term.Grid.ALIGNED;
          case "cases" -> "l";
          case "array" -> words().replace("\u00a0", "");
          default -> "c";
        };
    if (!alignment.matches("[lcr]+")) {
      throw new IllegalArgumentException("the columns of an array are l, c and r, with no rules");
    }
    Term grid = grid(alignment);
    expect("\\end{" + name + "}");
    return brackets.isEmpty()
        ? grid
        : new Term.Fence(brackets.substring(0, 1), grid, brackets.substring(1));
  }

  private String words() {
    expect("{");
    int end = tex.indexOf('}', at);
    if (end < 0) {
      throw new IllegalArgumentException("a } is missing");
    }
    String words = tex.substring(at, end);
    at = end + 1;
    return words.replaceAll("\\\\([%$#&_ ])", "$1").replaceAll("\\s", "\u00a0");
  }

  private String name() {
    Matcher name = NAME.matcher(tex).region(at, tex.length());
    if (!name.lookingAt()) {
      throw new IllegalArgumentException("it ends with a backslash");
    }
    at = name.end();
    return name.group();
  }

  private boolean more() {
    while (at < tex.length() && Character.isWhitespace(tex.charAt(at))) {
      at++;
    }
    return at < tex.length();
  }

  private boolean take(String text) {
    boolean there = more() && tex.startsWith(text, at);
    at += there ? text.length() : 0;
    return there;
  }

  private void expect(String text) {
    if (!take(text)) {
      throw new IllegalArgumentException("a " + text + " is missing");
    }
  }
}
