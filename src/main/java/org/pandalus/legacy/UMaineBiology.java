package org.pandalus.legacy;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.pandalus.input.Limits;
import org.pandalus.numeric.Vectors;

/** The University of Maine model's Control.DAT and Biology_Data.DAT. */
final class UMaineBiology {
  static final int COVARIATES = 3;

  final int steps;
  final int years;
  final double[] months;
  final int firstYear;
  final int from;
  final int to;
  final int cohort;

  final int bins;
  final double[] edges;
  final double[][] grams;
  final double[][] maturity;
  final double[] mortalityBySize;
  final double[] mortalityByYear;
  final int recruitBins;
  final double[] recruitsByStep;
  final double spawningMonth;
  final int curve;
  final boolean deviationsFollowEnvironment;

  /** By covariate and year. */
  final double[][] environment;

  final int initialForm;
  final double[] initialShares;

  UMaineBiology(AdmbNumbers control, AdmbNumbers in) {
    steps = control.integer("the time step", 1, 12);
    years = control.integer("the number of years", 3, Limits.YEARS);
    int seasons = control.integer("the number of seasons", steps, steps == 1 ? 12 : steps);
    double[] lengths =
        control.numbers(
            "the months in each season", steps == 1 ? control.leftOnLine() : seasons, 0.01, 12);
    months = steps == 1 ? new double[] {12} : lengths;
    if (Math.abs(Vectors.sum(months) - 12) > 1e-6) {
      throw control.problem("the seasons do not add up to 12 months", "Correct them");
    }
    firstYear = control.integer("the first year of the data", 0, 8000);
    from = control.integer("the first year to fit", firstYear, firstYear + years - 3);
    to = control.integer("the last year to fit", from + 2, firstYear + years - 1);
    control.flag("the choice of likelihood constants");
    cohort = control.integer("the year class to follow", -9999, 9999);
    control.check(999);

    bins = in.integer("the number of size bins", 2, 200);
    edges = in.numbers("the edges of the bins", bins + 1, 0, 1e5);
    grams = new double[years][];
    Arrays.setAll(grams, y -> weights(in, y));
    maturity = new double[years][];
    boolean ogive = in.leftOnLine() == 4 && bins != 3;
    Arrays.setAll(maturity, y -> maturity(in, y, ogive));
    mortalityBySize = in.numbers("the weights of M by size", bins, 0, 1e3);
    mortalityByYear = in.numbers("the weights of M by year", years, 1e-9, 1e3);
    recruitBins = in.integer("the number of bins that recruits enter", 1, bins);
    recruitsByStep =
        in.numbers("the recruits of each season", steps == 1 ? in.leftOnLine() : steps, 0, 1);
    spawningMonth = in.number("the spawning month", 1, 13);
    curve = in.integer("the stock-recruit relation", 1, 6);
    deviationsFollowEnvironment = in.flag("the fit of the environment to recruitment");
    in.integer("the number of environmental variables", COVARIATES, COVARIATES);
    double[] rows = in.numbers("the environmental variables", COVARIATES * years);
    environment = new double[COVARIATES][];
    Arrays.setAll(environment, i -> Vectors.of(years, y -> rows[y * COVARIATES + i]));
    initialForm = in.integer("the initial condition", 0, 7);
    initialShares = in.numbers("the initial proportions at size", bins);
    in.check(999);
  }

  private double middle(int bin) {
    return (edges[bin] + edges[bin + 1]) / 2;
  }

  private double[] weights(AdmbNumbers in, int y) {
    in.integer("the year of a weight at length", firstYear + y, firstYear + y);
    double logA = in.number("the log of the factor of weight", -100, 20);
    double b = in.number("the power of length in weight", 0, 10);
    return Vectors.of(bins, k -> FastMath.exp(logA) * FastMath.pow(middle(k), b));
  }

  private double[] maturity(AdmbNumbers in, int y, boolean ogive) {
    in.integer("the year of a maturity at length", firstYear + y, firstYear + y);
    if (!ogive) {
      return in.numbers("the share mature", bins, 0, 1);
    }
    double most = in.number("the highest share mature", 0, 1);
    double slope = in.number("the slope of maturity");
    double l50 = in.number("the length at half maturity");
    return Vectors.of(bins, k -> most / (1 + FastMath.exp(slope * (l50 - middle(k)))));
  }

  String stepName(int step) {
    return steps == 1 ? "year" : "season-" + (step + 1);
  }
}
