package org.pandalus.model.size;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pandalus.model.Runs.number;
import static org.pandalus.model.size.Toy.FIRST;
import static org.pandalus.model.size.Toy.LENGTHS;
import static org.pandalus.model.size.Toy.SELECTED;
import static org.pandalus.model.size.Toy.Z;
import static org.pandalus.model.size.Toy.assertSame;
import static org.pandalus.model.size.Toy.atLength;
import static org.pandalus.model.size.Toy.bins;
import static org.pandalus.model.size.Toy.fit;
import static org.pandalus.model.size.Toy.numbers;
import static org.pandalus.model.size.Toy.shares;
import static org.pandalus.model.size.Toy.sum;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.pandalus.model.LikelihoodProblem;
import org.pandalus.model.Runs;
import org.pandalus.numeric.Likelihood;
import org.pandalus.numeric.RandomStream;
import org.pandalus.numeric.Vectors;
import org.pandalus.result.Key;
import org.pandalus.result.RunResult;

/**
 * What the model predicts of each kind of data and what that costs, against values worked out here.
 */
class ObservationsTest {
  private static final double[] INDEX = {10, 16, 12};
  private static final double[] SAMPLE = {0.4, 0.3, 0.2, 0.1};
  private static final double[] FITTED = shares(k -> FIRST[k]);

  private static double[] yearly(RunResult run, String quantity, String series) {
    return Runs.numbers(run, quantity, series, Key.ESTIMATE);
  }

  @Test
  void sharesTheDeathsAmongFleets() {
    RunResult run =
        fit(
            "fleets: {traps: {data: catch, catch: tonnes, cv: 0.1, f: 0.1, selectivity: {2001: all,"
                + " 2003: net}, sizes: {to: 16}}}");
    double[] traps = {0.1, 0.1, 0.1, 0};
    double[] mean = bins(k -> FIRST[k] * (1 - exp(-Z[k] - traps[k])) / (Z[k] + traps[k]));
    assertSame(
        yearly(run, "fleet_fitted_catch", "boats")[0], sum(k -> 0.3 * SELECTED[k] * mean[k]));
    assertSame(
        yearly(run, "fleet_fitted_catch", "traps")[0], sum(k -> traps[k] * mean[k] * LENGTHS[k]));
    assertSame(number(run, "f", 2001), 0.4);
    double[] last = numbers(run, 2003);
    assertSame(
        yearly(run, "fleet_fitted_catch", "traps")[2],
        sum(
            k ->
                k == 3
                    ? 0
                    : 0.1
                        * SELECTED[k]
                        * last[k]
                        * LENGTHS[k]
                        * (1 - exp(-0.2 - 0.4 * SELECTED[k]))
                        / (0.2 + 0.4 * SELECTED[k])));
  }

  @Test
  void estimatesFFromTheCatchAndHasNoneInAClosedYear() {
    RunResult run = fit("fleets: {boats: {f: ~}}, surveys: {ship: {weight: 0}}");
    Runs.assertNear(yearly(run, "fleet_fitted_catch", "boats"), new double[] {20, 25, 30}, 1e-6);
    RunResult closed = fit("fleets: {boats: {f: ~, catch: closed}}");
    assertThat(number(closed, "f", 2002)).isZero();
    assertThat(number(closed, "parameters")).isEqualTo(2);
  }

  @Test
  void seesSurvivorsInNumbersOrWeightAtAnyMonth() {
    RunResult run =
        fit(
            "surveys: {ship: {month: 9, measure: weight, selectivity: net, lengths: lengths,"
                + " sample-size: 50}}");
    double[] seen = bins(k -> FIRST[k] * exp(-0.75 * Z[k]) * SELECTED[k]);
    assertSame(
        yearly(run, "fitted", "ship")[0] / yearly(run, "q", "ship")[0],
        sum(k -> seen[k] * LENGTHS[k]));
    assertSame(atLength(run, "lengths_fitted", "ship", 2001), shares(k -> seen[k]));
  }

  @Test
  void findsCatchabilityByEitherFormulaInBlocks() {
    double[] stock = Runs.numbers(fit(""), "abundance");
    double[] ratio = Vectors.of(3, y -> INDEX[y] / stock[y]);
    double geometric = Math.sqrt(ratio[0] * ratio[2]);
    double arithmetic = (ratio[0] + ratio[2]) / 2;
    String blocks = "surveys: {ship: {q-blocks: {2001: old, 2002: new, 2003: old}";
    assertSame(yearly(fit(blocks + "}}"), "q", "ship"), geometric, ratio[1], geometric);
    assertSame(
        yearly(fit(blocks + ", q-average: arithmetic}}"), "q", "ship"),
        arithmetic,
        ratio[1],
        arithmetic);
  }

  @Test
  void predictsACatchRateAsAPowerOfMeanBiomass() {
    RunResult run = fit("fleets: {boats: {catch-rate: {data: index, cv: 0.3, power: 0.6}}}");
    double mean = sum(k -> FIRST[k] * (1 - exp(-Z[k])) / Z[k] * SELECTED[k] * LENGTHS[k]);
    assertSame(yearly(run, "fitted", "boats")[0], yearly(run, "q", "boats")[0] * pow(mean, 0.6));
    assertSame(1 + Vectors.sum(yearly(run, "residual", "boats")), 1);
  }

  @Test
  void costsAnIndexAndACatchByTheirDeclaredLikelihoods() {
    RunResult run =
        fit(
            "surveys: {ship: {likelihood: student-t, weight: 2}}, fleets: {boats: {likelihood:"
                + " normal, weight: 0.5}}");
    double sigma = Math.sqrt(log(1.04));
    double[] residuals = yearly(run, "residual", "ship");
    assertSame(
        number(run, "component", "ship index"),
        -2
            * Vectors.sum(
                Vectors.map(residuals, e -> log(new TDistribution(4).density(e / sigma) / sigma))));
    double[] fitted = yearly(run, "fleet_fitted_catch", "boats");
    assertSame(
        number(run, "component", "boats catch"),
        -0.5
            * Vectors.sum(
                Vectors.of(
                    3,
                    y -> new NormalDistribution(fitted[y], 2 + 0.5 * y).logDensity(20 + 5 * y))));
  }

  private static RunResult sampled(String likelihood) {
    return fit(
        "surveys: {ship: {lengths: lengths, sample-size: 50, lengths-weight: 3, lengths-likelihood:"
            + " "
            + likelihood
            + "}}");
  }

  private static double robust(double divisor) {
    return sum(
        k -> {
          double variance = (FITTED[k] * (1 - FITTED[k]) + 0.1 / 4) / divisor;
          return log(Math.sqrt(2 * Math.PI * variance))
              - log(exp(-pow(SAMPLE[k] - FITTED[k], 2) / (2 * variance)) + 0.01);
        });
  }

  @Test
  void costsLengthsByEachLikelihood() {
    RunResult run = sampled("multinomial");
    Runs.assertNear(
        new double[] {number(run, "component", "ship lengths")},
        new double[] {150 * sum(k -> SAMPLE[k] * log(SAMPLE[k] / FITTED[k]))},
        1e-6);
    assertSame(
        yearly(run, "implied_sample_size", "ship"),
        sum(k -> FITTED[k] * (1 - FITTED[k])) / sum(k -> pow(FITTED[k] - SAMPLE[k], 2)));
    assertSame(atLength(run, "lengths_residual", "ship", 2001)[0], -0.1 / Math.sqrt(0.25 / 50));
    assertSame(number(sampled("robust"), "component", "ship lengths"), 3 * robust(50));
    assertSame(number(sampled("robust-squared"), "component", "ship lengths"), 3 * robust(2500));
  }

  @Test
  void costsTheSharesOfFemales() {
    RunResult run =
        fit(
            "surveys: {ship: {lengths: lengths, sample-size: 50}}, sex-change: {l50: 14, range: 4,"
                + " female: sizes, survey: ship}");
    double[] seen = {0, 0.25, 0.5, 1};
    double[] p = bins(k -> 1 / (1 + pow(9, (14 - LENGTHS[k]) / 4)));
    assertSame(
        number(run, "component", "sex change"),
        -sum(k -> 50 * SAMPLE[k] * (seen[k] * log(p[k]) + (1 - seen[k]) * log(1 - p[k]))));
  }

  @Test
  void penalisesHighAndChangingFAndAddsPriors() {
    assertSame(number(fit("max-f: 0.2"), "component", "F penalties"), 3 * 1000 * 0.01);
    RunResult run =
        fit(
            "fleets: {boats: {f: ~, f-walk: {sd: 0.5, weight: 2}}}, natural-mortality: {phase: 2,"
                + " prior: {mean: 0.3, sd: 0.05}}");
    double[] f = Runs.numbers(run, "f");
    NormalDistribution walk = new NormalDistribution(0, 0.5);
    assertSame(
        number(run, "component", "F penalties"),
        -2 * (walk.logDensity(log(f[1] / f[0])) + walk.logDensity(log(f[2] / f[1]))));
    assertSame(
        number(run, "component", "priors"),
        -new NormalDistribution(0.3, 0.05)
            .logDensity(number(run, "parameter", "natural-mortality")));
  }

  @Test
  void saysWhyAParameterIsFixed() {
    assertThat(Runs.notes(fit("natural-mortality: {fixed: 0.2, because: no data bear on it}")))
        .contains("natural-mortality is fixed at 0.2: no data bear on it.");
  }

  @Property(tries = 12, seed = "10")
  void hasAnExactGradientWithEveryKindOfParameterFree(@ForAll long seed) {
    RandomStream random = RandomStream.of(seed, "point");
    String[] curves = {"beverton-holt", "ricker", "cushing"};
    String[] forms = {"mixture", "lognormal", "normal"};
    String settings =
        """
        steps: {a: {months: 4, recruits: 0.5}, b: {months: 8, recruits: 0.5}}, spawning-month: 7, max-f: 0.1,
            natural-mortality: {}, lorenzen: {}, growth: {half: ~, curve: {linf: {}, k: {}, sd-linf: {}, sd-k: {}, correlation: {start: 0}}},
            recruitment: {curve: %s, alpha: ~, sizes: [1, {}], deviations: ~, sd: {}, autocorrelation: {start: 0.5}, covariates: {warmth: {data: index}}},
            initial: {form: %s, total: ~, shares: ~}, sex-change: {by-year: true, female: sizes, survey: ship},
            selectivities: {dome: {form: double-normal, first: {}, last: {}}, two: {form: double-logistic}, free: {form: by-bin}},
            fleets: {boats: {step: b, f: ~, f-walk: {sd: 1}, selectivity: {2001: dome, 2002: two}, lengths: lengths, sample-size: 9, lengths-likelihood: robust, catch-rate: {data: index, cv: 0.3, power: {}, q-average: arithmetic}}},
            surveys: {ship: {month: 5, selectivity: free, lengths: lengths, sample-size: 20}}\
        """
            .formatted(curves[random.nextInt(3)], forms[random.nextInt(3)]);
    Likelihood likelihood =
        ((LikelihoodProblem) Runs.problem(Toy.sources(settings), "run")).likelihood();
    assertThat(likelihood.parameters().bounds().freeCount()).isGreaterThan(35);
    Runs.assertGradient(
        likelihood,
        Vectors.map(likelihood.parameters().start(), one -> one + random.uniform(-0.3, 0.3)));
  }
}
