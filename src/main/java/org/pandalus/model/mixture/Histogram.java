package org.pandalus.model.mixture;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.pandalus.input.Column;
import org.pandalus.input.Table;
import org.pandalus.model.LengthBins;
import org.pandalus.numeric.Vectors;
import org.pandalus.result.Decimals;

/**
 * One sample in length classes of equal width. The first and last classes are open.
 *
 * @param first the first class's midpoint
 * @param numbers NaN for a class that is missing, which is not the same as empty
 */
record Histogram(double first, double width, double[] numbers) {
  private static final int MOST_CLASSES = 500;

  /** The classes that a table's lengths span, with no numbers yet. */
  static Histogram spanning(Column lengths, boolean midpoints) {
    double[] distinct = Arrays.stream(lengths.amounts()).distinct().sorted().toArray();
    double width = LengthBins.leastStep(distinct);
    double count = Math.rint((distinct[distinct.length - 1] - distinct[0]) / width) + 1;
    if (!(count <= MOST_CLASSES)) {
      throw lengths.problem(
          "the lengths must form from 2 to the limit of " + MOST_CLASSES + " classes of one width",
          "Group them");
    }
    for (int row = 0; row < lengths.size(); row++) {
      double position = (lengths.number(row) - distinct[0]) / width;
      if (Math.abs(position - Math.rint(position)) > 1e-6) {
        throw lengths.problem(
            row,
            "the length " + lengths.text(row) + " is not a whole number of classes from the first",
            "Use classes of one width");
      }
    }
    return new Histogram(
        distinct[0] + (midpoints ? 0 : width / 2), width, Vectors.filled((int) count, Double.NaN));
  }

  /** These classes with the numbers of some rows. */
  Histogram filled(Table rows, boolean midpoints) {
    Column lengths = rows.column("length", "bin");
    double[] filled = numbers.clone();
    double start = first - (midpoints ? 0 : width / 2);
    rows.split(
            row -> (int) Math.rint((lengths.number(row) - start) / width),
            Comparator.<Integer>naturalOrder())
        .forEach((i, row) -> filled[i] = numbersOf(row.single("this length class")).number(0));
    return new Histogram(first, width, filled);
  }

  static Column numbersOf(Table table) {
    return table.column("number", "count", "number_at_length", "catch_at_length").notNegative();
  }

  int size() {
    return numbers.length;
  }

  double midpoint(int i) {
    return Decimals.decimal(first + i * width).doubleValue();
  }

  int[] known() {
    return IntStream.range(0, size()).filter(i -> !Double.isNaN(numbers[i])).toArray();
  }

  double total() {
    return Vectors.sum(Vectors.present(numbers));
  }

  /** The share of an age group in each class. */
  double[] shares(Family family, double mean, double sd) {
    double[] below =
        Vectors.of(
            size() + 1,
            i -> i == 0 ? 0 : i == size() ? 1 : family.below(first + (i - 0.5) * width, mean, sd));
    return Vectors.of(size(), i -> below[i + 1] - below[i]);
  }

  /** The midpoint of the class in which a share of the sample is reached. */
  double quantile(double share) {
    double left = share * total();
    for (int i : known()) {
      left -= numbers[i];
      if (left <= 0) {
        return midpoint(i);
      }
    }
    return midpoint(size() - 1);
  }
}
