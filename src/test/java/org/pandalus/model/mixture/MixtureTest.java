package org.pandalus.model.mixture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pandalus.Fixtures.lastRun;
import static org.pandalus.model.Runs.assertNear;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pandalus.Outside;
import org.pandalus.model.Runs;
import org.pandalus.numeric.Vectors;
import org.pandalus.result.Decimals;
import org.pandalus.result.RunResult;

class MixtureTest {
  private static RunResult fit(String settings, String table) {
    return lastRun(
        "data: {d: {file: d.csv}}\nruns: {m: {model: mixture, data: d, " + settings + "}}",
        "d.csv",
        table);
  }

  /**
   * Exact numbers of three normal groups, in classes of 1 from 0 to 40, less any class left out.
   */
  private static String frequency(double[] sds, int leftOut) {
    double[] means = {10, 20, 25};
    double[] sizes = {200, 500, 300};
    return IntStream.range(0, 40)
        .filter(i -> i != leftOut)
        .mapToObj(
            i ->
                i
                    + ","
                    + Decimals.text(
                        Vectors.sum(
                            Vectors.of(
                                3,
                                a ->
                                    sizes[a]
                                        * new org.apache.commons.math3.distribution
                                                .NormalDistribution(null, means[a], sds[a])
                                            .probability(i, i + 1))))
                    + "\n")
        .collect(Collectors.joining("", "length,number\n", ""));
  }

  @Test
  void treatsAnAbsentClassAsMissingAndNotAsEmpty() {
    RunResult run = fit("groups: 3, means: growth-curve", frequency(new double[] {1, 2, 2.5}, 19));
    assertNear(Runs.numbers(run, "number_at_age"), new double[] {200, 500, 300}, 1e-4);
    assertThat(Runs.number(run, "linf")).isCloseTo(30, withinPercentage(0.01));
    assertThat(Runs.number(run, "k")).isCloseTo(Math.log(2), withinPercentage(0.01));
    assertThat(Runs.notes(run)).contains("treated as missing", "19.5");
  }

  @Test
  void recoversOrderedSpreadsAndNeverLetsThemFall() {
    double[] rising = {1, 1.2, 2};
    assertNear(
        Runs.numbers(fit("groups: 3, spreads: ordered", frequency(rising, -1)), "sd_length"),
        rising,
        1e-4);
    assertThat(
            Runs.numbers(
                fit("groups: 3, spreads: ordered", frequency(new double[] {2, 1.2, 1}, -1)),
                "sd_length"))
        .isSorted();
  }

  /**
   * The file's open end classes are given the width of the rest; the model opens them again.
   * Mixdist's standard errors differ by up to 0.7% from those of the exact Hessian, so the ones
   * here (shares, means, first spread) are from central differences of the same likelihood in R
   * 4.2.2.
   */
  @ParameterizedTest
  @CsvSource({
    "lnorm_CCV, lognormal, constant-cv, 0.0152589 0.101883 0.0745967 0.0689779 0.0393452 0.472946"
        + " 0.857724 3.39356 5.55221 4.09925 0.267071",
    "norm_CCV, normal, constant-cv, 0.0144015 0.0666255 0.0528612 0.03971 0.0205937 0.442872"
        + " 0.555234 1.61812 2.31941 2.16552 0.182076",
    "gamma_CCV, gamma, constant-cv, 0.0148513 0.0873473 0.0653026 0.0541364 0.0290055 0.453595"
        + " 0.727461 2.50864 3.79856 3.08474 0.225574",
    "norm_SEQ, normal, common, 0.0183943 0.038597 0.0326984 0.0195734 0.0103627 0.646909 0.411919"
        + " 0.928571 1.08856 0.968742 0.225044"
  })
  void matchesMixdistOnThePike(String name, String family, String spreads, String errors) {
    double[] counts = Runs.column(Outside.path("mixture-pike/length_frequency.csv"), "count");
    String table =
        IntStream.range(0, counts.length)
            .mapToObj(i -> (17.75 + 2 * i) + "," + counts[i] + "\n")
            .collect(Collectors.joining("", "length,count\n", ""));
    RunResult run =
        fit(
            "groups: 5, start: [20, 32, 40, 50, 60], family: " + family + ", spreads: " + spreads,
            table);
    Map<String, Double> expected = Runs.expected(Outside.path("mixture-pike/expected.csv"));
    Map.of("pi", "proportion", "mu", "mean_length", "sigma", "sd_length")
        .forEach(
            (theirs, ours) ->
                assertNear(
                    Runs.numbers(run, ours),
                    Vectors.of(5, a -> expected.get(name + "_" + theirs + (a + 1))),
                    1e-3));
    Map.of("deviance", "deviance", "df", "degrees_of_freedom", "p", "p_value")
        .forEach(
            (theirs, ours) ->
                assertThat(Runs.number(run, ours))
                    .isCloseTo(expected.get(name + "_" + theirs), withinPercentage(0.1)));
    assertNear(
        Stream.of("proportion", "mean_length", "sd_length")
            .flatMapToDouble(quantity -> Arrays.stream(Runs.numbers(run, quantity, "", "se")))
            .limit(11)
            .toArray(),
        Stream.of(errors.split(" ")).mapToDouble(Double::parseDouble).toArray(),
        1e-3);
  }
}
