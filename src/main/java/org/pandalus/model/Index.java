package org.pandalus.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.pandalus.numeric.Density;
import org.pandalus.numeric.Term;
import org.pandalus.numeric.Vectors;
import org.pandalus.unit.Unit;

/**
 * A yearly series of positive observations with lognormal error.
 *
 * @param observed NaN where missing
 * @param weights of each year's squared log residual: one over its variance, up to a factor that
 *     all of a problem's indices share
 */
public record Index(String name, int firstYear, double[] observed, double[] weights, Unit unit) {
  /** An index whose observations weigh equally. */
  public static Index of(String name, int firstYear, double[] observed, Unit unit) {
    return new Index(name, firstYear, observed, Vectors.filled(observed.length, 1), unit);
  }

  public Index with(double[] other) {
    return new Index(name, firstYear, other, weights, unit);
  }

  /** The index with every weight multiplied. */
  public Index weighted(double factor) {
    return new Index(
        name, firstYear, observed, Vectors.map(weights, weight -> weight * factor), unit);
  }

  /** The index without its last years. */
  public Index peel(int years) {
    int kept = Math.max(0, observed.length - years);
    return new Index(
        name, firstYear, Arrays.copyOf(observed, kept), Arrays.copyOf(weights, kept), unit);
  }

  /** Whether the observation in a year, counted from 0, bears on the fit. */
  public boolean counts(int t) {
    return !Double.isNaN(observed[t]) && weights[t] > 0;
  }

  /** The years, counted from the first, whose observations bear on the fit. */
  public int[] counted() {
    int[] years = new int[observed.length];
    int count = 0;
    for (int t = 0; t < years.length; t++) {
      if (counts(t)) {
        years[count++] = t;
      }
    }
    return Arrays.copyOf(years, count);
  }

  /** The number of observations that bear on the fit. */
  public int count() {
    return counted().length;
  }

  /**
   * The negative log likelihood of the observations, whose weights must be one over their variances
   * in logs. A density that is not in logs takes the same CV.
   */
  public Term cost(Density density, Term predicted) {
    int[] years = IntStream.range(0, observed.length).filter(this::counts).toArray();
    double[] sigma =
        Vectors.of(
            years.length,
            i ->
                density.inLogs()
                    ? 1 / Math.sqrt(weights[years[i]])
                    : observed[years[i]] * Math.sqrt(FastMath.expm1(1 / weights[years[i]])));
    return years.length == 0
        ? Term.of(0)
        : density.cost(Term.of(observed).at(years), predicted.at(years), Term.of(sigma));
  }
}
