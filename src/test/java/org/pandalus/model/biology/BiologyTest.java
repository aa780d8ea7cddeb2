package org.pandalus.model.biology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pandalus.Fixtures.lastRun;
import static org.pandalus.model.Runs.assertNear;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pandalus.Fixtures;
import org.pandalus.Outside;
import org.pandalus.model.Runs;
import org.pandalus.result.Key;
import org.pandalus.result.RunResult;

class BiologyTest {
  private static RunResult run(String declaration, String settings, String table) {
    return lastRun(
        "data: {d: {file: d.csv, " + declaration + "}}\nruns: {a: {" + settings + "}}",
        "d.csv",
        table);
  }

  private static void assertMatches(RunResult run, Path expected, Map<String, Key> keys) {
    keys.forEach(
        (theirs, ours) ->
            assertThat(run.number(ours))
                .as(theirs)
                .isCloseTo(Runs.expected(expected).get(theirs), withinPercentage(0.1)));
  }

  private static Key se(String quantity) {
    return Key.of(quantity).withStatistic("se");
  }

  @Test
  void growthMatchesNlsOnTheSpot() {
    RunResult run =
        run(
            "columns: {length: length_in}",
            "model: growth, data: d",
            Fixtures.read(Outside.path("growth-spot/data.csv")));
    assertMatches(
        run,
        Outside.path("growth-spot/expected.csv"),
        Map.of(
            "Linf",
            Key.of("linf"),
            "K",
            Key.of("k"),
            "t0",
            Key.of("t0"),
            "se_Linf",
            se("linf"),
            "se_K",
            se("k"),
            "se_t0",
            se("t0"),
            "sigma",
            Key.of("sigma"),
            "RSS",
            Key.of("sum_of_squares")));
  }

  @Test
  void theOgiveMatchesGlmOnTheAbalone() {
    RunResult run =
        run("", "model: ogive, data: d", Fixtures.read(Outside.path("maturity-abalone/data.csv")));
    assertMatches(
        run,
        Outside.path("maturity-abalone/expected.csv"),
        Map.of(
            "intercept",
            Key.of("intercept"),
            "slope",
            Key.of("slope"),
            "se_intercept",
            se("intercept"),
            "se_slope",
            se("slope"),
            "L50",
            Key.of("l50"),
            "deviance",
            Key.of("deviance")));
  }

  /** With yearly steps, the plot's slope is 2 tanh(K / 2) and its Linf is exact. */
  @Test
  void gullandAndHoltGiveTheirClosedFormOnAnExactCurve() {
    RunResult run = run("", "model: growth, data: d", "age,length\n1,16\n2,24\n3,28\n4,30\n");
    assertNear(
        Stream.of("linf", "k", "gulland_holt_linf", "gulland_holt_k")
            .mapToDouble(name -> Runs.number(run, name))
            .toArray(),
        new double[] {32, Math.log(2), 32, 2.0 / 3},
        1e-5);
    assertThat(Runs.number(run, "gulland_holt_t0")).isCloseTo(0, within(1e-9));
  }

  @Test
  void anOgiveFromStagesPassesThroughTwoLengthsExactly() {
    String stages = "length,stage,number\n20,male,30\n20,female,10\n24,male,10\n24,Female,30\n";
    RunResult run = run("", "model: ogive, data: d, stage: female", stages);
    assertThat(Runs.number(run, "l50")).isCloseTo(22, within(1e-5));
    assertThat(Runs.number(run, "slope")).isCloseTo(Math.log(3) / 2, within(1e-5));
    assertThatThrownBy(
            () -> run("", "model: ogive, data: d, stage: female", stages.replace(",10\n", ",0\n")))
        .hasMessageContaining("do not overlap");
  }

  @Test
  void weightAndMaturityFollowTheLengthAtAge() {
    RunResult run =
        run(
            "units: {linf: cm}",
            "model: at-age, growth: d, ogive: d, ages: {from: 1, to: 2}, weight: [{a: 1, b: 1},"
                + " {from-age: 2, a: 0.5, b: 2}]",
            "linf,k,t0,intercept,slope\n3.2,0.6931471805599453,0,-12,0.5\n");
    assertNear(Runs.numbers(run, "weight"), new double[] {16, 288}, 1e-12);
    assertNear(Runs.numbers(run, "maturity"), new double[] {1 / (1 + Math.exp(4)), 0.5}, 1e-12);
  }

  /** The expected values are from anova(lm()) and t.test() in R 4.2.2. */
  @Test
  void theTestsOnMeanLengthsMatchR() {
    RunResult run =
        run(
            "",
            "model: length-tests, sources: {s: {table: d, where: {source: s}}, l: {table: d, where:"
                + " {source: l}}}",
            "source,year,age,length\n"
                + "s,1,1,10\n"
                + "s,1,2,15\n"
                + "s,1,3,19\n"
                + "s,2,1,11\n"
                + "s,2,2,17\n"
                + "s,2,3,19.5\n"
                + "l,1,1,12\n"
                + "l,1,2,16\n"
                + "l,1,3,21\n"
                + "l,2,1,11\n"
                + "l,2,2,17\n"
                + "l,2,3,22\n");
    assertNear(
        Stream.of("anova_f", "anova_p_value", "blocked_anova_f", "blocked_anova_p_value")
            .mapToDouble(name -> Runs.number(run, name, "s"))
            .toArray(),
        new double[] {0.10359408, 0.763676712, 7, 0.118082896},
        1e-6);
    assertNear(
        Stream.of("t", "t_p_value", "paired_t", "paired_t_p_value")
            .mapToDouble(name -> Runs.number(run, name))
            .toArray(),
        new double[] {-0.324329063, 0.761940665, -2.40192231, 0.138272516},
        1e-6);
  }
}
