package org.pandalus.document.fill;

import freemarker.core.Environment;
import freemarker.core.ParseException;
import freemarker.core.TemplateClassResolver;
import freemarker.core._CoreAPI;
import freemarker.template.Configuration;
import freemarker.template.ObjectWrapper;
import freemarker.template.SimpleObjectWrapper;
import freemarker.template.Template;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TimeZone;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandalus.document.TemplateProblem;
import org.pandalus.document.markup.Draft;
import org.pandalus.document.value.Misuse;

/** FreeMarker with nothing in reach but templates and results, and with no clock or locale. */
final class Sandbox extends Configuration {
  static final int MOST_STEPS = 5_000_000;
  static final int MOST_CHARACTERS = 20_000_000;
  private static final int DEEPEST = 400;

  /** Passes on what is a template value already, and refuses every Java object. */
  static final ObjectWrapper WRAPPER = new SimpleObjectWrapper(VERSION_2_3_34);

  private static final Pattern FORBIDDEN =
      Pattern.compile(
          "(?=[?.<])(?:\\?(new|api|eval|eval_?[jJ]son|interpret|number_?[tT]o_?\\w+|date|time|datetime)\\b"
              + "|(?<![\\w)\\].])\\.(now|version)\\b|<#(setting|ftl|attempt|output_?[fF]ormat)\\b)");

  /** Collects what a template prints, up to the limit. */
  static final class Output extends StringWriter {
    @Override
    public void write(char[] text, int from, int length) {
      write(new String(text, from, length));
    }

    @Override
    public void write(String text) {
      if (getBuffer().length() + text.length() > MOST_CHARACTERS) {
        throw tooLong();
      }
      super.write(text);
    }
  }

  private record Source(String name, String displayName, String text) {}

  private static final int MOST_KEPT = 300;
  private static final Map<Source, Template> PARSED = new ConcurrentHashMap<>();
  private static final Sandbox SHARED = new Sandbox();

  private Sandbox() {
    super(VERSION_2_3_34);
    setObjectWrapper(WRAPPER);
    setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
    setAPIBuiltinEnabled(false);
    setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    setLogTemplateExceptions(false);
    setWrapUncheckedExceptions(true);
    setLocale(Locale.ROOT);
    setTimeZone(TimeZone.getTimeZone("UTC"));
    setDefaultEncoding("UTF-8");
    setTabSize(1);
    setTagSyntax(ANGLE_BRACKET_TAG_SYNTAX);
    setInterpolationSyntax(DOLLAR_INTERPOLATION_SYNTAX);
    setRecognizeStandardFileExtensions(false);
    setOutputFormat(Escaping.FORMAT);
    setArithmeticEngine(new Arithmetic());
    setCustomNumberFormats(Map.of("value", new Escaping.Numbers()));
    setNumberFormat("@value");
    setBooleanFormat("yes,no");
  }

  static TemplateProblem tooLong() {
    return problem(
        "The text passes "
            + MOST_CHARACTERS
            + " characters here. Look for a loop that prints too much.");
  }

  /** A fault in the tag that is running. */
  static TemplateProblem problem(String message) {
    return new TemplateProblem(place(Environment.getCurrentEnvironment()) + ": " + message);
  }

  static void checkDepth() {
    if (_CoreAPI.getInstructionStackSnapshot(Environment.getCurrentEnvironment()).length
        > DEEPEST) {
      throw problem(
          "Tags are nested more than "
              + DEEPEST
              + " deep here. Look for a macro or a file that calls itself.");
    }
  }

  /** Where the innermost tag that is running stands. */
  @SuppressWarnings("deprecation") // FreeMarker has no other way to ask.
  static String place(Environment environment) {
    return Stream.of(_CoreAPI.getInstructionStackSnapshot(environment))
        .findFirst()
        .map(
            tag ->
                Draft.place(
                    tag.getTemplate().getSourceName(), tag.getBeginLine(), tag.getBeginColumn()))
        .orElse(Draft.place(environment.getCurrentTemplate().getSourceName(), 1, 1));
  }

  @Override
  public @Nullable Template getTemplate(
      String name,
      Locale locale,
      Object condition,
      String encoding,
      boolean parse,
      boolean optional) {
    checkDepth();
    Draft draft = (Draft) Environment.getCurrentEnvironment().getCustomState(Draft.class);
    if (draft.read(name).isEmpty() && !optional) {
      throw problem(String.valueOf(missing(name).getMessage()));
    }
    return draft.read(name).isEmpty() ? null : template(draft, name);
  }

  /**
   * A template, parsed only if this text has not been seen lately.
   *
   * @throws Misuse if there is none by that name
   */
  static Template template(Draft draft, String name) {
    Source source =
        new Source(
            name, draft.displayName(name), draft.read(name).orElseThrow(() -> missing(name)));
    if (PARSED.size() > MOST_KEPT) {
      PARSED.clear();
    }
    return PARSED.computeIfAbsent(source, unused -> parse(draft, source));
  }

  private static Template parse(Draft draft, Source source) {
    String text = source.text();
    try {
      // A name with no slash makes every include start from the root.
      Template template =
          new Template(
              source.name().replace('/', '|'),
              source.displayName(),
              new StringReader(new Vocabulary(draft).setApart(text)),
              SHARED);
      refuseForbidden(draft, source, template);
      _CoreAPI.addThreadInterruptedChecks(template);
      return template;
    } catch (ParseException e) {
      throw new TemplateProblem(
          Draft.place(
                  source.displayName(),
                  Math.max(1, e.getLineNumber()),
                  Math.max(1, e.getColumnNumber()))
              + ": "
              + Faults.ofSyntax(e));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The canonical form spells each name one way, however the template hid it. */
  private static void refuseForbidden(Draft draft, Source source, Template template)
      throws IOException {
    String text = source.text();
    boolean header = text.stripLeading().startsWith("<#ftl");
    String canonical = template.toString();
    if (!header && (!FORBIDDEN.matcher(canonical).find() || misspelt(canonical).isEmpty())) {
      return;
    }
    int line = misspelt(text).map(ParseException::getLineNumber).orElse(1);
    Matcher typed = FORBIDDEN.matcher(text);
    boolean placed =
        typed.find(
            text.lines()
                .limit(Math.max(0, line - 1L))
                .mapToInt(before -> before.length() + 1)
                .sum());
    String name =
        placed
            ? typed.group()
            : FORBIDDEN
                .matcher(canonical)
                .results()
                .map(MatchResult::group)
                .findFirst()
                .orElse("<#ftl");
    throw new TemplateProblem(
        draft.place(source.name(), placed ? typed.start() : 0)
            + ": "
            + name
            + " is not allowed, as a report may depend only on its templates and results. Take it"
            + " out.");
  }

  /**
   * What the parser says once each forbidden name is misspelt. It minds that in code, and not in
   * prose.
   */
  private static Optional<ParseException> misspelt(String template) throws IOException {
    try {
      new Template("", new StringReader(FORBIDDEN.matcher(template).replaceAll("$0zz")), SHARED);
      return Optional.empty();
    } catch (ParseException e) {
      return Optional.of(e);
    }
  }

  private static Misuse missing(String name) {
    return new Misuse(
        "There is no template " + name,
        "Create it or correct the name. Names that start with text/ are in the assessment's folder,"
            + " and others in its templates/ folder or built in.");
  }
}
