package org.pandalus.bench;

import org.pandalus.model.LikelihoodProblem;
import org.pandalus.model.Runs;
import org.pandalus.numeric.Likelihood;

/** The time of the size-structured model's gradient over that of its value, with nothing taped. */
final class GradientCost {
  private static final int REPEATS = 500;

  private GradientCost() {}

  static double ratio() {
    Likelihood likelihood =
        ((LikelihoodProblem) Runs.problem(Runs.withOutsideData("size-peer"), "size")).likelihood();
    double[] point = likelihood.parameters().start();
    double[] gradient = new double[point.length];
    return millis(() -> likelihood.valueAt(point, gradient))
        / millis(() -> likelihood.valueAt(point));
  }

  private static double millis(Runnable once) {
    return Refits.millis(
        () -> {
          for (int i = 0; i < REPEATS; i++) {
            once.run();
          }
        });
  }
}
