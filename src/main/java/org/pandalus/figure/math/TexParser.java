package org.pandalus.figure.math;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pandalus.figure.math.Term.Role;

/** Reads TeX into terms. It defines no macros and reads no files, so any input is safe. */
final class TexParser {
  private static final int DEEPEST = 30;
  private static final Pattern ROW_END = Pattern.compile("[}&]|\\\\\\\\|\\\\(right|end)(?![a-z])");
  private static final Pattern NAME = Pattern.compile("[A-Za-z]+|.", Pattern.DOTALL);

  private final String tex;
  private int at;
  private int depth;

  private TexParser(String tex) {
    this.tex = tex;
  }

  static Term parse(String tex) {
    TexParser parser = new TexParser(tex);
    Term term = parser.grid(true);
    if (parser.more()) {
      throw new IllegalArgumentException("nothing opens the " + tex.substring(parser.at).strip());
    }
    return term;
  }

  private Term grid(boolean aligned) {
    List<List<Term>> rows = new ArrayList<>();
    do {
      List<Term> cells = new ArrayList<>();
      do {
        cells.add(row());
      } while (take("&"));
      rows.add(cells);
    } while (take("\\\\") && more() && !tex.startsWith("\\end", at));
    boolean single = rows.size() == 1 && rows.get(0).size() == 1;
    return single ? rows.get(0).get(0) : new Term.Grid(rows, aligned);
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
      case "hat", "widehat", "bar", "overline", "tilde", "dot" -> new Term.Accent(name, term());
      case "text", "mathrm", "textrm" -> new Term.Symbol(words(), Role.ORDINARY, false);
      case "mathit", "textit" -> new Term.Symbol(words(), Role.ORDINARY, true);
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
    for (String known : List.of("(", ")", "[", "]", "|", ".", "\\{", "\\}")) {
      if (take(known)) {
        return known.replace("\\", "");
      }
    }
    throw new IllegalArgumentException("\\left and \\right take one of ( ) [ ] \\{ \\} | .");
  }

  private Term environment(String name) {
    if (!name.equals("aligned") && !name.equals("cases")) {
      throw new IllegalArgumentException("the environments are aligned and cases, not " + name);
    }
    Term grid = grid(name.equals("aligned"));
    expect("\\end{" + name + "}");
    return name.equals("cases") ? new Term.Fence("{", grid, ".") : grid;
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
