package org.pandalus.input;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Matches the names that people type to the names that are meant. */
public final class Names {
  private static final Pattern SEPARATORS = Pattern.compile("[\\s\\p{Z}\\p{Cf}_-]+");
  private static final int LONGEST_QUOTED = 60;
  private static final int MOST_LISTED = 30;

  private Names() {}

  /** A column's name in lower case, with one underscore for each run of spaces or hyphens. */
  public static String column(String header) {
    if (isPlain(header)) {
      return header;
    }
    String spaced =
        SEPARATORS.matcher(Normalizer.normalize(header, Normalizer.Form.NFC)).replaceAll(" ");
    return spaced.strip().replace(' ', '_').toLowerCase(Locale.ROOT);
  }

  /** Models ask for a column by a single word, once for each group of rows. */
  private static boolean isPlain(String name) {
    return name.chars().allMatch(letter -> letter >= 'a' && letter <= 'z');
  }

  /** A user's text in quotes for a message: short, and on one line. */
  public static String quote(String text) {
    String cut = text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text;
    return "'" + cut.replaceAll("\\p{Cntrl}", " ") + "'";
  }

  /** A remedy for an unknown name: the nearest right one, or else the choices. */
  public static String suggest(String typed, Collection<String> known) {
    if (known.isEmpty()) {
      return "None is declared, so declare it first";
    }
    return nearest(typed, known)
        .map(name -> "Write " + quote(name) + " if that is what you meant")
        .orElseGet(
            () ->
                "Choose from: "
                    + known.stream().limit(MOST_LISTED).collect(Collectors.joining(", ")));
  }

  static Optional<String> nearest(String typed, Collection<String> known) {
    if (typed.length() > LONGEST_QUOTED) {
      return Optional.empty();
    }
    String plain = column(typed);
    return known.stream()
        .min(Comparator.comparingInt(name -> edits(plain, column(name))))
        .filter(name -> edits(plain, column(name)) <= Math.max(2, name.length() / 3));
  }

  /** Levenshtein distance. */
  private static int edits(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= to.length(); j++) {
        int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
