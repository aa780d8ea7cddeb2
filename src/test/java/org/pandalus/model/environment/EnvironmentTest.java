package org.pandalus.model.environment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pandalus.Fixtures.lastRun;
import static org.pandalus.model.Runs.assertNear;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pandalus.model.Runs;
import org.pandalus.numeric.RandomStream;
import org.pandalus.numeric.Vectors;
import org.pandalus.result.Decimals;
import org.pandalus.result.Key;
import org.pandalus.result.RunResult;

class EnvironmentTest {
  private static RunResult run(String settings, double[] x, double[] y, double[] z) {
    String rows =
        IntStream.range(0, x.length)
            .mapToObj(
                t ->
                    (1950 + t)
                        + ","
                        + Decimals.text(x[t])
                        + ","
                        + Decimals.text(y[t])
                        + ","
                        + Decimals.text(z[t])
                        + "\n")
            .collect(Collectors.joining());
    return lastRun(
        "data: {d: {file: d.csv}}\nruns: {a: {data: d, environment: d, covariate: z, "
            + settings
            + "}}",
        "d.csv",
        "year,x,y,z\n" + rows);
  }

  private static double[] persistent(RandomStream random) {
    double[] series = {random.normal() / 0.6};
    return Vectors.of(60, t -> series[0] = 0.8 * series[0] + random.normal());
  }

  @Test
  void findsTheLagAtWhichOneSeriesLeads() {
    double[] leader = persistent(RandomStream.of(1, "lead"));
    double[] follower = Vectors.of(leader.length, t -> t < 3 ? Double.NaN : 5 - 2 * leader[t - 3]);
    RunResult run = run("model: correlation, response: x, lags: 5", follower, follower, leader);
    assertThat(Runs.number(run, "strongest_lag")).isEqualTo(3);
    assertThat(run.number(Key.of("correlation").withBin(3))).isCloseTo(-1, within(1e-9));
  }

  /** Of 300 tests at 5%, between 5 and 29 reject with a chance above 0.999. */
  @Test
  void holdsItsErrorRateOnUnrelatedPersistentSeries() {
    int corrected = 0;
    int naive = 0;
    for (int trial = 0; trial < 300; trial++) {
      RandomStream random = RandomStream.of(trial, "unrelated");
      double[] x = persistent(random);
      RunResult run = run("model: correlation, response: x, lags: 0", x, x, persistent(random));
      corrected += run.number(Key.of("p_value").withBin(0)) < 0.05 ? 1 : 0;
      naive += run.number(Key.of("p_value_if_independent").withBin(0)) < 0.05 ? 1 : 0;
    }
    assertThat(corrected).isBetween(5, 29);
    assertThat(naive).isGreaterThan(60);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ricker", "beverton-holt"})
  void recoversACurveAndItsCovariate(String curve) {
    double[] spawners = Vectors.of(13, t -> 100 + 90 * t);
    double[] warmth = Vectors.of(13, t -> t < 12 ? 8 + (t % 3 - 1) : Double.NaN);
    double[] recruits =
        Vectors.of(
            13,
            t ->
                t == 0
                    ? Double.NaN
                    : 3
                        * spawners[t - 1]
                        * (curve.equals("ricker")
                            ? Math.exp(-0.002 * spawners[t - 1])
                            : 1 / (1 + 0.002 * spawners[t - 1]))
                        * Math.exp(-0.4 * (warmth[t - 1] - 8)));
    RunResult run =
        run(
            "model: recruitment, spawners: x, recruits: y, lag: 1, curve: " + curve,
            spawners,
            recruits,
            warmth);
    assertNear(
        Stream.of("a", "b", "covariate_effect")
            .mapToDouble(name -> Runs.number(run, name))
            .toArray(),
        new double[] {3, 0.002, -0.4},
        1e-5);
  }
}
