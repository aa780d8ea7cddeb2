package org.pandalus.model.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pandalus.Fixtures.lastRun;
import static org.pandalus.model.Runs.assertNear;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pandalus.model.Runs;
import org.pandalus.result.Key;
import org.pandalus.result.RunResult;

class SurveyTest {
  private static final String STRATA = "stratum,area\nA,1\nB,3\n";
  private static final String TOWS =
      "year,stratum,tow,number\n2001,A,1,2\n2001,A,2,6\n2001,B,1,10\n2001,B,2,20\n";

  private static RunResult survey(String settings, String tows) {
    return lastRun(
        "data: {t: {file: t.csv}, s: {file: s.csv}, l: {file: l.csv, units: {length: mm}}}\n"
            + "runs: {survey: {model: survey, tows: t, strata: s, "
            + settings
            + "}}",
        "t.csv",
        tows,
        "s.csv",
        STRATA,
        "l.csv",
        "year,stratum,tow,stage,length,number\n"
            + "2001,A,1,male,10.2,5\n"
            + "2001,B,1,male,10.9,1\n"
            + "2001,B,2,female,12,4\n");
  }

  private static double index(RunResult run, String statistic) {
    return run.number(Key.of("number_per_tow", 2001).withStatistic(statistic));
  }

  @Test
  void weighsStrataByArea() {
    RunResult run = survey("mean: arithmetic", TOWS);
    assertThat(index(run, "estimate")).isEqualTo(0.25 * 4 + 0.75 * 15);
    assertThat(index(run, "se"))
        .isCloseTo(Math.sqrt(8.0 / 2 / 16 + 50.0 / 2 * 9 / 16), within(1e-12));
    assertThat(index(survey("", TOWS), "estimate"))
        .isCloseTo(Math.pow(3 * 7, 0.125) * Math.pow(11 * 21, 0.375) - 1, within(1e-12));
  }

  @Test
  void followsTheRuleForAStratumWithOneTow() {
    String tows = TOWS.replace("2001,A,2,6\n", "");
    RunResult pooled = survey("mean: arithmetic", tows);
    assertThat(index(pooled, "se"))
        .isCloseTo(Math.sqrt(50.0 / 16 + 50.0 / 2 * 9 / 16), within(1e-12));
    assertThat(Runs.notes(pooled)).contains("pooled variance", "2001, stratum A");
    assertThat(index(survey("mean: arithmetic, one-tow: omit", tows), "estimate")).isEqualTo(15);
  }

  @Test
  void followsTheRuleForAStratumWithNone() {
    String tows = TOWS.replaceAll("2001,A.*\n", "");
    assertThat(index(survey("mean: arithmetic", tows), "estimate")).isEqualTo(15);
    assertThat(index(survey("no-tow: skip-year", tows), "estimate")).isNaN();
  }

  @Test
  void refusesATowInAStratumWithNoArea() {
    assertThatThrownBy(() -> survey("", TOWS + "2001,C,1,5\n"))
        .hasMessageContaining("t.csv:6:2: stratum 'C' has no area");
  }

  @Test
  void raisesLengthsToTheTowTheStratumAndTheIndex() {
    RunResult run = survey("mean: arithmetic, lengths: l", TOWS);
    // A gives 1 a tow, all of 10 mm; B gives 11.25, a third of 10 mm and two thirds of 12 mm.
    assertNear(Runs.numbers(run, "number_at_length"), new double[] {1 + 3.75, 0, 7.5}, 1e-12);
    assertNear(
        Runs.numbers(run, "number_at_stage", "female", "estimate"),
        new double[] {0, 0, 7.5},
        1e-12);
  }

  @Test
  void splitsByTodaysAndNextYearsSelectivity() {
    // At 20 mm a quarter are kept; a year on, at 24 mm, three quarters.
    RunResult run =
        lastRun(
            "data: {l: {file: l.csv, units: {length: mm}}}\n"
                + "runs: {s: {model: length-split, data: l, lengths-are: midpoints, selectivity:"
                + " {l50: 22, range: 4}, growth: {linf: 28, k: 0.6931471805599453}, weight: {log-a:"
                + " 0, b: 1}}}",
            "l.csv",
            "year,length,number\n2001,20,160\n");
    assertNear(
        Stream.of("post_recruit_index", "recruit_index", "pre_recruit_index", "mean_weight")
            .mapToDouble(name -> Runs.number(run, name, 2001))
            .toArray(),
        new double[] {40, 90, 30, 20},
        1e-12);
  }
}
