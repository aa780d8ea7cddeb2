package org.pandalus.model.size;

import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.pandalus.Fixtures;
import org.pandalus.input.Sources;
import org.pandalus.model.Runs;
import org.pandalus.numeric.Vectors;
import org.pandalus.result.Key;
import org.pandalus.result.RunResult;
import org.pandalus.result.Value;

/**
 * Four bins and three years with every parameter fixed, so that each result can be worked out by
 * hand. A weight in grams is the length, and half of each bin grows into the next.
 */
final class Toy {
  static final double[] LENGTHS = {11, 13, 15, 17};
  static final double[] SELECTED = {0, 0.5, 1, 1};

  /** A hundred million survivors and as many recruits. */
  static final double[] FIRST = {100, 50, 25, 25};

  static final double[] Z = bins(k -> 0.2 + 0.3 * SELECTED[k]);

  private static final String YAML =
      """
      data:
        catch: {file: catch.csv, source: By hand, units: {catch: million, tonnes: t, closed: million, gap: million}}
        index: {file: index.csv, source: By hand}
        lengths: {file: lengths.csv, source: By hand}
        sizes: {file: sizes.csv, source: By hand}
        half: {file: half.csv, source: By hand}
        none: {file: none.csv, source: By hand}
      runs:
        base:
          model: size
          years: {from: 2001, to: 2003}
          bins: {from: 10, to: 18, width: 2}
          weight: {log-a: 0, b: 1}
          natural-mortality: 0.2
          growth: {half: {matrix: half}}
          recruitment: {alpha: 100, sizes: [3, 1], deviations: 0}
          initial: {total: 100, shares: [1, 1, 1, 1]}
          selectivities:
            net: {form: by-bin, values: [0, 0.5, 1, 1]}
            all: {form: by-bin, values: [1, 1, 1, 1]}
          fleets:
            boats: {data: catch, cv: 0.1, f: 0.3, selectivity: net}
          surveys:
            ship: {data: index, cv: 0.2, month: 0, selectivity: all}
          starts: 1
        run: {like: base, %s}
      """;

  private Toy() {}

  static Sources sources(String settings) {
    return Fixtures.sources(
        YAML.formatted(settings),
        "catch.csv",
        "year,catch,tonnes,closed,gap\n2001,20,300,20,20\n2002,25,350,0,\n2003,30,400,30,30\n",
        "index.csv",
        "year,index,factor,warmth\n2001,10,1,-1\n2002,16,2,0.5\n2003,12,3,0\n",
        "lengths.csv",
        "year,bin,number\n2001,10,2\n2001,11,2\n2001,12,3\n2001,14,2\n2001,19,1\n",
        "sizes.csv",
        "bin,factor,female\n10,4,0\n12,3,0.25\n14,2,0.5\n16,1,1\n",
        "half.csv",
        "from,to,share\n"
            + "10,10,0.5\n"
            + "10,12,0.5\n"
            + "12,12,0.5\n"
            + "12,14,0.5\n"
            + "14,14,0.5\n"
            + "14,16,0.5\n"
            + "16,16,1\n",
        "none.csv",
        "from,to,share\n10,10,1\n12,12,1\n14,14,1\n16,16,1\n");
  }

  static RunResult fit(String settings) {
    return Runs.fit(sources(settings), "run");
  }

  static double[] bins(IntToDoubleFunction value) {
    return Vectors.of(4, value);
  }

  static double sum(IntToDoubleFunction value) {
    return Vectors.sum(bins(value));
  }

  static double[] shares(IntToDoubleFunction value) {
    return bins(k -> value.applyAsDouble(k) / sum(value));
  }

  static double[] grown(IntToDoubleFunction n) {
    return bins(
        k -> (k == 3 ? 1 : 0.5) * n.applyAsDouble(k) + (k == 0 ? 0 : 0.5 * n.applyAsDouble(k - 1)));
  }

  static double[] recruited(double[] n, double recruits) {
    return new double[] {n[0] + 0.75 * recruits, n[1] + 0.25 * recruits, n[2], n[3]};
  }

  static double[] atLength(RunResult run, String quantity, String series, Integer year) {
    return run.values(quantity).stream()
        .filter(
            value ->
                value.key().series().equals(series)
                    && Objects.equals(value.key().year(), year)
                    && value.key().statistic().equals(Key.ESTIMATE))
        .mapToDouble(Value::number)
        .toArray();
  }

  static double[] numbers(RunResult run, int year) {
    return atLength(run, "numbers", "", year);
  }

  static void assertSame(double[] actual, double... expected) {
    Runs.assertNear(actual, expected, 1e-8);
  }

  static void assertSame(double actual, double expected) {
    assertSame(new double[] {actual}, expected);
  }
}
