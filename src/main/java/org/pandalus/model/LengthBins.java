package org.pandalus.model;

import static org.pandalus.input.Shape.optional;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.pandalus.input.Column;
import org.pandalus.input.Setting;
import org.pandalus.input.Shape;
import org.pandalus.input.Table;
import org.pandalus.numeric.Sample;
import org.pandalus.result.Decimals;
import org.pandalus.unit.Unit;

/** Length classes of one width in millimetres, each known by its lower edge. */
public record LengthBins(double width) {
  public static final Shape.Field WIDTH =
      optional("bin-width", Shape.AMOUNT, "The width of the length classes; 1 mm by default.");

  public static final Shape.Field EDGE =
      optional(
          "lengths-are",
          Shape.choice(Edge.class),
          "Whether a length is its class's lower edge (the default) or its midpoint.");

  private static final int MOST = 2000;

  private enum Edge {
    LOWER_EDGES,
    MIDPOINTS
  }

  public static boolean areMidpoints(Setting run) {
    return run.choice(EDGE.name(), Edge.LOWER_EDGES) == Edge.MIDPOINTS;
  }

  /** The least step between two different lengths; NaN where there are no two. */
  public static double leastStep(double[] lengths) {
    double[] classes = Arrays.stream(lengths).distinct().sorted().toArray();
    return IntStream.range(1, classes.length)
        .mapToDouble(i -> classes[i] - classes[i - 1])
        .min()
        .orElse(Double.NaN);
  }

  public static LengthBins declared(Setting run) {
    Optional<Setting> declared = run.find(WIDTH.name());
    double width = declared.map(value -> value.amountIn(Unit.MILLIMETRE)).orElse(1.0);
    if (width <= 0) {
      throw declared.orElseThrow().problem("the width must be above zero", "Give one such as 1 mm");
    }
    return new LengthBins(width);
  }

  /** The share of a table's column {@code number} in each class of its column {@code length}. */
  public SortedMap<Integer, Double> shares(Table measured) {
    double total = Sample.sumOf(measured.column("number").amounts());
    SortedMap<Integer, Double> shares = new TreeMap<>();
    if (total > 0) {
      int[] bins = binsOf(measured);
      measured
          .split(row -> bins[row], Comparator.<Integer>naturalOrder())
          .forEach(
              (bin, rows) ->
                  shares.put(bin, Sample.sumOf(rows.column("number").amounts()) / total));
    }
    return shares;
  }

  /** Every class from a table's shortest length to its longest. */
  public int[] span(Table measured) {
    int[] bins = binsOf(measured);
    return IntStream.rangeClosed(
            IntStream.of(bins).min().orElse(0), IntStream.of(bins).max().orElse(-1))
        .toArray();
  }

  public double lowerEdge(int bin) {
    return Decimals.decimal(bin * width).doubleValue();
  }

  private int[] binsOf(Table measured) {
    Column column = measured.column("length");
    double[] lengths = column.in(Unit.MILLIMETRE).amounts();
    int[] bins = new int[lengths.length];
    for (int row = 0; row < bins.length; row++) {
      // 0.3 / 0.1 falls just short of 3 in binary.
      double bin = Math.floor(lengths[row] / width + 1e-9);
      if (bin > MOST) {
        throw column.problem(
            row,
            "the length " + column.text(row) + " lies past the limit of " + MOST + " classes",
            "Correct it, or declare a greater 'bin-width:'");
      }
      bins[row] = (int) bin;
    }
    return bins;
  }
}
