package org.pandalus.document.markup;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What templates add to Markdown: formulas, references, citations and quoted facts. */
public final class Syntax {
  /** A label or a citation key. Its hyphens may have come from a value, and so be protected. */
  private static final String NAME = "[A-Za-z0-9](?:[\\w\\-\ue02d\ue05f]*[A-Za-z0-9])?";

  private static final String KEY = "@[A-Za-z](?:[\\w:\\-\ue02d\ue05f]*[A-Za-z0-9])?";

  /** Each construct, after those that hide one: code, and a sign behind a backslash. */
  public static final Pattern TOKEN =
      Pattern.compile(
          "(?=[`\\\\$\\[@{}])(?:(?<code>(?s:```.*?```)|`[^`\\n]+`)|(?<escaped>\\\\[\\\\$@`{}])"
              + "|\\$\\$(?<display>[^$]+)\\$\\$(?:\\s*\\{#eq:(?<label>"
              + NAME
              + ")\\})?"
              + "|\\$(?<inline>[^$\\s](?:[^$\\n]*[^$\\s\\\\])?)\\$(?!\\d)"
              + "|(?<reference>\\["
              + KEY
              + "[^\\[\\]]{0,400}\\]|(?<![\\w/@.])"
              + KEY
              + ")"
              + "|(?<quote>\\{\\{|\\}\\}))");

  /** One key and what follows it, within a reference. */
  public static final Pattern CITED = Pattern.compile("(" + KEY + ")([^;\\]]*)");

  static final Pattern HEADING_LABEL =
      Pattern.compile("\\s*\\{(?:#sec:(" + NAME + "))?\\s*(-)?\\}\\s*$");

  private Syntax() {}

  public static boolean isLabel(String id) {
    return id.matches(NAME);
  }

  /** Whether a key such as {@code fig:biomass} names a part of the document, not a cited work. */
  public static boolean isCrossReference(String key) {
    return key.matches("(sec|fig|tab|eq):.*");
  }

  /** Markdown in which each construct is a mark that the parser leaves alone. */
  static String mark(String markdown, Draft draft) {
    Matcher token = TOKEN.matcher(markdown);
    StringBuilder out = new StringBuilder();
    while (token.find()) {
      token.appendReplacement(out, "");
      if (token.group("display") != null) {
        String label = Objects.requireNonNullElse(token.group("label"), "");
        out.append(
            draft.declare(
                new Declared.Equation("", Marks.plain(label), tex(token.group("display")))));
      } else if (token.group("inline") != null) {
        out.append(Marks.FORMULA)
            .append(Marks.protect(tex(token.group("inline"))))
            .append(Marks.END);
      } else if (token.group("reference") != null) {
        out.append(Marks.REFERENCE)
            .append(Marks.protect(Marks.plain(token.group())))
            .append(Marks.END);
      } else if (token.group("escaped") != null) {
        out.append(Marks.protect(token.group().substring(1)));
      } else if (token.group("code") != null) {
        out.append(token.group());
      }
    }
    return token.appendTail(out).toString();
  }

  /** A value inside a formula is set as text, so that its commas and unit keep their spacing. */
  private static String tex(String marked) {
    return Marks.plain(
        marked
            .replace(String.valueOf(Marks.VALUE), "\\text{")
            .replace(String.valueOf(Marks.END), Marks.END + "}"));
  }
}
