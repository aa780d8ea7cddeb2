package org.pandalus.document.markup;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pandalus.document.TemplateProblem;
import org.pandalus.document.value.Misuse;

/** Gives out the numbers of sections, figures, tables and equations, and remembers their labels. */
final class Numbering {
  private static final int DEEPEST_NUMBERED = 3;

  /** A numbered thing: "6.2" and "Section 6.2". Both are empty for a section with no number. */
  record Target(String number, String label, String anchor) {}

  private final Draft draft;
  private final String prefix;
  private final int[] sections = new int[DEEPEST_NUMBERED];
  private final Map<String, Integer> counts = new HashMap<>();
  private final Map<String, Target> labels = new LinkedHashMap<>();
  private final Map<String, String> places = new HashMap<>();
  private boolean appendices;
  private boolean inUnnumbered;
  private String chapter = "";
  private int headings;

  /** With a prefix, figures, tables and equations are numbered within their sections. */
  Numbering(Draft draft, String prefix) {
    this.draft = draft;
    this.prefix = prefix;
  }

  void startAppendices() {
    appendices = true;
    sections[0] = 0;
  }

  Target section(int level, boolean wanted, String id) {
    inUnnumbered = level == 1 ? !wanted : inUnnumbered;
    String anchor = id.isEmpty() ? "part-" + ++headings : "sec-" + id;
    Target target = new Target("", "", anchor);
    if (wanted
        && !inUnnumbered
        && level <= DEEPEST_NUMBERED
        && (level == 1 || sections[level - 2] > 0)) {
      sections[level - 1]++;
      Arrays.fill(sections, level, DEEPEST_NUMBERED, 0);
      String top = appendices ? letters(sections[0]) : prefix + sections[0];
      String number =
          top + IntStream.range(1, level).mapToObj(i -> "." + sections[i]).collect(joining());
      String label = (appendices ? "Appendix\u00a0" : "Section\u00a0") + number;
      target = new Target(appendices && level == 1 ? label : number, label, anchor);
      chapter = appendices || !prefix.isEmpty() ? top + "-" : "";
    }
    return id.isEmpty() ? target : remember("sec:" + id, target, "");
  }

  /**
   * The next number of a kind.
   *
   * @param place where it was declared, or nothing if its label must be searched for
   */
  Target next(String kind, String word, String id, String place) {
    String number = chapter + counts.merge(kind + chapter, 1, Integer::sum);
    return remember(
        kind + ":" + id, new Target(number, word + "\u00a0" + number, kind + "-" + id), place);
  }

  private Target remember(String label, Target target, String place) {
    // Labels name files, and some file systems ignore case.
    String first = places.putIfAbsent(label.toLowerCase(Locale.ROOT), place);
    if (first != null) {
      String written = "{#" + label;
      throw new TemplateProblem(
          (place.isEmpty() ? draft.find(written, 1) : place)
              + ": The label "
              + label
              + " is already used at "
              + (first.isEmpty() ? draft.find(written, 0) : first)
              + ". Give one of them another.");
    }
    labels.put(label, target);
    return target;
  }

  Optional<Target> known(String label) {
    return Optional.ofNullable(labels.get(label));
  }

  Target find(String label) {
    Target target = labels.get(label);
    if (target == null) {
      throw new TemplateProblem(
          draft.find("@" + label, 0)
              + ": Nothing has the label "
              + label
              + ". "
              + Misuse.suggest(label, labels.keySet()));
    }
    return target;
  }

  static String letters(int count) {
    return (count > 26 ? letters((count - 1) / 26) : "") + (char) ('A' + (count - 1) % 26);
  }
}
