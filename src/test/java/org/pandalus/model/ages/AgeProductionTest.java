package org.pandalus.model.ages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pandalus.Fixtures.lastRun;
import static org.pandalus.model.Runs.assertNear;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pandalus.model.Runs;
import org.pandalus.numeric.RandomStream;
import org.pandalus.numeric.Sample;
import org.pandalus.numeric.Vectors;
import org.pandalus.result.Decimals;
import org.pandalus.result.RunResult;

/** Against a stock that is simulated here, by other code than the model's. */
class AgeProductionTest {
  private static final double[] WEIGHT = {1, 3, 6, 9, 11};
  private static final double[] MATURE = {0, 0.2, 0.8, 1, 1};
  private static final double[] SELECTED = {0.05, 0.4, 1, 1, 1};
  private static final double M = 0.3;
  private static final double STEEPNESS = 0.7;
  private static final double UNFISHED_RECRUITS = 1000;
  private static final int YEARS = 25;

  private final double[] biomass = new double[YEARS];
  private final double[] f =
      Vectors.of(YEARS, t -> t == 18 ? 0 : 0.05 + 0.7 * Math.exp(-(t - 10.0) * (t - 10.0) / 30));

  private String simulate(RandomStream random, double noise) {
    double[] n =
        Vectors.of(5, a -> UNFISHED_RECRUITS * Math.exp(-M * a) / (a == 4 ? 1 - Math.exp(-M) : 1));
    double[] spawning = Vectors.of(5, a -> WEIGHT[a] * MATURE[a]);
    double virgin = Vectors.dot(n, spawning);
    double alpha = 4 * STEEPNESS * UNFISHED_RECRUITS / (5 * STEEPNESS - 1);
    double beta = virgin * (1 - STEEPNESS) / (5 * STEEPNESS - 1);
    StringBuilder rows = new StringBuilder("year,catch,cpue,recruit_index\n");
    for (int t = 0; t < YEARS; t++) {
      double[] next = new double[5];
      double exploitable = 0;
      for (int a = 0; a < 5; a++) {
        double z = M + f[t] * SELECTED[a];
        exploitable += SELECTED[a] * WEIGHT[a] * n[a] * (1 - Math.exp(-z)) / z;
        next[Math.min(a + 1, 4)] += n[a] * Math.exp(-z);
      }
      next[0] = alpha / (1 + beta / Vectors.dot(n, spawning));
      biomass[t] = Vectors.dot(n, WEIGHT);
      rows.append(
          Stream.of(
                  1980.0 + t,
                  f[t] * exploitable,
                  0.01 * exploitable * Math.exp(noise * random.normal()),
                  0.2 * n[0] * Math.exp(noise * random.normal()))
              .map(Decimals::text)
              .collect(Collectors.joining(",", "", "\n")));
      n = next;
    }
    return rows.toString();
  }

  private RunResult fit(int seed, double noise, String more) {
    String ages =
        IntStream.range(0, 5)
            .mapToObj(a -> (a + 1) + "," + WEIGHT[a] + "," + MATURE[a] + "," + SELECTED[a] + "\n")
            .collect(Collectors.joining("", "age,weight,maturity,selectivity\n", ""));
    return lastRun(
        "data: {d: {file: d.csv, units: {catch: t}}, a: {file: a.csv, units: {weight: g}}}\n"
            + "runs: {p: {model: age-production, data: d, selectivity: a, natural-mortality: 0.3,"
            + " plus-group: true, mean-f-ages: {from: 3, to: 5}, initial-f: 0, "
            + more
            + "}}",
        "d.csv",
        simulate(RandomStream.of(seed, "indices"), noise),
        "a.csv",
        ages);
  }

  @Test
  void recoversTheTruthFromExactData() {
    RunResult run = fit(1, 0, "retrospective: 2");
    assertNear(Runs.numbers(run, "biomass"), biomass, 1e-5);
    assertNear(Runs.numbers(run, "f"), f, 1e-5);
    assertThat(Runs.number(run, "steepness")).isCloseTo(STEEPNESS, within(1e-5));
    assertThat(Runs.number(run, "unfished_recruits"))
        .isCloseTo(UNFISHED_RECRUITS, withinPercentage(1e-3));
    assertThat(run.values("mohn_rho")).isNotEmpty().allMatch(rho -> Math.abs(rho.number()) < 1e-4);
  }

  @Test
  void isCentredOnTheTruthWithNoisyIndices() {
    double[] errors =
        Vectors.of(
            15,
            seed ->
                Runs.numbers(fit(seed, 0.2, ""), "biomass")[YEARS - 1] / biomass[YEARS - 1] - 1);
    assertThat(new Sample(errors).quantile(0.5)).isCloseTo(0, within(0.05));
  }
}
