package org.pandalus.document.fill;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pandalus.document.Findings;
import org.pandalus.document.Passage;
import org.pandalus.document.TemplateProblem;
import org.pandalus.document.TemplateSource;
import org.pandalus.document.markup.Bibliography;
import org.pandalus.document.markup.Composer;
import org.pandalus.document.markup.Draft;
import org.pandalus.document.markup.Inlines;
import org.pandalus.document.markup.Syntax;
import org.pandalus.document.value.Misuse;
import org.pandalus.figure.math.Formula;

/** Finds what is wrong with templates as far as reading them can tell. */
public final class Proofreader {
  private static final String QUOTED = "\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+'";
  static final Pattern INTERPOLATION = Pattern.compile("\\$\\{(?:[^{}]++|\\{[^{}]*+\\})*+\\}");

  /** The dollar signs of two computed prices, which open no formula once they are filled in. */
  private static final Pattern PRICES =
      Pattern.compile("\\$(?=\\$\\{)((?:" + INTERPOLATION + "|[^$\\\\\\n])*+)\\$(?=\\$\\{)");

  /** A tag, in whose parentheses, nested as deep as here, a > does not close it. */
  static final Pattern TAG =
      Pattern.compile("</?[#@](?:[^>\"'(-]++|->?|" + QUOTED + "|" + parentheses(6) + ")*+>");

  private static final Pattern PROSE_ATTRIBUTE =
      Pattern.compile("\\b(?:caption|note)=\"((?:[^\"\\\\]++|\\\\.)*+)\"");
  static final Pattern INCLUDED =
      Pattern.compile("<#(?:include|import)\\s+(?:[\"']([^\"'$]+)[\"']\\s*(?=as\\b|/?>))?");
  private static final Pattern BIBLIOGRAPHY =
      Pattern.compile("<@references[^>]*file=\"([^\"$]+)\"");
  private static final Pattern COMPUTED_BIBLIOGRAPHY =
      Pattern.compile("<@references[^>]*file=(?!\"[^\"$]+\")");
  private static final Pattern NAMED_WORKS = Pattern.compile("[\"']([^\"'$\\n]+\\.bib)[\"']");
  private static final Pattern DEFINED =
      Pattern.compile("\\bid=\"([^\"]+)\"|\\{#(?:sec|eq|fig):((?:[\\w-]|\\$\\{[^}]*\\})++)");
  static final Pattern FACT = Pattern.compile("\\{\\{.*?\\}\\}", Pattern.DOTALL);
  private static final Pattern NOT_PROSE =
      Pattern.compile(
          "(?m)\\{#[^}]*\\}|^\\s*\\d+[.)] |\\]\\([^)]*\\)|https?://\\S+|&#\\w+;"
              + "|(?<=\\))\\{[^{}]*\\}|\\]\\[[^\\]]*\\]|^\\[[^\\]]*\\]: *\\S* *$");

  /** What cannot be set without results or labels: a computed address, and a link to a label. */
  private static final Pattern UNREHEARSED =
      Pattern.compile("!?\\[[^\\[\\]]*+\\]\\((?:#|[^)$]*+\\$\\{)[^)]*+\\)(?:\\{[^{}]*+\\})?");

  private static final Pattern LABEL =
      Pattern.compile("\\{#(?:sec|eq):[^}]*+\\}|(?<=\\{)#fig:[\\w-]++");
  private static final Pattern NUMBER =
      Pattern.compile("(?<![\\p{L}\\d._]|\\p{L}-|\\p{L}\\d{1,2}-)\\d+(?:[.,]\\d+)*+");
  private static final Pattern INDENT = Pattern.compile("(?m)^ ++");
  private static final Pattern FORMULA_RESULT = Pattern.compile("=\\s*(\\d+\\.\\d+)\\s*$");

  /** Stands for each character of what is computed. */
  private static final String COMPUTED = "x";

  private final Draft draft;

  private final Bibliography bibliography;
  private final Map<String, String> texts = new LinkedHashMap<>();
  private final List<Pattern> labels = new ArrayList<>();
  private final List<String> errors = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** Whether every template that could define a label has been read. */
  private boolean complete = true;

  /** Whether every file that could define a cited work has been read. */
  private boolean allWorks = true;

  private Proofreader(TemplateSource source) {
    draft = new Draft(source);

    bibliography = new Bibliography(draft);
  }

  public static Findings read(TemplateSource source, String outline) {
    Proofreader reader = new Proofreader(source);
    reader.readWorks(Bibliography.BUILT_IN);
    reader.gather(outline, Draft.place(source.displayName(outline), 1, 1));
    reader.texts.forEach(reader::proofread);
    reader.rehearse();
    reader.warnings.addAll(reader.draft.warnings());
    return new Findings(List.copyOf(reader.errors), List.copyOf(reader.warnings));
  }

  /** The passages of an outline, and of all that it includes by name. */
  public static List<Passage> passages(TemplateSource source, String outline) {
    Proofreader reader = new Proofreader(source);
    reader.gather(outline, "");
    return reader.texts.entrySet().stream()
        .flatMap(text -> Passages.in(reader.draft, text.getKey(), text.getValue()).stream())
        .toList();
  }

  private static String parentheses(int depth) {
    return "\\((?:[^()\"']++|"
        + QUOTED
        + (depth == 0 ? "" : "|" + parentheses(depth - 1))
        + ")*+\\)";
  }

  private boolean readWorks(String file) {
    try {
      return bibliography.read(file);
    } catch (TemplateProblem problem) {
      errors.addAll(String.valueOf(problem.getMessage()).lines().toList());
      return true;
    }
  }

  private void gather(String name, String from) {
    if (texts.containsKey(name)) {
      return;
    }
    try {
      Sandbox.template(draft, name);
    } catch (Misuse | TemplateProblem | StackOverflowError fault) {
      errors.add(
          fault instanceof TemplateProblem
              ? fault.getMessage()
              : from
                  + ": "
                  + (fault instanceof Misuse
                      ? fault.getMessage()
                      : name + " is nested too deep. Flatten it."));
      texts.put(name, "");
      complete = false;
      return;
    }
    String text = Draft.blank(draft.read(name).orElseThrow(), Draft.COMMENT);
    texts.put(name, text);
    for (MatchResult label : DEFINED.matcher(text).results().toList()) {
      String[] fixed = INTERPOLATION.split(label.group(label.group(1) == null ? 2 : 1), -1);
      labels.add(Pattern.compile(Stream.of(fixed).map(Pattern::quote).collect(joining(".+"))));
    }
    for (MatchResult file : BIBLIOGRAPHY.matcher(text).results().toList()) {
      if (!readWorks(file.group(1))) {
        errors.add(
            draft.place(name, file.start())
                + ": There is no file "
                + file.group(1)
                + ". Create it, or correct the name.");
      }
    }
    if (COMPUTED_BIBLIOGRAPHY.matcher(text).find()) {
      // The built-in outline holds the name in a variable, as the file need not exist.
      List<MatchResult> named = NAMED_WORKS.matcher(text).results().toList();
      named.forEach(file -> readWorks(file.group(1)));
      allWorks &= !named.isEmpty();
    }
    for (MatchResult included : INCLUDED.matcher(text).results().toList()) {
      String file = included.group(1);
      if (file == null
          || (draft.read(file).isEmpty() && text.contains("exists(\"" + file + "\")"))) {
        complete = false;
      } else {
        gather(file, draft.place(name, included.start()));
      }
    }
  }

  private void proofread(String name, String text) {
    String prose = prose(text).replace("^[", " (");
    String unquoted = Draft.blank(prose, FACT);
    Matcher token = Syntax.TOKEN.matcher(prose);
    while (token.find()) {
      boolean computed =
          text.substring(token.start(), Math.min(text.length(), token.end() + 2)).contains("${");
      String tex = token.group("inline") != null ? token.group("inline") : token.group("display");
      if (tex != null) {
        formula(
            name,
            token.start(),
            tex,
            token.group("inline") != null && unquoted.charAt(token.start()) == '$');
      } else if (token.group("reference") != null && !computed) {
        Syntax.CITED
            .matcher(token.group())
            .results()
            .forEach(
                cited ->
                    reference(name, token.start() + cited.start(1), Syntax.key(cited.group(1))));
      }
    }
    NUMBER
        .matcher(Draft.blank(Draft.blank(unquoted, Syntax.TOKEN), NOT_PROSE))
        .results()
        .forEach(number -> typed(name, number.start(), number.group()));
  }

  /** Sets the narrative without its tags, to find what Markdown would lose. */
  private void rehearse() {
    StringBuilder all = new StringBuilder();
    texts.forEach(
        (name, text) -> {
          String prose =
              unindented(Draft.blank(prose(Draft.blank(text, UNREHEARSED)), LABEL), text);
          all.append(
                  Syntax.TOKEN
                      .matcher(prose)
                      .replaceAll(
                          token ->
                              Matcher.quoteReplacement(
                                  token.group().matches("(?s)\\$.*|(?!\\^\\[|http|`).*@.*")
                                      ? COMPUTED
                                      : token.group().replace("@", "\\@"))))
              .append("\n\n");
        });
    try {
      if (errors.isEmpty()) {
        Composer.rehearse(draft, all.toString());
      }
    } catch (TemplateProblem problem) {
      // Without its tags the text may be at fault where the filled one is not, so this stops
      // nothing.
      warnings.add(problem.getMessage());
    }
  }

  /** The blanks that a tag leaves at the start of a line would join it to a footnote or a list. */
  private static String unindented(String prose, String text) {
    return INDENT
        .matcher(prose)
        .replaceAll(indent -> text.startsWith(indent.group(), indent.start()) ? "$0" : "");
  }

  /** The words that a reader will see, each at its own offset. */
  private static String prose(String text) {
    String priced = PRICES.matcher(text).replaceAll(COMPUTED + "$1" + COMPUTED);
    String computed =
        INTERPOLATION.matcher(priced).replaceAll(match -> COMPUTED.repeat(match.group().length()));
    StringBuilder prose = new StringBuilder(Draft.blank(computed, TAG));
    // In quotes, a backslash is written twice.
    PROSE_ATTRIBUTE
        .matcher(computed)
        .results()
        .forEach(
            words ->
                prose.replace(words.start(1), words.end(1), words.group(1).replace("\\\\", " \\")));
    return prose.toString();
  }

  private void formula(String name, int at, String tex, boolean prose) {
    try {
      Formula.of(tex, false);
    } catch (IllegalArgumentException e) {
      errors.add(draft.place(name, at) + ": " + Inlines.badFormula(e));
    }
    Matcher result = FORMULA_RESULT.matcher(tex);
    if (prose && result.find()) {
      typed(name, at + 1 + result.start(1), result.group(1));
    }
  }

  private void reference(String name, int at, String key) {
    if (!Syntax.isCrossReference(key)) {
      bibliography
          .fault(key)
          .ifPresentOrElse(
              fault -> {
                if (allWorks) {
                  errors.add(draft.place(name, at) + ": " + fault);
                }
              },
              () -> bibliography.proofread(key));
    } else if (complete
        && labels.stream()
            .noneMatch(label -> label.matcher(key.substring(key.indexOf(':') + 1)).matches())) {
      errors.add(
          draft.place(name, at)
              + ": Nothing has the label "
              + key
              + ". Correct it, or give a section, figure or table that label.");
    }
  }

  private void typed(String name, int at, String number) {
    warnings.add(
        draft.place(name, at)
            + ": The number "
            + number
            + " is typed, and will not follow the data. Compute it with ${…}, or mark it as a"
            + " quoted fact: {{"
            + number
            + "}}.");
  }
}
