package org.pandalus.model.perrecruit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pandalus.model.Runs.number;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pandalus.Fixtures;
import org.pandalus.Outside;
import org.pandalus.model.Runs;
import org.pandalus.result.Key;
import org.pandalus.result.RunResult;

class PerRecruitTest {
  private static RunResult fit(String table, String settings) {
    return Fixtures.lastRun(
        "data: {ages: {file: ages.csv, source: A test}}\n"
            + "runs: {run: {model: per-recruit, data: ages, "
            + settings
            + "}}",
        "ages.csv",
        table);
  }

  private static RunResult haddock(String settings) {
    String table = Fixtures.read(Outside.path("perrecruit-haddock/data.csv"));
    return fit(table.replace("ssbwgt,partial,pmat", "weight,selectivity,maturity"), settings);
  }

  private static double at(RunResult run, String quantity, double bin) {
    return run.number(Key.of(quantity).withBin(bin));
  }

  @Test
  void matchesAnIndependentCalculationForShrimp() {
    RunResult run = Runs.fit(Runs.open(Runs.GULF_OF_MAINE), "per-recruit");
    assertThat(number(run, "fmax")).isCloseTo(0.771, within(5e-4));
    assertThat(number(run, "f01")).isCloseTo(0.429, within(5e-4));
    assertThat(number(run, "max_yield")).isCloseTo(4.18, within(5e-3));
    assertThat(Runs.notes(run)).contains("No fecundity is declared");
  }

  /** The other program reads Fmax from a grid and F0.1 from a forward difference. */
  @Test
  void matchesFishmethodsOnHaddock() {
    Map<String, Double> expected = Runs.expected(Outside.path("perrecruit-haddock/expected.csv"));
    RunResult a = haddock("natural-mortality: 0.4, plus-group: true");
    assertThat(number(a, "fmax")).isCloseTo(expected.get("A_Fmax"), within(0.005));
    assertThat(number(a, "f01")).isCloseTo(expected.get("A_F0.1"), withinPercentage(2));
    assertThat(at(a, "yield_per_recruit", 0.2))
        .isCloseTo(expected.get("A_YPR_at_F_0.2"), within(1e-8));
    RunResult b = haddock("natural-mortality: 0.2, before-spawning: {f: 0.2, m: 0.1667}");
    assertThat(number(b, "fmax")).isCloseTo(expected.get("B_Fmax"), within(0.0005));
    assertThat(number(b, "f01")).isCloseTo(expected.get("B_F0.1"), withinPercentage(0.5));
    assertThat(at(b, "yield_per_recruit", 0.2))
        .isCloseTo(expected.get("B_YPR_at_F_0.2"), within(1e-8));
    assertThat(at(b, "spawners_per_recruit", 0.5))
        .isCloseTo(expected.get("C_SSBPR_at_F_0.5"), within(1e-7));
    for (int percent : new int[] {20, 30, 40}) {
      assertThat(at(b, "f_percent", percent))
          .isCloseTo(expected.get("C_F" + percent + "pct"), withinPercentage(0.1));
    }
  }

  @Test
  void countsEggsOfFemalesAndSaysWhenThereIsNoFmax() {
    RunResult run =
        fit(
            "age,weight,selectivity,female,fecundity\n1,1,1,0,10\n2,1,1,0.5,100\n",
            "natural-mortality: 0.2, percentages: 50");
    assertThat(number(run, "unfished_spawners")).isCloseTo(50 * Math.exp(-0.2), within(1e-9));
    assertThat(at(run, "f_percent", 50)).isCloseTo(Math.log(2), within(1e-9));
    assertThat(number(run, "fmax")).isNaN();
    assertThat(Runs.notes(run)).contains("Fmax is not reached").doesNotContain("No fecundity");
  }

  @Test
  void refusesAMissingAge() {
    assertThatThrownBy(
            () -> fit("age,weight,selectivity\n1,1,1\n3,2,1\n", "natural-mortality: 0.2"))
        .hasMessageContaining("ages.csv:3:1: age 3 does not follow age 1");
  }
}
