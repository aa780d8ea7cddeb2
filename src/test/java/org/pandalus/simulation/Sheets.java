package org.pandalus.simulation;

import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandalus.result.Decimals;

/** CSV files in the making. Noisy figures keep four digits, and exact ones ten. */
final class Sheets {
  private final SortedMap<String, StringBuilder> files = new TreeMap<>();
  private final int digits;

  Sheets(boolean noisy) {
    digits = noisy ? 4 : 10;
  }

  /** One file, to which rows are added. */
  interface Sheet {
    void row(Object... cells);
  }

  Sheet open(String name, String header) {
    StringBuilder text = new StringBuilder(header + "\n");
    files.put(name, text);
    return cells ->
        text.append(
            Stream.of(cells)
                .map(
                    cell ->
                        cell instanceof Double number
                            ? Decimals.text(number, digits)
                            : cell.toString())
                .collect(Collectors.joining(",", "", "\n")));
  }

  void put(String name, String text) {
    files.put(name, new StringBuilder(text));
  }

  SortedMap<String, String> texts() {
    SortedMap<String, String> texts = new TreeMap<>();
    files.forEach((name, text) -> texts.put(name, text.toString()));
    return texts;
  }
}
