package org.pandalus.model.ages;

import java.util.List;
import java.util.stream.IntStream;
import org.pandalus.numeric.Vectors;

/** How a few numbers give F at every age in the last year. */
sealed interface TerminalF {
  int size(BackCalculation cohorts);

  Population population(BackCalculation cohorts, double[] terms);

  /** One F for each age but the oldest. */
  record ByAge() implements TerminalF {
    @Override
    public int size(BackCalculation cohorts) {
      return cohorts.oldest();
    }

    @Override
    public Population population(BackCalculation cohorts, double[] terms) {
      return cohorts.from(terms);
    }
  }

  /**
   * One multiplier on the mean selection of some earlier years, each year's F taken over its mean
   * at all ages. That F itself depends on the last year's, so the two are iterated to agreement.
   *
   * @param earliest how many years before the last the first of them is
   * @param latest the same for the last of them
   */
  record Multiplier(int earliest, int latest) implements TerminalF {
    private static final int MOST_ROUNDS = 500;

    /** An age that was never caught in those years would otherwise have infinite numbers. */
    private static final double LEAST_SELECTION = 1e-6;

    @Override
    public int size(BackCalculation cohorts) {
      return 1;
    }

    @Override
    public Population population(BackCalculation cohorts, double[] terms) {
      double[] terminal = Vectors.filled(cohorts.oldest(), terms[0]);
      for (int round = 0; round < MOST_ROUNDS; round++) {
        double[] selection = selection(cohorts.from(terminal, cohorts.years() - 1 - earliest));
        double[] tried = terminal;
        terminal =
            Vectors.of(tried.length, a -> terms[0] * Math.max(LEAST_SELECTION, selection[a]));
        double[] next = terminal;
        if (IntStream.range(0, next.length)
            .noneMatch(a -> Math.abs(next[a] / tried[a] - 1) > 1e-12)) {
          return cohorts.from(terminal);
        }
      }
      return cohorts.from(Vectors.filled(terminal.length, Double.NaN));
    }

    double[] selection(Population population) {
      double[][] f = population.f();
      List<double[]> years = List.of(f).subList(f.length - 1 - earliest, f.length - latest);
      return Vectors.of(
          f[0].length,
          a ->
              Vectors.mean(
                  years.stream().mapToDouble(year -> year[a] / Vectors.mean(year)).toArray()));
    }
  }
}
