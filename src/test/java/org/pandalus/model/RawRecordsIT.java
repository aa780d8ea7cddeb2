package org.pandalus.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pandalus.Fixtures.succeed;
import static org.pandalus.model.Runs.assertNear;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pandalus.Fixtures;
import org.pandalus.Outside;
import org.pandalus.numeric.Sample;
import org.pandalus.result.ResultsCsv;
import org.pandalus.result.RunResult;

/** The real survey, predators and catch of 1984 to 2013, against methods and indices of others. */
class RawRecordsIT {
  private static final Path FOLDER = Path.of("src/test/resources/assessments/gulf-of-maine-2013");

  @TempDir static Path out;

  private static Path data;
  private static Map<String, RunResult> runs;

  @BeforeAll
  static void build() {
    data = Outside.path("gulf-of-maine");
    succeed("build", FOLDER, "--data", data, "--out", out);
    runs =
        ResultsCsv.read(Fixtures.read(out.resolve("results.csv"))).stream()
            .collect(Collectors.toMap(RunResult::name, run -> run));
  }

  @ParameterizedTest
  @CsvSource({"2006, 29, 9991, 0.5, 66.06", "1996, 32, 774.3, 0.05, 8.75"})
  void theTowsGiveTheCheckValues(
      int year, int tows, double number, double rounding, double weight) {
    RunResult survey = runs.get("survey");
    assertThat(Runs.number(survey, "tows", year)).isEqualTo(tows);
    assertThat(Runs.number(survey, "number_per_tow", year)).isCloseTo(number, within(rounding));
    assertThat(Runs.number(survey, "weight_per_tow", year)).isCloseTo(weight, within(0.005));
  }

  @Test
  void theIndexIsWithinTwoPercentOfTheReferenceInAllThirtyYears() {
    double[] index = Runs.numbers(runs.get("survey"), "number_per_tow");
    assertThat(index).hasSize(30);
    assertNear(index, Runs.column(data.resolve("umaine-survey-index.csv"), "number_per_tow"), 0.02);
  }

  @ParameterizedTest
  @ValueSource(strings = {"recruit_index", "post_recruit_index"})
  void theLengthsGiveThePublishedIndicesWithinThreePercent(String index) {
    assertNear(
        Arrays.copyOf(Runs.numbers(runs.get("split"), index), 23),
        Runs.column(FOLDER.resolve("published/csa-input.csv"), index),
        0.03);
  }

  @Test
  void catchSurveyAnalysisRunsOnThemThrough2013() {
    RunResult csa = runs.get("csa");
    assertThat(Runs.number(csa, "gradient")).isLessThan(1e-3);
    assertThat(Runs.number(csa, "f", 2013)).isPositive();
    assertThat(Runs.number(csa, "biomass", 2013)).isLessThan(Runs.number(csa, "biomass", 2010) / 5);
  }

  @Test
  void thePredationIndexFollowsTheReferenceMultiplier() {
    assertThat(
            Sample.correlation(
                Runs.numbers(runs.get("predation"), "index"),
                Runs.column(data.resolve("umaine-year-covariates.csv"), "m_year_multiplier")))
        .isGreaterThan(0.9);
  }

  @Test
  void theReportStatesTheLimitsOfItsData() {
    assertThat(Fixtures.read(out.resolve("report.md"))).contains("The limits of these data");
  }
}
