package org.pandalus.model.size;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pandalus.model.Runs.number;
import static org.pandalus.model.size.Toy.FIRST;
import static org.pandalus.model.size.Toy.LENGTHS;
import static org.pandalus.model.size.Toy.SELECTED;
import static org.pandalus.model.size.Toy.Z;
import static org.pandalus.model.size.Toy.assertSame;
import static org.pandalus.model.size.Toy.atLength;
import static org.pandalus.model.size.Toy.bins;
import static org.pandalus.model.size.Toy.fit;
import static org.pandalus.model.size.Toy.grown;
import static org.pandalus.model.size.Toy.numbers;
import static org.pandalus.model.size.Toy.recruited;
import static org.pandalus.model.size.Toy.shares;
import static org.pandalus.model.size.Toy.sum;

import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pandalus.model.Runs;
import org.pandalus.numeric.Vectors;
import org.pandalus.result.Key;
import org.pandalus.result.RunResult;

/** Each process of the population, against values worked out here. */
class ProcessesTest {
  private static final String CURVE =
      "growth: {half: ~, curve: {linf: 20, k: 0.4, sd-linf: 1.5, sd-k: 0.2, correlation: -0.5}}, ";

  private static double logistic(double x) {
    return 1 / (1 + exp(-x));
  }

  @Test
  void diesThenGrowsThenRecruits() {
    RunResult run = fit("cohort: 2001");
    assertSame(numbers(run, 2001), FIRST);
    assertSame(numbers(run, 2002), recruited(grown(k -> FIRST[k] * exp(-Z[k])), 100));
    assertSame(number(run, "biomass", 2001), sum(k -> FIRST[k] * SELECTED[k] * LENGTHS[k]));
    double[] born = {75, 25, 0, 0};
    assertSame(atLength(run, "cohort", "", 2002), grown(k -> born[k] * exp(-Z[k])));
  }

  @Test
  void takesSeasonsInTurn() {
    RunResult run =
        fit(
            "growth: {none: {matrix: none}}, fleets: {boats: {step: late}}, steps: {early: {months:"
                + " 3, growth: half, recruits: 0.4, natural-mortality: 0.5}, late: {months: 9,"
                + " growth: {2001: none, 2002: half}, recruits: 0.6}}");
    double[] start = recruited(bins(k -> 25), 40);
    double[] middle = recruited(grown(k -> start[k] * exp(-0.5)), 60);
    assertSame(
        numbers(run, 2002), recruited(bins(k -> middle[k] * exp(-0.15 - 0.3 * SELECTED[k])), 40));
    assertSame(atLength(run, "growth", "late: 10", null), 0.5, 0.5, 0, 0);
  }

  @Test
  void conservesNumbersWhenNothingDiesOrRecruits() {
    RunResult run =
        fit(
            CURVE
                + "natural-mortality: 0, recruitment: {alpha: 1e-20}, fleets: {boats: {f: 1e-20,"
                + " step: a}}, steps: {a: {months: 5}, b: {months: 7}}");
    assertSame(Runs.numbers(run, "abundance"), 100, 100, 100);
    assertThat(numbers(run, 2003)[3]).isGreaterThan(50);
  }

  @Test
  void weighsMortalityByYearSizeAndLorenzensPower() {
    RunResult run =
        fit(
            "mortality-by-year: {table: index, column: factor}, mortality-by-size: {table: sizes,"
                + " column: factor}, lorenzen: -0.3");
    assertSame(
        atLength(run, "natural_mortality_at_length", "", null),
        bins(k -> 0.2 * 3 * (4 - k) * pow(LENGTHS[k], -0.3)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"|1", "steps: {a: {months: 12, growth-share: 0.3}}|0.3"})
  void derivesGrowthFromTheCurve(String steps, double share) {
    RunResult run = fit(CURVE + (steps == null ? "" : steps));
    for (int i = 0; i < 4; i++) {
      int from = i;
      double left = exp(-0.4 * share);
      double room = 20 - LENGTHS[from];
      double variance =
          pow(1.5 * (1 - left), 2)
              + pow(share * room * 0.2 * left, 2)
              - share * 1.5 * 0.2 * (1 - left) * room * left;
      NormalDistribution next =
          new NormalDistribution(LENGTHS[from] + room * (1 - left), Math.sqrt(variance));
      double[] row =
          atLength(run, "growth", (steps == null ? "year: " : "a: ") + (10 + 2 * from), null);
      Runs.assertNear(
          Vectors.map(row, one -> one + 1),
          Vectors.map(
              shares(k -> k < from ? 0 : next.probability(LENGTHS[k] - 1, LENGTHS[k] + 1)),
              one -> one + 1),
          1e-9);
      assertSame(Vectors.sum(row), 1);
    }
  }

  @Test
  void keepsAnAnimalFarBeyondLinfWhereItIs() {
    RunResult run = fit("growth: {half: ~, curve: {linf: 6, k: 3, sd-linf: 0.1, sd-k: 0}}");
    assertSame(atLength(run, "growth", "year: 14", null), 0, 0, 1, 0);
  }

  private static void assertSelects(String curve, IntToDoubleFunction expected) {
    double top = Vectors.max(bins(expected));
    assertSame(
        atLength(fit("selectivities: {other: {" + curve + "}}"), "selectivity", "other", null),
        bins(k -> expected.applyAsDouble(k) / top));
  }

  @Test
  void selectsByEachForm() {
    assertSelects("l50: 14, slope: 0.7", k -> logistic(0.7 * (LENGTHS[k] - 14)));
    assertSelects(
        "form: double-logistic, l50: 12, slope: 1, falling-l50: 16, falling-slope: 2",
        k -> logistic(LENGTHS[k] - 12) * (1 - logistic(2 * (LENGTHS[k] - 16))));
    String normal = "form: double-normal, peak: 12.5, top: -1, ascent: 1, descent: 1.5";
    assertSelects(normal, k -> doubleNormal(LENGTHS[k], false));
    assertSelects(normal + ", first: -2, last: 0.5", k -> doubleNormal(LENGTHS[k], true));
  }

  private static double doubleNormal(double length, boolean withEnds) {
    double end = 14.5 + (0.99 * 17 - 14.5) * logistic(-1);
    double up = exp(-pow(length - 12.5, 2) / exp(1));
    double down = exp(-pow(length - end, 2) / exp(1.5));
    if (withEnds) {
      double lowest = exp(-pow(11 - 12.5, 2) / exp(1));
      up = logistic(-2) + (1 - logistic(-2)) * (up - lowest) / (1 - lowest);
      down = 1 + (logistic(0.5) - 1) * (down - 1) / (exp(-pow(17 - end, 2) / exp(1.5)) - 1);
    }
    double first = logistic(20 * (length - 12.5) / (1 + Math.abs(length - 12.5)));
    double second = logistic(20 * (length - end) / (1 + Math.abs(length - end)));
    return up * (1 - first) + first * (1 - second + second * down);
  }

  private static void assertStarts(String initial, IntToDoubleFunction expected) {
    assertSame(numbers(fit("initial: {" + initial + "}"), 2001), recruited(bins(expected), 100));
  }

  @Test
  void startsFromEachOfTheEightConditions() {
    double[] lognormal = shares(k -> new LogNormalDistribution(2.6, 0.2).density(LENGTHS[k]));
    double[] normal = shares(k -> new NormalDistribution(14, 3).density(LENGTHS[k]));
    double[] mixed =
        shares(
            k ->
                0.5 * new NormalDistribution(11, 1).density(LENGTHS[k])
                    + 0.3 * new NormalDistribution(14, 2).density(LENGTHS[k])
                    + 0.2 * new NormalDistribution(17, 3).density(LENGTHS[k]));
    assertStarts("form: by-bin, total: ~, shares: ~, numbers: [0, 1, 2, 3]", k -> k);
    assertStarts("shares: lengths", k -> 40 - 10 * k);
    assertStarts("shares: [-1, 0, 1, 2], logistic: true", k -> 100 * logistic(k - 1));
    assertStarts("form: lognormal, shares: ~, mean: 2.6, sd: 0.2", k -> 100 * lognormal[k]);
    assertStarts(
        "form: lognormal, shares: ~, mean: 2.6, sd: 0.2, logistic: true",
        k -> 100 * logistic(lognormal[k]));
    assertStarts("form: normal, shares: ~, mean: 14, sd: 3", k -> 100 * normal[k]);
    assertStarts(
        "form: normal, shares: ~, mean: 14, sd: 3, logistic: true", k -> 100 * logistic(normal[k]));
    assertStarts(
        "form: mixture, shares: ~, mean: [11, 14, 17], sd: [1, 2, 3], weights: [5, 3, 2]",
        k -> 100 * mixed[k]);
  }

  private static double secondRecruits(String curve) {
    return number(fit("recruitment: {" + curve + "}"), "recruits", 2002);
  }

  /**
   * The first year's parents are the initial stock, of 1,400 t; its own recruits then join them.
   */
  @Test
  void recruitsByEachCurve() {
    double mass = 0.75 * 11 + 0.25 * 13;
    double holt = 1400 + mass * 200 * 1400 / (700 + 1400);
    assertSame(
        secondRecruits("curve: beverton-holt, alpha: 200, beta: 700"), 200 * holt / (700 + holt));
    double ricker = 1400 + mass * 0.2 * 1400 * exp(-0.7);
    assertSame(
        secondRecruits("curve: ricker, alpha: 0.2, beta: 0.0005"),
        0.2 * ricker * exp(-0.0005 * ricker));
    assertSame(
        secondRecruits("curve: cushing, alpha: 3, beta: 0.5"),
        3 * Math.sqrt(1400 + mass * 3 * Math.sqrt(1400)));
  }

  @Test
  void carriesDeviationsOverAndAddsCovariates() {
    RunResult run =
        fit(
            "recruitment: {deviations: 0.4, autocorrelation: 0.36, sd: 0.5, weight: 2, covariates:"
                + " {warmth: {data: index, coefficient: -0.2}}}");
    assertSame(
        Runs.numbers(run, "recruits"),
        100 * exp(0.4 + 0.2),
        100 * exp(0.56 - 0.1),
        100 * exp(0.6 * 0.56 + 0.32));
    assertSame(
        number(run, "component", "recruitment"),
        -2 * 3 * new NormalDistribution(0, 0.5).logDensity(0.4));
  }

  @Test
  void countsFemalesAndSpawners() {
    String biology =
        "sex-change: {l50: [14, 15, 16], range: 2}, maturity: {l50: 13, slope: 1, max: 0.9},"
            + " spawning-month: 4, biomass-unit: kt, ";
    double[] female = bins(k -> logistic(log(3) * (LENGTHS[k] - 14)));
    double[] mature = bins(k -> 0.9 * logistic(LENGTHS[k] - 13));
    double[] alive = bins(k -> FIRST[k] * exp(-Z[k] / 4) * LENGTHS[k] / 1000);
    RunResult run = fit(biology);
    assertSame(
        number(run, "female_biomass", 2001), sum(k -> FIRST[k] * LENGTHS[k] * female[k]) / 1000);
    assertSame(
        number(run, "non_female_biomass", 2001),
        sum(k -> FIRST[k] * LENGTHS[k] * (1 - female[k])) / 1000);
    assertSame(number(run, "spawning_biomass", 2001), sum(k -> alive[k] * female[k] * mature[k]));
    assertSame(
        number(fit(biology + "spawners: females"), "spawning_biomass", 2001),
        sum(k -> alive[k] * female[k]));
    assertSame(
        number(fit(biology + "spawners: mature"), "spawning_biomass", 2001),
        sum(k -> alive[k] * mature[k]));
  }

  /**
   * With no growth and one selectivity, a recruit of 11.5 g yields 11.5 F / Z and spawns 11.5 / (1
   * - exp(-Z)).
   */
  @Test
  void findsReferencePointsInClosedForm() {
    RunResult run =
        fit(
            "growth: {half: {matrix: none}}, reference: {selectivity: all}, recruitment: {curve:"
                + " beverton-holt, alpha: 200, beta: 3000}");
    Runs.assertNear(
        new double[] {number(run, "f01")}, new double[] {0.2 * (Math.sqrt(10) - 1)}, 1e-6);
    assertThat(number(run, "fmax")).isNaN();
    for (int percent : new int[] {30, 40}) {
      assertSame(
          run.number(Key.of("f_percent").withBin(percent)),
          -log(1 - (1 - exp(-0.2)) * 100 / percent) - 0.2);
    }
    double[] yields =
        Vectors.of(
            100_000, i -> (200 - 3000 * (1 - exp(-0.2 - i / 1e5)) / 11.5) * 11.5 * i / (i + 2e4));
    assertSame(number(run, "msy"), Vectors.max(yields));
    assertSame(yields[(int) Math.rint(1e5 * number(run, "fmsy"))], Vectors.max(yields));
  }

  @Test
  void findsFmaxAtThePeakOfALifeFollowedByHand() {
    double fmax = number(fit("weight: {log-a: -10, b: 6}, reference: {selectivity: all}"), "fmax");
    assertThat(lifeYield(fmax))
        .isGreaterThan(lifeYield(fmax - 1e-4))
        .isGreaterThan(lifeYield(fmax + 1e-4));
  }

  private static double lifeYield(double f) {
    double[] n = {0.75, 0.25, 0, 0};
    double total = 0;
    for (int age = 0; age < 200; age++) {
      double[] now = n;
      total += sum(k -> now[k] * pow(LENGTHS[k], 6)) * f / (f + 0.2) * (1 - exp(-f - 0.2));
      n = grown(k -> now[k] * exp(-f - 0.2));
    }
    return total;
  }

  @Test
  void projectsAsItRuns() {
    RunResult run = fit("projection: {seasons: 1, options: {same: {f: 0.3}}}");
    double[] last = numbers(run, 2003);
    double[] next = recruited(grown(k -> last[k] * exp(-Z[k])), 100);
    assertSame(
        atLength(run, "projected_biomass", "same", 2004),
        sum(k -> next[k] * SELECTED[k] * LENGTHS[k]));
    assertSame(
        atLength(run, "projected_catch", "same", 2004),
        sum(k -> next[k] * LENGTHS[k] * (1 - 0.2 / Z[k]) * (1 - exp(-Z[k]))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "bins: {width: 3}|whole bins",
        "steps: {a: {months: 5}}|12 months",
        "selectivities: {net: {l50: 3}}|'l50' has no part in this form",
        "selectivities: {net: {values: [1, 1]}}|'values' has 2 values, where 4 are needed",
        "fleets: {boats: {selectivity: {2002: net}}}|no block covers 2001",
        "fleets: {boats: {catch: gap}}|leaves a gap in the catch",
        "fleets: {boats: {data: index, catch: index}}|needs a unit",
        "years: {to: 2004}|no fleet has a row for 2004",
        "sex-change: {range: 2}|sex change cannot be estimated",
        "recruitment: {autocorrelation: 2}|must stay from 0 to 1",
        "maturity: lengths|is above 1"
      })
  void refusesByName(String settings, String message) {
    assertThatThrownBy(() -> fit(settings)).hasMessageContaining(message);
  }
}
