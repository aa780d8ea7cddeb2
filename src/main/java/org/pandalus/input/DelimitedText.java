package org.pandalus.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits CSV and TSV text into cells, finding the separator from the text itself. */
final class DelimitedText {
  /** In a tie the first wins: the later ones are likelier to stand inside a cell. */
  private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');

  private static final Pattern EXCEL_HINT = Pattern.compile("\"?(?i:sep)=([^\n])\"?\n");
  private static final int SAMPLE_CHARS = 1 << 16;
  private static final int MOST_CELLS_IN_A_LINE = 16_384;

  private DelimitedText() {}

  static Grid read(String file, String text) {
    Matcher hint = EXCEL_HINT.matcher(text);
    char separator =
        hint.lookingAt() && hint.group(1).charAt(0) != '"'
            ? hint.group(1).charAt(0)
            : separator(text);
    Grid grid =
        new Grid(
            file, separator == ',' ? Grid.Kind.COMMA_SEPARATED : Grid.Kind.OTHERWISE_SEPARATED);
    refuseOversize(grid, text, separator);
    int line = 1;
    try (CSVParser parser = parser(text, separator)) {
      for (CSVRecord row : parser) {
        grid.add(line, row.values(), Grid.NONE_STORED);
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new Location(file, line, 0)
          .problem(
              "a quotation mark opens a cell here and nothing closes it", "Close it, or remove it");
    }
    return grid;
  }

  /** Counts before any cell is made, so that a refusal needs neither time nor memory. */
  private static void refuseOversize(Grid grid, String text, char separator) {
    int line = 1;
    int cells = 1;
    int cellsBeforeLine = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n') {
        line++;
        cellsBeforeLine = cells++;
      } else if (c == separator && ++cells - cellsBeforeLine > MOST_CELLS_IN_A_LINE) {
        grid.refuseAbove(Limits.COLUMNS, cells - cellsBeforeLine, "columns", line);
      }
      grid.refuseAbove(Limits.CELLS, cells - 1L, "cells", line);
    }
  }

  /** The separator that cuts the most lines into one and the same number of cells. */
  private static char separator(String text) {
    String sample = text.substring(0, Math.min(text.length(), SAMPLE_CHARS));
    char best = ',';
    int bestCount = 0;
    for (char candidate : SEPARATORS) {
      int count = sample.indexOf(candidate) < 0 ? 0 : agreeingLines(sample, candidate);
      if (count > bestCount) {
        best = candidate;
        bestCount = count;
      }
    }
    return best;
  }

  private static int agreeingLines(String sample, char separator) {
    Map<Integer, Integer> linesByWidth = new HashMap<>();
    try (CSVParser parser = parser(sample, separator)) {
      for (CSVRecord row : parser) {
        linesByWidth.merge(row.size(), 1, Integer::sum);
      }
    } catch (IOException | UncheckedIOException e) {
      // The sample may end inside a quoted cell; the lines before it still count.
    }
    linesByWidth.put(1, 0);
    return Collections.max(linesByWidth.values());
  }

  private static CSVParser parser(String text, char separator) throws IOException {
    return CSVParser.parse(
        text,
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get());
  }
}
