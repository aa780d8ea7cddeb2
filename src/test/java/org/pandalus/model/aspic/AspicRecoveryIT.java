package org.pandalus.model.aspic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pandalus.Fixtures;
import org.pandalus.model.Runs;
import org.pandalus.numeric.RandomStream;
import org.pandalus.result.RunResult;

/**
 * From stocks that sit near K to stocks that collapse, the fit is at least as good as the truth.
 * The known misses are collapses whose paths magnify an error past double precision.
 */
class AspicRecoveryIT {
  private static final String YAML =
      "data: {d: {file: data.csv, source: Simulated}}\n"
          + "runs: {run: {model: aspic, data: d, b1-over-k: %s}}";

  @ParameterizedTest
  @CsvSource({"0.1, 0", "0.5, 0", "1, 0", "1.6, 8"})
  void reachesTheObjectiveOfTheTruthOrSaysSo(double peakOverR, int knownMisses) {
    List<String> misses = new ArrayList<>();
    for (int trial = 0; trial < 50; trial++) {
      RandomStream random = RandomStream.of(13, "stock " + peakOverR).child(trial);
      double r = random.uniform(0.1, 1.2);
      double first = random.uniform(0.3, 1);
      int years = 15 + random.nextInt(45);
      double turn = random.uniform(0.3, 1) * years;
      StringBuilder csv = new StringBuilder("year,catch,index\n");
      double b = first;
      double squares = 0;

      for (int t = 0; t < years; t++) {
        double f =
            r * peakOverR * Math.exp(0.2 * random.normal() - Math.pow(3 * (t - turn) / years, 2));
        double mean = Math.log1p(r * b * Math.expm1(r - f) / (r - f)) / r;
        double noise = 0.2 * random.normal();
        squares += noise * noise;
        csv.append(1950 + t)
            .append(',')
            .append(5000 * f * mean)
            .append(',')
            .append(7 * mean * Math.exp(noise))
            .append('\n');
        b *= Math.exp(r - f - r * mean);
      }
      RunResult run = Fixtures.lastRun(YAML.formatted(first), "data.csv", csv.toString());
      boolean reached =
          Runs.number(run, "objective") <= squares && Runs.number(run, "gradient") <= 1e-3;
      if (!reached) {
        assertThat(Runs.notes(run)).contains("did not converge");
        misses.add(
            trial
                + ": "
                + "r "
                + r
                + ", "
                + years
                + " years, "
                + Runs.number(run, "objective")
                + " against "
                + squares
                + ". "
                + Runs.notes(run));
      }
    }
    assertThat(misses).hasSizeLessThanOrEqualTo(knownMisses);
  }
}
