package org.pandalus.model.catchcurve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pandalus.Fixtures.lastRun;

import org.junit.jupiter.api.Test;
import org.pandalus.model.Runs;
import org.pandalus.result.Decimals;
import org.pandalus.result.RunResult;

class CatchCurveTest {
  private static RunResult curve(String more, String table) {
    return lastRun(
        "data: {d: {file: d.csv}}\nruns: {c: {model: catch-curve, data: d, " + more + "}}",
        "d.csv",
        table);
  }

  @Test
  void givesBothEstimatesOfOneCurve() {
    RunResult run = curve("", "age,number\n3,80\n4,40\n5,20\n6,0\n");
    assertThat(Runs.number(run, "z")).isCloseTo(Math.log(2), within(1e-12));
    assertThat(Runs.number(run, "chapman_robson_z")).isCloseTo(Math.log(219.0 / 80), within(1e-12));
  }

  @Test
  void followsCohortsThroughARisingRecruitment() {
    StringBuilder rows = new StringBuilder("year,age,number\n");
    for (int cell = 0; cell < 20; cell++) {
      int year = cell / 4;
      int age = cell % 4;
      rows.append(
          (2001 + year)
              + ","
              + age
              + ","
              + Decimals.text(1000 * Math.exp(0.2 * (year - age) - 0.7 * age))
              + "\n");
    }
    assertThat(Runs.number(curve("along: cohorts", rows.toString()), "mean_z"))
        .isCloseTo(0.7, within(1e-9));
    assertThat(Runs.number(curve("", rows.toString()), "mean_z")).isCloseTo(0.9, within(1e-9));
  }
}
