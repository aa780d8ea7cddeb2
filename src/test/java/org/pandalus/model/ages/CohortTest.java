package org.pandalus.model.ages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pandalus.Fixtures.lastRun;
import static org.pandalus.model.Runs.assertNear;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pandalus.Fixtures;
import org.pandalus.Outside;
import org.pandalus.model.Runs;
import org.pandalus.numeric.Vectors;
import org.pandalus.result.Key;
import org.pandalus.result.RunResult;

class CohortTest {
  private static final String SMALL =
      "year,age,catch\n"
          + "2001,1,10\n"
          + "2001,2,30\n"
          + "2001,3,8\n"
          + "2002,1,12\n"
          + "2002,2,25\n"
          + "2002,3,9\n"
          + "2003,1,9\n"
          + "2003,2,28\n"
          + "2003,3,7\n";

  private static RunResult cohort(String settings, String table) {
    return lastRun(
        "data: {d: {file: d.csv}}\nruns: {c: {model: cohort, "
            + (settings.contains("data:") ? "" : "data: d, ")
            + settings
            + "}}",
        "d.csv",
        table);
  }

  static double at(RunResult run, String quantity, int year, int age) {
    return run.number(Key.of(quantity, year).withBin(age));
  }

  @ParameterizedTest
  @CsvSource({"exact, baranov", "pope, pope"})
  void matchesTropFishROnTheWhitingOf1974(String name, String equation) {
    RunResult run =
        cohort(
            "data: {table: d, where: {age: {max: 6}}}, natural-mortality: 0.2, terminal-f: 0.5,"
                + " catch-equation: "
                + equation,
            Fixtures.read(Outside.path("vpa-whiting/catch_at_age.csv")));
    Map<String, Double> expected = Runs.expected(Outside.path("vpa-whiting/expected.csv"));
    assertNear(
        Vectors.of(7, a -> at(run, "f_at_age", 1974 + a, a)),
        Vectors.of(7, a -> expected.get(name + "_F_age" + a)),
        1e-3);
    assertNear(
        Vectors.of(7, a -> at(run, "number_at_age", 1974 + a, a)),
        Vectors.of(7, a -> expected.get(name + "_N_age" + a)),
        1e-3);
  }

  @Test
  void matchesAll560PrintedValuesOfTheCodCourse() {
    RunResult run =
        cohort(
            "terminal-f: 0.1, oldest-f-ages: {from: 7, to: 9}",
            Fixtures.read(Outside.path("vpa-pope-cod/catch_at_age.csv")));
    double[] expected = Runs.column(Outside.path("vpa-pope-cod/expected.csv"), "value");
    assertThat(Runs.numbers(run, "f_at_age"))
        .hasSize(560)
        .containsExactly(expected, within(0.0005 + 1e-9));
  }

  @ParameterizedTest
  @CsvSource({"pope, false", "pope, true", "baranov, false", "baranov, true"})
  void noZeroCatchGivesNaN(String equation, boolean plusGroup) {
    List<String> zeroed = new ArrayList<>(List.of(SMALL.replaceAll("(2002,\\d),\\d+", "$1,0")));
    SMALL
        .lines()
        .skip(1)
        .forEach(row -> zeroed.add(SMALL.replace(row, row.replaceAll("\\d+$", "0"))));
    for (String table : zeroed) {
      RunResult run =
          cohort(
              "natural-mortality: 0.2, terminal-f: 0.5, catch-equation: "
                  + equation
                  + ", plus-group: "
                  + plusGroup,
              table);
      assertThat(run.values()).as(table).allMatch(value -> Double.isFinite(value.number()));
    }
  }

  @Test
  void saysWhatStoodInForAZeroAtACohortsEnd() {
    RunResult run =
        cohort("natural-mortality: 0.2, terminal-f: 0.5", SMALL.replace("2002,3,9", "2002,3,0"));
    assertThat(run.doubtful()).isTrue();
    assertThat(Runs.notes(run)).contains("read as 3.5: age 3 in 2002");
  }

  @Test
  void aPlusGroupKeepsTheSurvivorsOfTwoAgesAndTheOlderCatch() {
    RunResult run =
        cohort(
            "natural-mortality: 0.2, terminal-f: 0.5, plus-group: true, last-age: 3",
            SMALL + "2001,4,1\n2002,4,2\n2003,4,3\n");
    double survivors =
        Vectors.sum(
            Vectors.of(
                2,
                i ->
                    at(run, "number_at_age", 2001, 2 + i)
                        * Math.exp(-0.2 - at(run, "f_at_age", 2001, 2 + i))));
    assertThat(at(run, "number_at_age", 2002, 3)).isCloseTo(survivors, withinPercentage(1e-8));
    assertThat(at(run, "catch_at_age", 2002, 3)).isEqualTo(11);
  }

  @Test
  void refusesAMissingYearOfCatchByName() {
    assertThatThrownBy(
            () ->
                cohort("natural-mortality: 0.2, terminal-f: 0.5", SMALL.replaceAll("2002.*\n", "")))
        .hasMessageContaining("'catch' is missing for the year 2002");
  }

  @Test
  void rebuildsAYearFromAnothersComposition() {
    RunResult run =
        lastRun(
            "data: {d: {file: d.csv, units: {catch: million}}, w: {file: w.csv, units: {weight:"
                + " g}}, l: {file: l.csv, units: {landings: t}}}\n"
                + "runs: {c: {model: catch-at-age, data: d, weight: w, landings: l, borrow: {2002:"
                + " [2001]}}}",
            "d.csv",
            SMALL,
            "w.csv",
            "age,weight\n1,1\n2,2\n3,3\n",
            "l.csv",
            "year,landings\n2001,94\n2002,188\n2003,86\n");
    assertNear(
        Vectors.of(3, a -> at(run, "catch_at_age", 2002, a + 1)), new double[] {20, 60, 16}, 1e-12);
  }
}
