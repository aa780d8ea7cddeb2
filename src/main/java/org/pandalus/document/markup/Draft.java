package org.pandalus.document.markup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.pandalus.document.HouseStyle;
import org.pandalus.document.TemplateSource;
import org.pandalus.document.Trace;
import org.pandalus.figure.draw.Picture;

/** What filling the templates has read and declared so far. */
public final class Draft {
  public static final Pattern COMMENT = Pattern.compile("<#--.*?-->", Pattern.DOTALL);

  private static final Pattern METADATA =
      Pattern.compile("\\A--- *\\n[\\w-]++:(?:.*+\\n(?!\\n))+?(?:---|\\.\\.\\.) *(?=\\n|\\z)");
  private static final Pattern NOT_NEWLINE = Pattern.compile("[^\n]+");

  private static final Pattern NO_PLAIN_NAME =
      Pattern.compile("(?s)/.*|(.*/)?\\.\\.?(/.*)?|.*[\\\\:\\p{Cntrl}].*");
  private static final int MOST_WARNINGS = 200;

  private final TemplateSource source;
  private final Map<String, String> texts = new LinkedHashMap<>();
  final List<Declared> declared = new ArrayList<>();
  final Map<String, String> inlineNotes = new HashMap<>();
  private final Map<String, Boolean> typedBreaks = new HashMap<>();
  private final List<Trace> traces = new ArrayList<>();
  private final Map<Trace, Integer> traceNumbers = new HashMap<>();
  private final Extent extent = new Extent();
  private final Set<String> warnings = new LinkedHashSet<>();

  public Draft(TemplateSource source) {
    this.source = source;
  }

  /** The text of a template, if the name is a plain relative one. */
  public Optional<String> read(String name) {
    if (!texts.containsKey(name) && !NO_PLAIN_NAME.matcher(name).matches()) {
      source
          .read(name)
          .ifPresent(
              text ->
                  texts.put(
                      name,
                      Syntax.withoutComments(
                          withoutMetadata(
                              name,
                              Marks.clean(text)
                                  .replace("\ufeff", "")
                                  .replace("\r\n", "\n")
                                  .replace('\r', '\n')))));
    }
    return Optional.ofNullable(texts.get(name));
  }

  /** The YAML that other tools put at the top of a file would become a rule and a heading. */
  private String withoutMetadata(String name, String text) {
    if (!name.endsWith(".md") || !METADATA.matcher(text).lookingAt()) {
      return text;
    }
    warn(
        place(displayName(name), 1, 1),
        "This block of metadata is left out. Declare the title, authors and date in"
            + " assessment.yaml.");
    return blank(text, METADATA);
  }

  public String displayName(String name) {
    return source.displayName(name);
  }

  /** Keeps a block, and returns what stands for it in the Markdown. */
  public String declare(Declared block) {
    extent.add(block);
    declared.add(block);
    return "\n\n" + Marks.BLOCK + (declared.size() - 1) + Marks.END + "\n\n";
  }

  /** Keeps where a number came from, and returns what stands for it in the Markdown. */
  public String trace(String text, Trace trace) {
    int place = traceNumbers.computeIfAbsent(trace, unseen -> traces.size());
    if (place == traces.size()) {
      traces.add(trace);
    }
    return Marks.value(text, place);
  }

  /** The trace that a mark names, unless a template made the mark up. */
  Optional<Trace> traceAt(String place) {
    try {
      return Optional.of(traces.get(Integer.parseInt(place)));
    } catch (NumberFormatException | IndexOutOfBoundsException madeUp) {
      return Optional.empty();
    }
  }

  /** Holds a block that no tag declared to the limits of size. */
  void count(Declared block) {
    extent.add(block);
  }

  /** Refuses the filled outline if it makes the document too large. */
  void admit(String markdown) {
    extent.add(
        markdown, texts.keySet().stream().findFirst().map(outline -> place(outline, 0)).orElse(""));
  }

  /** The template, line and column of a character. */
  public String place(String name, int offset) {
    String before = read(name).orElse("").substring(0, offset);
    return place(
        displayName(name),
        1 + (int) before.chars().filter(c -> c == '\n').count(),
        offset - before.lastIndexOf('\n'));
  }

  public static String place(String displayName, int line, int column) {
    return displayName + ":" + line + ":" + column;
  }

  /**
   * Where some text was written. Part of it may have been computed, so this settles for the longest
   * start of it that any template holds.
   *
   * @param skip how many earlier places to pass over, if there are that many
   */
  String find(String written, int skip) {
    for (int length = Math.min(written.length(), 80); length > 0; length--) {
      String end =
          length == written.length() && Character.isLetterOrDigit(written.charAt(length - 1))
              ? "(?![\\w-])"
              : "";
      Pattern pattern =
          Pattern.compile(
              Pattern.quote(written.substring(0, length))
                  + (length == written.length() || length == 80 ? end : "(?=\\$\\{|\\s)"));
      List<String> places = new ArrayList<>();
      texts.forEach(
          (name, text) ->
              pattern
                  .matcher(blank(text, COMMENT))
                  .results()
                  .limit(skip + 1L)
                  .forEach(match -> places.add(place(name, match.start()))));
      if (!places.isEmpty()) {
        return places.get(Math.min(skip, places.size() - 1));
      }
    }
    return place(texts.keySet().iterator().next(), 0);
  }

  /** The text with spaces in place of each match, so that offsets hold. */
  public static String blank(String text, Pattern pattern) {
    return pattern
        .matcher(text)
        .replaceAll(
            match ->
                NOT_NEWLINE
                    .matcher(match.group())
                    .replaceAll(run -> " ".repeat(run.group().length())));
  }

  HouseStyle style() {
    return source.style();
  }

  public void warn(String place, String message) {
    warnings.add(place + ": " + message);
  }

  /** Warns of something by its words, which may be marked. */
  void warnOf(String written, String message) {
    if (warnings.size() < MOST_WARNINGS) {
      warn(find(Marks.plain(written).strip(), 0), message);
    }
  }

  /** Keeps the text of a footnote that is written where it is marked, and gives it a name. */
  String inlineNote(String text) {
    String name = "inline " + inlineNotes.size();
    inlineNotes.put(name, text);
    return name;
  }

  /** A footnote's mark as it was typed. */
  String writtenNote(String name) {
    String text = inlineNotes.get(name);
    return text == null ? "[^" + name + "]" : "^[" + Marks.plain(text) + "]";
  }

  Optional<Picture> picture(String name) {
    return source.picture(name);
  }

  /** The templates that hold some text. */
  List<String> holding(String written) {
    return texts.entrySet().stream()
        .filter(text -> text.getValue().contains(written))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Where some printed words were written: in a template, or else in the settings or the data. */
  String origin(String printed) {
    return holding(printed).stream()
        .findFirst()
        .map(name -> place(name, read(name).orElse("").indexOf(printed)))
        .orElseGet(() -> source.origin(printed));
  }

  /**
   * Whether a template has two spaces between some character and the end of a line. Tags that print
   * nothing leave such spaces too, and those ask for no break.
   */
  boolean typesBreakAfter(char last) {
    return typedBreaks.computeIfAbsent(
        last < Marks.SHIFTED ? Pattern.quote(String.valueOf(last)) + "|\\}" : "\\S",
        before ->
            texts.values().stream()
                .anyMatch(Pattern.compile("(?:" + before + ") {2,}\n").asPredicate()));
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
