package org.pandalus.model.predation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pandalus.Fixtures.lastRun;
import static org.pandalus.model.Runs.assertNear;

import org.junit.jupiter.api.Test;
import org.pandalus.model.Runs;
import org.pandalus.result.Key;
import org.pandalus.result.RunResult;

class PredationTest {
  private static final String TEMPERATURES =
      "year,season,temperature\n2001,spring,0\n2001,fall,10\n";
  private static final String STOMACHS =
      "year,season,predator,tow,caught,contents,prey\n"
          + "2001,spring,Hake,1,30,4,1\n"
          + "2001,spring,Hake,1,30,0,0\n"
          + "2001,spring,Hake,2,10,6,0\n"
          + "2001,fall,Hake,1,5,5,0.5\n";

  private static RunResult consumption(String key, String units, String records, String more) {
    return lastRun(
        "data: {r: {file: r.csv, units: {"
            + units
            + "}}, t: {file: t.csv}, n: {file: n.csv, units: {abundance: thousand}}, s: {file:"
            + " s.csv, units: {biomass: kt}}}\n"
            + "runs: {c: {model: consumption, "
            + key
            + ": r, temperature: t, abundance: n, alpha: 0.04, beta: 0.11, species-ratio: 0.5, "
            + more
            + "}}",
        "r.csv",
        records,
        "t.csv",
        TEMPERATURES,
        "n.csv",
        "year,predator,abundance\n2001,hake,100000\n",
        "s.csv",
        "year,biomass,f,natural_mortality\n2001,100,0.25,0.25\n");
  }

  /**
   * By hand. Spring: S = (30 x 2 + 10 x 6) / 40 = 3 g and D = 15 / 120, so 24 x 0.04 x 3 x 182.5 x
   * 0.125 = 65.7 g. Fall: 24 x 0.04 x e^1.1 x 5 x 182.5 x 0.1 = 263.16494 g. Times 100 million
   * hake, and halved, that is 16,443.247 t.
   */
  @Test
  void matchesACaseWorkedByHand() {
    RunResult run =
        consumption(
            "stomachs",
            "contents: g, prey: g",
            STOMACHS,
            "screening: {stomachs: 1}, compare: {low: s}");
    assertThat(run.number(Key.of("seasonal_per_capita_prey", 2001).withSeries("Hake, spring")))
        .isCloseTo(65.7, within(1e-9));
    assertThat(Runs.number(run, "consumption", 2001)).isCloseTo(16_443.247, within(0.001));
    assertThat(run.number(Key.of("consumption_sensitivity").withSeries("alpha").withBin(0.5)))
        .isCloseTo(8221.624, within(0.001));
    assertThat(run.number(Key.of("consumption_sensitivity").withSeries("beta").withBin(0.5)))
        .isCloseTo(50 * (65.7 + 87.6 * Math.exp(0.55)), within(1e-6));
    assertThat(run.number(Key.of("natural_deaths", 2001).withSeries("low")))
        .isCloseTo(19_673.467, within(0.001));
  }

  @Test
  void givesTheSameFromSummaries() {
    RunResult run =
        consumption(
            "summaries",
            "mean_contents: g, diet_share: '%'",
            "year,season,predator,stomachs,mean_contents,diet_share\n"
                + "2001,spring,Hake,30,3,12.5\n"
                + "2001,fall,Hake,10,5,10\n",
            "");
    assertThat(Runs.number(run, "consumption", 2001)).isCloseTo(16_443.247, within(0.001));
  }

  @Test
  void screensPredatorsAndFillsAndSmoothsTheRest() {
    StringBuilder rows =
        new StringBuilder("year,season,predator,stomachs,mean_contents,diet_share\n");
    for (int t = 0; t < 9; t++) {
      String start = (2001 + t) + ",spring,";
      rows.append(t == 4 ? "" : start + "Hake,20," + (1 + t * t) + ",0.1\n");
      rows.append(
          start
              + "Rare eater,20,1,0.005\n"
              + start
              + "Seldom seen,3,1,0.2\n"
              + start
              + "Lapsed,20,1,"
              + (t < 3 ? 0.2 : 0)
              + "\n");
    }
    RunResult run = consumption("summaries", "mean_contents: g", rows.toString(), "");
    assertThat(Runs.notes(run))
        .contains(
            "Rare eater (too small a share",
            "Seldom seen (too few stomachs)",
            "Lapsed (too many years",
            "diet of Hake, spring 2005");
    Key filled = Key.of("stomach_contents", 2005).withSeries("Hake, spring");
    assertThat(run.number(filled)).isEqualTo((10 + 26) / 2);
    assertThat(run.number(new Key(filled.quantity(), filled.series(), 2002, null, "smoothed")))
        .isCloseTo((1 + 2 + 5) / 3.0, within(1e-12));
  }

  @Test
  void refusesPreyHeavierThanItsStomach() {
    assertThatThrownBy(
            () ->
                consumption(
                    "stomachs", "contents: g, prey: g", STOMACHS.replace("5,0.5", "5,6"), ""))
        .hasMessageContaining("r.csv:5:7: the prey weighs more");
  }

  private static RunResult index(String biomass, String more) {
    return lastRun(
        "data: {b: {file: b.csv}, d: {file: d.csv}, y: {file: y.csv}}\n"
            + "runs: {p: {model: predation-index, biomass: b, diet: d, yearly-diet: y,"
            + " natural-mortality: 0.5, "
            + more
            + "}}",
        "b.csv",
        "year,predator,biomass\n1,Cod,10\n2,Cod,20\n3,Cod,30\n4,Cod,40\n" + biomass,
        "d.csv",
        "predator,frequency\ncod,0.1\nhake,0.5\n",
        "y.csv",
        "year,predator,frequency\n"
            + "1,Cod,0.1\n"
            + "2,Cod,0.2\n"
            + "3,Cod,0.3\n"
            + "4,Cod,0.4\n"
            + "1,Hake,0.3\n"
            + "2,Hake,0.5\n"
            + "3,Hake,0.7\n");
  }

  @Test
  void givesBothFormsOfTheIndexAndMarksAFilledFrequency() {
    RunResult run = index("1,Hake,1\n2,Hake,1\n3,Hake,1\n4,Hake,1\n", "");
    assertNear(Runs.numbers(run, "index"), new double[] {1.5, 2.5, 3.5, 4.5}, 1e-12);
    assertThat(Runs.number(run, "share", "hake")).isCloseTo(100 * 2.0 / 12, within(1e-12));
    assertThat(Runs.number(run, "natural_mortality", 4)).isCloseTo(0.5 * 4.5 / 3, within(1e-12));
    assertNear(Runs.numbers(run, "filled_frequency", "Hake", "estimate"), new double[] {90}, 1e-12);
    assertThat(Runs.number(run, "yearly_diet_index", 4)).isCloseTo(16.9, within(1e-12));
  }

  @Test
  void needsARuleForAMissingBiomass() {
    String hake = "1,Hake,2\n3,Hake,4\n4,Hake,1\n";
    assertThatThrownBy(() -> index(hake, ""))
        .hasMessageContainingAll("'hake' has no biomass in 2", "missing-biomass: zero");
    assertThat(Runs.number(index(hake, "missing-biomass: zero"), "index", 2)).isEqualTo(2);
    assertThat(Runs.number(index(hake, "missing-biomass: interpolate"), "index", 2)).isEqualTo(3.5);
  }
}
