package org.pandalus.legacy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pandalus.input.InputException;
import org.pandalus.input.Limits;
import org.pandalus.input.Location;
import org.pandalus.input.TextFile;
import org.pandalus.legacy.FortranLines.Line;
import org.pandalus.legacy.FortranLines.Word;
import org.pandalus.numeric.Vectors;

/** Reads a file as AD Model Builder does: one stream of numbers, with comments after a hash. */
final class AdmbNumbers {
  private static final Pattern WORD = Pattern.compile("[^\\s\\h]+");

  private final String file;
  private final List<Word> words = new ArrayList<>();
  private int next;

  AdmbNumbers(Path path) {
    file = path.toString();
    List<String> lines =
        TextFile.decode(file, TextFile.bytes(path, 4 * Limits.TEXT_BYTES), Optional.empty())
            .lines()
            .toList();
    for (int i = 0; i < lines.size(); i++) {
      Matcher matcher = WORD.matcher(lines.get(i).split("#", 2)[0]);
      while (matcher.find()) {
        words.add(new Word(matcher.group(), new Location(file, i + 1, matcher.start() + 1)));
      }
    }
  }

  private Line take(String what) {
    if (next == words.size()) {
      throw problem(
          "the file ends before " + what, "Check it against the counts of years, bins and fleets");
    }
    Word word = words.get(next++);
    return new Line(what, word.text(), List.of(word), word.location());
  }

  double number(String what) {
    return take(what).number(0);
  }

  double number(String what, double min, double max) {
    return take(what).number(0, min, max);
  }

  int integer(String what, int min, int max) {
    return take(what).integer(0, min, max);
  }

  boolean flag(String what) {
    return integer(what, 0, 1) == 1;
  }

  double[] numbers(String what, int count) {
    return Vectors.of(count, i -> number(what));
  }

  double[] numbers(String what, int count, double min, double max) {
    return Vectors.of(count, i -> number(what, min, max));
  }

  int[] integers(String what, int count, int min, int max) {
    int[] values = new int[count];
    Arrays.setAll(values, i -> integer(what, min, max));
    return values;
  }

  /** Rows that each begin with their year, and then hold a block's number for each column. */
  int[][] blocks(String what, int firstYear, int years, int columns, int highest) {
    int[][] blocks = new int[columns][years];
    for (int y = 0; y < years; y++) {
      integer("the year of " + what, firstYear + y, firstYear + y);
      for (int column = 0; column < columns; column++) {
        blocks[column][y] = integer(what, 1, highest) - 1;
      }
    }
    return blocks;
  }

  /** How many numbers are left on the line of the next one. */
  int leftOnLine() {
    int end = next;
    while (end < words.size()
        && words.get(end).location().line() == words.get(next).location().line()) {
      end++;
    }
    return end - next;
  }

  /** How many numbers lie before the check number that ends the file. */
  int leftBeforeCheck() {
    return words.size() - next - 1;
  }

  /** Reads the number that ends a file, by which a slip in the counts above shows. */
  void check(int expected) {
    if (number("the check number") != expected) {
      throw problem(
          "the check number " + expected + " should be here",
          "A value above is missing or extra: check the file against the counts of years, bins and"
              + " fleets");
    }
  }

  /** An error at the number last read, to be thrown. */
  InputException problem(String what, String remedy) {
    return location().problem(what, remedy);
  }

  Location location() {
    return next == 0 ? new Location(file, 1, 0) : words.get(next - 1).location();
  }
}
