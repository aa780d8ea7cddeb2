package org.pandalus.legacy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.pandalus.input.Location;
import org.pandalus.numeric.Vectors;
import org.pandalus.result.Decimals;

/** The University of Maine model's starting values and priors, paired up. */
final class UMaineParameters {
  /** The likelihoods by their numbers from 1. */
  static final List<String> LIKELIHOODS =
      List.of(
          "robust", "student-t", "deviation", "full-lognormal", "lognormal", "normal", "cauchy");

  /** A starting value with its row of the prior file. */
  record Entry(
      double start,
      double mean,
      double min,
      double max,
      int phase,
      double sd,
      double weight,
      int likelihood,
      Location location) {
    boolean estimated() {
      return phase > 0;
    }

    /** As a parameter of a run. A positive one has no bound at zero, which its logarithm lacks. */
    String yaml(boolean positive) {
      if (!estimated()) {
        return Decimals.text(start);
      }
      if (!(start >= min && start <= max && (start > 0 || !positive))) {
        throw location.problem(
            "the starting value " + Decimals.text(start) + " is not within this row's bounds",
            "Move the start or the bound");
      }
      List<String> keys = new ArrayList<>(List.of("start: " + Decimals.text(start)));
      if (min > 0 || !positive) {
        keys.add("min: " + Decimals.text(min));
      }
      keys.add("max: " + Decimals.text(max));
      if (phase > 1) {
        keys.add("phase: " + phase);
      }
      if (weight > 0) {
        // The third likelihood is a normal about zero.
        String centre =
            likelihood == 3
                ? "mean: 0, likelihood: normal"
                : "mean: "
                    + Decimals.text(mean)
                    + ", likelihood: "
                    + LIKELIHOODS.get(likelihood - 1);
        keys.add(
            "prior: {"
                + centre
                + ", sd: "
                + Decimals.text(sd)
                + ", weight: "
                + Decimals.text(weight)
                + "}");
      }
      return "{" + String.join(", ", keys) + "}";
    }

    /** The parameter of which this is the logarithm. */
    Entry exponential() {
      if (weight > 0 && estimated() && likelihood != 6) {
        throw location.problem(
            "a prior on a logarithm is imported only if it is normal", "Use likelihood 6");
      }
      return new Entry(
          bounded(start),
          bounded(mean),
          bounded(min),
          bounded(max),
          phase,
          sd,
          weight,
          5,
          location);
    }

    private static double bounded(double log) {
      return FastMath.exp(Math.max(-30, Math.min(30, log)));
    }

    Entry withoutPrior(String what) {
      if (weight > 0 && estimated()) {
        throw location.problem("a prior on " + what + " is not offered", "Set its lambda to 0");
      }
      return this;
    }
  }

  final List<Entry> mortality;
  final List<Entry> lorenzen;
  final List<Entry> stockRecruit;
  final List<Entry> coefficients;
  final Entry autocorrelation;
  final Entry deviations;
  final Entry recruitSd;
  final List<Entry> fleetPowers;
  final List<Entry> fleetSelectivity;
  final List<Entry> surveyPowers;
  final List<Entry> surveySelectivity;
  final List<Entry> initial;

  /** Fleet by fleet, and within each season by season. */
  final List<Entry> walks;

  /** Block by block, and within each Linf, K, their standard deviations and their correlation. */
  final List<Entry> growth;

  final Entry recruitSizes;
  final Entry l50;
  final Entry sexRange;
  final double[] deviationStarts;
  final double[] recruitShares;
  final double[] l50Starts;

  /** How many surveys the two files hold beyond those of the survey file. */
  final int surplusSurveys;

  private final AdmbNumbers priors;

  UMaineParameters(
      UMaineBiology frame,
      UMaineGears gears,
      int growthBlocks,
      AdmbNumbers starts,
      AdmbNumbers priors) {
    this.priors = priors;
    int series = gears.fleetCount * frame.steps;
    int initialCount =
        frame.initialForm == 0
            ? frame.bins
            : frame.initialForm < 3 ? 1 : frame.initialForm < 7 ? 3 : 9;
    double[] fleetCurves =
        starts.numbers("the fleets' selectivities", count(gears.fleetBlocks.forms(), frame.bins));
    starts.numbers("the fishing mortalities", series * (1 + frame.years));
    double[] fleetPower = starts.numbers("the powers of CPUE", gears.fleetBlocks.catchabilities());

    // The annual and seasonal sets share one survey file, so one may be for more logistic surveys.
    int curveCount = count(gears.surveyBlocks.forms(), frame.bins);
    int powerCount = gears.surveyBlocks.catchabilities();
    int later =
        initialCount + 8 + 2 * frame.years + 2 * frame.steps + 5 * growthBlocks + frame.bins;
    int surplus = starts.leftBeforeCheck() - curveCount - powerCount - later;
    surplusSurveys = surplus > 0 && surplus % 3 == 0 ? surplus / 3 : 0;
    double[] surveyCurves =
        starts.numbers("the surveys' selectivities", curveCount + 2 * surplusSurveys);
    double[] surveyPower = starts.numbers("the powers of the surveys", powerCount + surplusSurveys);

    double[] first = starts.numbers("the initial condition", initialCount);
    double[] relation = starts.numbers("the stock-recruit parameters", 2);
    double[] slopes = starts.numbers("the environmental coefficients", UMaineBiology.COVARIATES);
    deviationStarts = starts.numbers("the recruitment deviations", frame.years);
    double[] noise = starts.numbers("the autocorrelation and spread of recruitment", 2);
    double[] m = starts.numbers("natural mortality", frame.steps, 0, 100);
    double[] b = starts.numbers("Lorenzen's power", frame.steps);
    double[] curves = starts.numbers("the growth parameters", 5 * growthBlocks);
    recruitShares = starts.numbers("the shares of recruits at size", frame.bins, 0, 1e6);
    l50Starts = starts.numbers("the lengths of sex change", frame.years);
    double range = starts.number("the range of sex change");
    starts.check(UMaineGears.CHECK);

    mortality = entries(m);
    lorenzen = entries(b);
    stockRecruit = entries(relation);
    coefficients = entries(slopes);
    autocorrelation = entry(noise[0]);
    deviations = entry(0);
    recruitSd = entry(noise[1]);
    fleetPowers = entries(fleetPower);
    fleetSelectivity = entries(fleetCurves);
    surveyPowers = entries(surveyPower);
    surveySelectivity = entries(surveyCurves);
    initial = entries(first);
    List<Entry> firstF = entries(new double[series]);
    walks = entries(new double[series]);
    for (int i = 0; i < series; i++) {
      Entry held =
          firstF.get(i).withoutPrior("the first F").estimated() ? walks.get(i) : firstF.get(i);
      if (!held.estimated()
          && gears.fleets.get(i % frame.steps * gears.fleetCount + i / frame.steps).fished()) {
        throw held.location.problem(
            "a fixed F is not offered for a fleet with a catch", "Give it a positive phase");
      }
    }
    growth = entries(Vectors.of(curves.length, i -> curves[i % 5 * growthBlocks + i / 5]));
    recruitSizes = entry(0).withoutPrior("the sizes of recruits");
    l50 = entry(Vectors.mean(l50Starts));
    sexRange = entry(range);
    priors.check(UMaineGears.CHECK);
  }

  /** The parameters of the first selectivity blocks: by size, logistic or double logistic. */
  static int count(int[] forms, int bins) {
    return Arrays.stream(forms).map(form -> form == 1 ? bins : 2 * form - 2).sum();
  }

  private List<Entry> entries(double[] starts) {
    return IntStream.range(0, starts.length).mapToObj(i -> entry(starts[i])).toList();
  }

  private Entry entry(double start) {
    return new Entry(
        start,
        priors.number("a prior's mean"),
        priors.number("a lower bound"),
        priors.number("an upper bound"),
        priors.integer("a phase", -9999, 20),
        priors.number("a prior's standard deviation"),
        priors.number("a prior's lambda", 0, 1e6),
        priors.integer("a prior's likelihood", 1, 7),
        priors.location());
  }
}
