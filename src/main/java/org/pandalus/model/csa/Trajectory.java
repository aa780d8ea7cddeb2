package org.pandalus.model.csa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.pandalus.model.Assumptions;
import org.pandalus.model.Catches;
import org.pandalus.model.RecruitPool;
import org.pandalus.model.Stock;
import org.pandalus.numeric.RandomStream;
import org.pandalus.numeric.Vectors;
import org.pandalus.result.Note;
import org.pandalus.result.Phrases;
import org.pandalus.result.Values;
import org.pandalus.science.CatchEquation;
import org.pandalus.unit.Unit;

/**
 * A two-stage stock at the start of each season. NaN is "not estimable".
 *
 * @param f for the seasons with a catch
 */
record Trajectory(
    Fishery fishery, CatchEquation equation, double[] recruits, double[] post, double[] f) {

  private static final int RECENT_YEARS = 5;

  private double abundance(int t) {
    return recruits[t] + post[t];
  }

  private double biomass(Fishery.Weights weights, int t) {
    return recruits[t] * weights.recruit()[t] + post[t] * weights.post()[t];
  }

  Values estimates() {
    int first = fishery.firstYear();
    int years = fishery.years();
    Values values =
        new Values()
            .addYearly("recruits", first, recruits, fishery.unit())
            .addYearly("post_recruits", first, post, fishery.unit())
            .addYearly("abundance", first, Vectors.of(years, this::abundance), fishery.unit())
            .addYearly("f", first, f, Unit.PER_YEAR);
    fishery
        .weights()
        .ifPresent(
            weights ->
                values.addYearly(
                    "biomass", first, Vectors.of(years, t -> biomass(weights, t)), weights.unit()));
    return values;
  }

  /** What follows from the estimates, and the inputs that a report shows beside them. */
  Values details(double[] observedCatches) {
    int first = fishery.firstYear();
    double[] catches = Arrays.copyOf(fishery.catches(), f.length);
    double[] m = fishery.naturalMortality();
    double[] dying = Vectors.of(f.length, t -> equation.naturalDeathShare(f[t], m[t]));
    Values values =
        new Values()
            .addYearly("catch", first, Arrays.copyOf(observedCatches, f.length), fishery.unit())
            .addYearly("natural_mortality", first, m, Unit.PER_YEAR)
            .addYearly(
                "exploitation_rate",
                first,
                Vectors.of(f.length, t -> 100 * catches[t] / abundance(t)),
                Unit.PERCENT)
            .addYearly(
                "natural_deaths",
                first,
                Vectors.of(f.length, t -> dying[t] * abundance(t)),
                fishery.unit());
    fishery
        .weights()
        .ifPresent(
            weights ->
                values
                    .addYearly(
                        "natural_deaths_biomass",
                        first,
                        Vectors.of(f.length, t -> dying[t] * biomass(weights, t)),
                        weights.unit())
                    .addYearly(
                        "catch_biomass",
                        first,
                        Vectors.of(
                            f.length,
                            t ->
                                catches[t]
                                    * weights
                                        .landed()
                                        .map(landed -> landed[t])
                                        .orElse(biomass(weights, t) / abundance(t))),
                        weights.unit()));
    return values;
  }

  /** Whether the last catch is more than the stock could give. */
  boolean isEmptied() {
    return Double.isNaN(f[f.length - 1]) && !Double.isNaN(abundance(f.length - 1));
  }

  /** The same, with the highest F in place of none where the stock is emptied. */
  Trajectory asReplicate() {
    if (!isEmptied()) {
      return this;
    }
    double[] capped = f.clone();
    capped[f.length - 1] = Stock.HIGHEST_F;
    return new Trajectory(fishery, equation, recruits, post, capped);
  }

  List<Note> notes() {
    List<Note> notes = new ArrayList<>(Catches.doubts(fishery.firstYear(), fishery.catches(), f));
    int last = f.length - 1;
    if (isEmptied()) {
      notes.add(
          Catches.doubt(
              fishery.firstYear() + last,
              fishery.catches()[last],
              "is larger than the estimated stock could give, so F is not estimable"));
    }
    List<String> unknown = seasons(t -> Double.isNaN(abundance(t)));
    if (!unknown.isEmpty()) {
      notes.add(
          Note.info(
              "For want of indices, total abundance is not estimable in "
                  + Phrases.list(unknown)
                  + "."));
    }
    List<String> unweighed =
        fishery
            .weights()
            .map(weights -> seasons(t -> Double.isNaN(weights.recruit()[t] + weights.post()[t])))
            .orElse(List.of());
    if (!unweighed.isEmpty()) {
      notes.add(
          Note.info(
              "For want of mean weights, biomass is not estimable in "
                  + Phrases.list(unweighed)
                  + "."));
    }
    return notes;
  }

  private List<String> seasons(IntPredicate test) {
    return IntStream.range(0, fishery.years())
        .filter(test)
        .mapToObj(t -> Integer.toString(fishery.firstYear() + t))
        .toList();
  }

  private RecruitPool pool(int recruitsSince) {
    return RecruitPool.of(fishery.firstYear(), recruits, fishery.unit(), recruitsSince);
  }

  Assumptions assumptions(int recruitsSince) {
    Future future = new Future(this, pool(recruitsSince).sampler());
    Values held = new Values().add("projection_natural_mortality", future.m(), Unit.PER_YEAR);
    for (Fishery.Weights weights : fishery.weights().stream().toList()) {
      double grams = weights.unit().convert(1, Unit.GRAM) / fishery.unit().convert(1, Unit.NUMBER);
      held.add("projection_recruit_weight", grams * recentMean(weights.recruit()), Unit.GRAM)
          .add("projection_post_recruit_weight", grams * recentMean(weights.post()), Unit.GRAM)
          .add(
              "projection_averaged_years",
              Math.min(RECENT_YEARS, Vectors.present(weights.post()).length),
              Unit.NONE);
      weights
          .landed()
          .ifPresent(
              landed -> held.add("projection_catch_weight", grams * recentMean(landed), Unit.GRAM));
    }
    return Assumptions.drawing(pool(recruitsSince), held.list());
  }

  private static double recentMean(double[] weights) {
    int from = weights.length;
    for (int known = 0; from > 0 && known < RECENT_YEARS; ) {
      known += Double.isNaN(weights[--from]) ? 0 : 1;
    }
    return Vectors.mean(Arrays.copyOfRange(weights, from, weights.length));
  }

  /** The stock at the start of the first season with no catch. */
  Stock stock(int recruitsSince, RandomStream random) {
    int last = fishery.years() - 1;
    Future future = new Future(this, pool(recruitsSince).sampler());
    Stock stock =
        future.at(
            last,
            Double.isNaN(recruits[last]) ? future.recruits(random) : recruits[last],
            post[last]);
    return f.length > last ? stock.next(f[last], random) : stock;
  }

  /** Years ahead have the last M, recent mean weights, and recruitment drawn from the past. */
  private record Future(Trajectory history, ToDoubleFunction<RandomStream> past) {
    double recruits(RandomStream random) {
      return past.applyAsDouble(random);
    }

    Stock at(int t, double young, double old) {
      Fishery fishery = history.fishery;
      double size =
          fishery
              .weights()
              .map(
                  weights -> young * weight(weights.recruit(), t) + old * weight(weights.post(), t))
              .orElse(young + old);
      double landed =
          fishery
              .weights()
              .flatMap(Fishery.Weights::landed)
              .map(each -> (young + old) * weight(each, t))
              .orElse(size);
      return new Ahead(this, t, young + old, size, landed);
    }

    private double weight(double[] weights, int t) {
      return t < history.fishery.years() && !Double.isNaN(weights[t])
          ? weights[t]
          : recentMean(weights);
    }

    double m() {
      return history.fishery.naturalMortality()[history.fishery.years() - 1];
    }
  }

  /** A season ahead, with the catch that the whole of its stock would make. */
  private record Ahead(Future future, int t, double abundance, double size, double landed)
      implements Stock {
    @Override
    public int year() {
      return future.history.fishery.firstYear() + t;
    }

    @Override
    public double[] others(double f) {
      return future.history.fishery.weights().isPresent()
          ? new double[] {abundance}
          : new double[0];
    }

    @Override
    public double catchAt(double f) {
      return landed * future.history.equation.caughtShare(f, future.m());
    }

    @Override
    public Stock next(double f, RandomStream random) {
      return future.at(t + 1, future.recruits(random), abundance * FastMath.exp(-f - future.m()));
    }
  }
}
