package org.pandalus.analysis;

import static org.pandalus.input.Shape.optional;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pandalus.input.Setting;
import org.pandalus.input.Shape;
import org.pandalus.model.Tracked;
import org.pandalus.numeric.Normal;
import org.pandalus.numeric.Sample;
import org.pandalus.numeric.Vectors;
import org.pandalus.result.Decimals;
import org.pandalus.result.Key;
import org.pandalus.result.Value;
import org.pandalus.unit.Unit;

/**
 * Turns the trials of a bootstrap or of a sampler into the statistics of each estimate.
 *
 * @param level the share of the trials between the two limits
 * @param corrected whether {@code lower} and {@code upper} are bias-corrected
 */
record Interval(double level, boolean corrected) {
  static final Shape.Field FIELD =
      optional("interval", Shape.NUMBER, "The share of trials between the limits; 0.8 by default.");
  static final Interval USUAL = new Interval(0.8, false);

  static Interval read(Setting analysis, boolean corrected) {
    return new Interval(
        analysis.find("interval").map(one -> one.number(0.5, 0.999)).orElse(USUAL.level),
        corrected);
  }

  double low() {
    return (1 - level) / 2;
  }

  /**
   * Reports every estimate's statistics, from a row of the estimates for each trial.
   *
   * @param inMoments the trials that count in the mean and the standard error
   */
  void report(Study study, List<double[]> trials, IntPredicate inMoments, boolean withBias) {
    int[] counted = IntStream.range(0, trials.size()).filter(inMoments).toArray();
    double[][] rows = trials.toArray(double[][]::new);
    study.put("interval", level);
    List<Value> estimates = study.fit().estimates();
    for (int i = 0; i < estimates.size(); i++) {
      Value estimate = estimates.get(i);
      double[] draws = new double[rows.length];
      for (int trial = 0; trial < rows.length; trial++) {
        draws[trial] = rows[trial][i];
      }
      if (!Double.isNaN(estimate.number())) {
        Sample all = new Sample(draws);
        report(
            study,
            estimate,
            all,
            counted.length == draws.length
                ? all
                : new Sample(Vectors.of(counted.length, j -> draws[counted[j]])),
            withBias);
        if (Tracked.includes(estimate.key()) || estimate.key().year() == null) {
          study.keepDraws(estimate.key(), draws);
        }
      }
    }
  }

  private void report(
      Study study, Value estimate, Sample sample, Sample moments, boolean withBias) {
    Key key = estimate.key();
    Unit unit = estimate.unit();
    double se = moments.standardDeviation();
    study.put(key.withStatistic("mean"), moments.mean(), unit);
    study.put(key.withStatistic("se"), se, unit);
    study.put(key.withStatistic("cv"), se / Math.abs(moments.mean()), Unit.NONE);
    double[] tails =
        key.year() == null
            ? new double[] {low(), 0.25, 0.75, 1 - low()}
            : new double[] {low(), 1 - low()};
    for (double tail : tails) {
      String percent = Decimals.text(100 * tail, 6);
      study.put(key.withStatistic("p" + percent), sample.quantile(tail), unit);
      if (withBias) {
        study.put(
            key.withStatistic("bc" + percent),
            correctedLimit(sample, estimate.number(), tail),
            unit);
      }
    }
    study.put(key.withStatistic("p50"), sample.quantile(0.5), unit);
    if (withBias) {
      study.put(key.withStatistic("bias"), moments.mean() - estimate.number(), unit);
    }
    study.put(key.withStatistic("lower"), limit(sample, estimate.number(), low()), unit);
    study.put(key.withStatistic("upper"), limit(sample, estimate.number(), 1 - low()), unit);
  }

  private double limit(Sample sample, double estimate, double tail) {
    return corrected ? correctedLimit(sample, estimate, tail) : sample.quantile(tail);
  }

  /** Efron's limit: the quantile at {@code Phi(2 z0 + z)}, with Phi(z0) of the trials below. */
  static double correctedLimit(Sample sample, double estimate, double tail) {
    double ties = sample.shareBelow(Math.nextUp(estimate));
    double edge = 0.5 / sample.size();
    double below = Math.max(edge, Math.min(1 - edge, (sample.shareBelow(estimate) + ties) / 2));
    double z = 2 * Normal.quantile(below) + Normal.quantile(tail);
    return sample.quantile(Normal.tail(-z));
  }
}
