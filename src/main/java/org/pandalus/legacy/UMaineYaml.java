package org.pandalus.legacy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pandalus.numeric.Vectors;
import org.pandalus.result.Decimals;

/** The text of an imported run. Its selectivities are gathered apart, and come last. */
final class UMaineYaml {
  private final int firstYear;
  private final StringBuilder run = new StringBuilder("runs:\n  size:\n");
  private final List<String> selectivities = new ArrayList<>();

  UMaineYaml(int firstYear) {
    this.firstYear = firstYear;
  }

  void selectivity(String line) {
    selectivities.add(line);
  }

  String whole() {
    return run + "    selectivities:\n      " + String.join("\n      ", selectivities) + "\n";
  }

  void line(String text) {
    run.append("    ").append(text).append('\n');
  }

  static String text(double value) {
    return Decimals.text(value);
  }

  static String list(double[] values) {
    return list(Arrays.stream(values).mapToObj(Decimals::text).toList());
  }

  static String list(List<String> items) {
    return "[" + String.join(", ", items) + "]";
  }

  /** One name, or names under the years in which they begin. */
  String blocks(String prefix, int[] byYear) {
    List<String> starts =
        IntStream.range(0, byYear.length)
            .filter(y -> y == 0 || byYear[y] != byYear[y - 1])
            .mapToObj(y -> (firstYear + y) + ": " + prefix + (byYear[y] + 1))
            .toList();
    return starts.size() == 1 ? prefix + (byYear[0] + 1) : "{" + String.join(", ", starts) + "}";
  }

  static int largest(double[] values) {
    return IntStream.range(0, values.length)
        .filter(i -> values[i] == Vectors.max(values))
        .findFirst()
        .orElse(0);
  }
}
