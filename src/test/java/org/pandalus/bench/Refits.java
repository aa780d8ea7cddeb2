package org.pandalus.bench;

import java.util.List;
import org.pandalus.Fixtures;
import org.pandalus.build.Assessment;
import org.pandalus.build.Progress;
import org.pandalus.build.RunCache;
import org.pandalus.build.Runner;
import org.pandalus.input.Sources;
import org.pandalus.model.Runs;
import org.pandalus.numeric.Sample;
import org.pandalus.result.RunResult;

/** Times one run, warm and on one thread. */
final class Refits {
  private Refits() {}

  /** The median of five timings in milliseconds, after as many to warm up. */
  static double millis(Runnable work) {
    double[] timings = new double[5];
    for (int round = 0; round < 2 * timings.length; round++) {
      long start = System.nanoTime();
      work.run();
      timings[round % timings.length] = (System.nanoTime() - start) / 1e6;
    }
    return new Sample(timings).quantile(0.5);
  }

  static RunResult onOneThread(Assessment assessment, String run) {
    try (Runner runner = new Runner(1, RunCache.inMemory(), Progress.SILENT)) {
      return runner.fit(assessment, List.of(run)).get(0);
    }
  }

  /** A bootstrap of a 2007 run over its trials, so with the resampling and the summary. */
  static double millisPerTrial(String like, int trials) {
    String yaml =
        Runs.gulfOfMaine(Sources.MAIN_FILE)
            .replace(
                "\nruns:\n",
                "\nruns:\n  timed: {like: "
                    + like
                    + ", analyses: false, bootstrap: "
                    + trials
                    + "}\n");
    Sources sources = Runs.open(Runs.GULF_OF_MAINE);
    Assessment assessment =
        Assessment.read(
            new Sources(Fixtures.sources(yaml).settings(), sources.layers(), sources.data()));
    return millis(
            () -> {
              double failed = Runs.number(onOneThread(assessment, "timed"), "bootstrap_failed");
              if (failed > 0) {
                throw new IllegalStateException(failed + " trials did not converge");
              }
            })
        / trials;
  }
}
