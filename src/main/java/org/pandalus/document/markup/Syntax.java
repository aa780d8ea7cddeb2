package org.pandalus.document.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What templates add to Markdown: formulas, references, citations and quoted facts. */
public final class Syntax {
  /** A label or a citation key. Its hyphens may have come from a value, and so be protected. */
  private static final String NAME = "[A-Za-z0-9](?:[\\w\\-\ue02d\ue05f]*[A-Za-z0-9])?";

  private static final String WORD = "\\p{L}(?:[\\p{L}\\w:\\-\ue02d\ue05f]*[\\p{L}0-9])?";

  /** As in Pandoc, a work's key may hold single stops, and any other key stands in braces. */
  private static final String KEY =
      "@(?:(?=(?:sec|fig|tab|eq):)"
          + WORD
          + "|"
          + WORD
          + "(?:[.+][\\p{L}0-9](?:[\\p{L}\\w:\\-]*[\\p{L}0-9])?){0,9}|\\{[\\p{L}\\w:.+/-]++\\})";

  private static final String CODE = "(?s:```.*?```)|(?sm:^~~~.*?^~~~)|`[^`\\n]+`";

  /** As in Pandoc, a subscript or a superscript holds no bare space. A value may. */
  private static final String SCRIPT = "(?:\ue100[^\ue102]*+\ue102|\\\\ |[^\\s~^|])++";

  /** The dollar signs of "$5 to $${price}" open no formula, but those of "$10^3$${catch}" do. */
  private static final String NO_PRICES =
      "(?!(?!\\d++\\^(?:\\d|\\{-?\\d++\\})\\$)\ue100?\\d[^$\\\\\\n]*+\\$\ue100\\d)";

  /** What puts a line inside lists, quotations and a footnote. */
  private static final Pattern CONTAINERS =
      Pattern.compile("(?:[ \\t>]|(?:[-+*]|\\d{1,9}[.)]) |\\[\\^[^\\[\\]\\s]++\\]:){0,99}+");

  /** Each construct, after those that hide one: code, an address, and a sign behind a backslash. */
  public static final Pattern TOKEN =
      Pattern.compile(
          "(?=[`\\\\$\\[@{}~^<h])(?:(?<code>"
              + CODE
              + ")|(?<escaped>\\\\[\\\\$@`{}~^<])"
              + "|(?<address>https?://(?:[^\\s<>|^`\\\\()\\[\\]]++|\\([^\\s()]*+\\))++)"
              + "|(?<comment><#--(?s:.{0,2000}?)-->)"
              + "|\\$\\$(?<display>[^$]+)\\$\\$(?:\\s*\\{#eq:(?<label>"
              + NAME
              + ")\\})?"
              + "|\\$"
              + NO_PRICES
              + "(?<inline>[^$\\s](?:[^$\\n]*[^$\\s\\\\])?)\\$(?!\\d)"
              + "|(?<!\\\\)\\[\\^(?<note>[^\\[\\]\\s]++)\\]"
              + "|\\^\\[(?<inlineNote>(?:[^\\[\\]]++|\\[[^\\[\\]]*+\\])++)\\]"
              + "|(?<reference>(?<![!\\\\])\\[(?:[^\\[\\]@]{0,200}\\s)?-?"
              + KEY
              + "[^\\[\\]]{0,400}\\](?!\\(|\\[[^@^])"
              + "|(?<![\\w/@.])(?<key>"
              + KEY
              + ")(?:(?<!(?:sec|fig|tab|eq):[\\w-]{1,80})"
              + " \\[(?<locator>[^\\[\\]@^]{1,80})\\](?![(\\[:]))?)|~~(?<struck>[^\\s~](?:[^~\\n"
              + "|]*[^\\s~|])?)~~|~(?<low>"
              + SCRIPT
              + ")~|\\^(?<high>"
              + SCRIPT
              + ")\\^"
              + "|(?i:<(?<tag>su[bp])>(?<tagged>[^<\\n|]*+)</\\k<tag>>|(?<br><br ?/?>))"
              + "|(?<quote>\\{\\{|\\}\\}))");

  /** One key within a reference, and the minus sign that leaves its author out. */
  public static final Pattern CITED = Pattern.compile("(?<![\\w/@.])-?(" + KEY + ")");

  private static final Pattern COMMENT =
      Pattern.compile(
          CODE + "|<#--(?s:.*?)(?:-->|\\z)|(?<!\\\\)<!--(?s:.*?)(?:(?<comment>-->)|\\z)");
  private static final Pattern TABLE_RULE = Pattern.compile("(?=.*\\|)(?=.*-)[\\s>]*+[-:| \\t]++");

  static final Pattern HEADING_LABEL =
      Pattern.compile("\\s*\\{(?:#sec:(" + NAME + "))?\\s*(-|\\.unnumbered)?\\}\\s*$");

  private Syntax() {}

  public static boolean isLabel(String id) {
    return id.matches(NAME);
  }

  /** A key without its sign and any braces. */
  public static String key(String written) {
    return written.replaceAll("[@{}]", "");
  }

  /** Whether a key such as {@code fig:biomass} names a part of the document, not a cited work. */
  public static boolean isCrossReference(String key) {
    return key.matches("(sec|fig|tab|eq):.*");
  }

  /** A template with each HTML comment as an empty one of FreeMarker's, so that offsets hold. */
  static String withoutComments(String template) {
    if (!template.contains("<!--")) {
      return template;
    }
    StringBuilder out = new StringBuilder(template);
    Matcher found = COMMENT.matcher(template);
    while (found.find()) {
      if (found.group("comment") != null) {
        out.replace(
            found.start(),
            found.end() - 3,
            "<#--"
                + template.substring(found.start() + 4, found.end() - 3).replaceAll("[^\n]", " "));
      }
    }
    return out.toString();
  }

  /** Markdown with a blank line above each table that stands straight under text, as GFM allows. */
  static String tablesApart(String markdown) {
    String[] lines = markdown.split("\n", -1);
    boolean fenced = false;
    for (int i = 0; i < lines.length; i++) {
      fenced ^= lines[i].stripLeading().startsWith("```") || lines[i].startsWith("~~~");
      if (!fenced
          && i > 1
          && !lines[i - 2].isBlank()
          && TABLE_RULE.matcher(lines[i]).matches()
          && lines[i - 1].contains("|")
          && !lines[i - 2].stripLeading().startsWith("|")) {
        lines[i - 1] = lines[i].replaceFirst("[-:|].*", "") + "\n" + lines[i - 1];
      }
    }
    return String.join("\n", lines);
  }

  /** Markdown in which each construct is a mark that the parser leaves alone. */
  static String mark(String markdown, Draft draft) {
    Matcher token = TOKEN.matcher(markdown);
    StringBuilder out = new StringBuilder();
    int lastQuoteEnd = markdown.lastIndexOf("}}");
    boolean quoting = false;
    while (token.find()) {
      token.appendReplacement(out, "");
      if (token.group("quote") != null) {
        boolean opens = token.group().equals("{{");
        out.append((opens ? token.start() < lastQuoteEnd : quoting) ? "" : token.group());
        quoting = opens;
        continue;
      }
      boolean defines =
          token.group("note") != null
              && markdown.startsWith(":", token.end())
              && markdown
                  .substring(markdown.lastIndexOf('\n', token.start()) + 1, token.start())
                  .isBlank();
      String marked = defines ? token.group() : marked(token, draft);
      out.append(
          token.group("display") == null ? marked : inPlace(marked, markdown, token.start()));
    }
    return token.appendTail(out).toString();
  }

  /** A block that stays inside whatever holds the line on which it starts. */
  private static String inPlace(String block, String markdown, int start) {
    Matcher containers =
        CONTAINERS.matcher(markdown).region(markdown.lastIndexOf('\n', start) + 1, start);
    String prefix = containers.lookingAt() ? containers.group() : "";
    String indent = prefix.replaceAll("\\[.*?\\]: ?", "    ").replaceAll("[^>\\t]", " ");
    boolean startsItem = containers.end() == start && !indent.equals(prefix);
    return (startsItem ? block.stripLeading() : block).replace("\n", "\n" + indent);
  }

  private static String marked(Matcher token, Draft draft) {
    if (token.group("display") != null) {
      String label = Objects.requireNonNullElse(token.group("label"), "");
      return draft.declare(
          new Declared.Equation("", Marks.plain(label), tex(token.group("display"))));
    } else if (token.group("inline") != null) {
      return bracketed(Marks.FORMULA, tex(token.group("inline")));
    } else if (token.group("note") != null) {
      return bracketed(Marks.NOTE, token.group("note"));
    } else if (token.group("inlineNote") != null) {
      return bracketed(Marks.NOTE, draft.inlineNote(token.group("inlineNote")));
    } else if (token.group("locator") != null) {
      return bracketed(Marks.REFERENCE, Citation.OPEN + "@" + key(token.group("key")))
          + Marks.protect(", ")
          + mark(token.group("locator"), draft)
          + Marks.protect(")");
    } else if (token.group("key") != null) {
      return bracketed(Marks.REFERENCE, Citation.IN_TEXT + "@" + key(token.group("key")));
    } else if (token.group("reference") != null) {
      return citations(token.group().substring(1, token.group().length() - 1), draft);
    } else if (token.group("struck") != null) {
      return Marks.STRUCK + mark(token.group("struck"), draft) + Marks.STRUCK;
    } else if (token.group("escaped") != null) {
      return Marks.protect(token.group().substring(1));
    } else if (token.group("address") != null) {
      return token.group().replace("{{", "").replace("}}", "");
    } else if (token.group("br") != null) {
      return String.valueOf(Marks.BREAK);
    }
    char level =
        token.group("low") != null || "sub".equalsIgnoreCase(token.group("tag"))
            ? Marks.SUBSCRIPT
            : Marks.SUPERSCRIPT;
    return Stream.of("low", "high", "tagged")
        .map(token::group)
        .filter(Objects::nonNull)
        .findFirst()
        .map(script -> level + mark(script.replace("\\ ", "\u00a0"), draft) + level)
        .orElse(token.group("code") != null ? token.group() : "");
  }

  /** The ways in which a work is cited. Each stands before the key, inside a reference's mark. */
  enum Citation {
    /** "Mohn (1999)". */
    IN_TEXT,
    /** "Mohn (1999", for a locator to follow. */
    OPEN,
    /** "Mohn 1999". */
    IN_BRACKETS,
    /** "1999". */
    YEAR
  }

  /** Citations in brackets. The words before and after each key are Markdown like any other. */
  private static String citations(String inside, Draft draft) {
    List<String> items = new ArrayList<>();
    for (String item : inside.split(";", -1)) {
      Matcher cited = CITED.matcher(item);
      items.add(
          !cited.find()
              ? mark(item.strip(), draft)
              : mark(item.substring(0, cited.start()).stripLeading(), draft)
                  + bracketed(
                      Marks.REFERENCE,
                      (cited.group().startsWith("-") ? Citation.YEAR : Citation.IN_BRACKETS)
                          + "@"
                          + key(cited.group(1)))
                  + mark(item.substring(cited.end()).stripTrailing(), draft));
    }
    return Marks.protect("(") + String.join("; ", items).replace('\n', ' ') + Marks.protect(")");
  }

  private static String bracketed(char mark, String inside) {
    return mark + Marks.protect(Marks.plain(inside)) + Marks.END;
  }

  /** A value inside a formula is set as text, so that its commas and unit keep their spacing. */
  private static String tex(String marked) {
    return Marks.plain(
        marked
            .replace(String.valueOf(Marks.VALUE), "\\text{")
            .replace(String.valueOf(Marks.END), Marks.END + "}"));
  }
}
