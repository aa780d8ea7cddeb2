package org.pandalus.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.pandalus.model.Runs;

class OptimisersTest {
  private static double[] rosenbrock(double[] x) {
    return new double[] {10 * (x[1] - x[0] * x[0]), 1 - x[0]};
  }

  private static List<Minimum> bothWays(Bounds bounds) {
    double[] start = {-1.2, 1};
    return List.of(
        LeastSquares.minimise(OptimisersTest::rosenbrock, start, bounds),
        QuasiNewton.minimise(
            Differentiable.numerically(x -> Vectors.dot(rosenbrock(x), rosenbrock(x))),
            start,
            bounds));
  }

  @Test
  void followsRosenbrocksValley() {
    for (Minimum minimum : bothWays(Bounds.none(2))) {
      Runs.assertNear(minimum.point(), new double[] {1, 1}, 1e-5);
      assertThat(minimum.converged()).isTrue();
    }
  }

  @Test
  void stopsOnABoundAndSaysSo() {
    for (Minimum minimum : bothWays(new Bounds(new double[] {-2, -2}, new double[] {0.5, 2}))) {
      Runs.assertNear(minimum.point(), new double[] {0.5, 0.25}, 1e-6);
      assertThat(minimum.atBounds()).containsExactly(0);
      assertThat(minimum.converged()).isTrue();
    }
  }

  @Test
  void countsTheStartsThatAgree() {
    Differentiable wells =
        Differentiable.numerically(x -> Math.pow(x[0] * x[0] - 1, 2) + 0.1 * x[0]);
    Search search =
        Search.from(
            List.of(
                new double[] {1.1},
                new double[] {-1.1},
                new double[] {-0.8},
                new double[] {Double.NaN}),
            start -> QuasiNewton.minimise(wells, start, Bounds.none(1)));
    assertThat(search.best().point()[0]).isNegative();
    assertThat(List.of(search.starts(), search.agreeing())).containsExactly(3, 2);
  }

  /**
   * A straight line with unit errors at x = 0, 1, 2, and a third parameter that repeats the first.
   */
  @Test
  void givesRegressionsStandardErrorsAndNamesTheRedundant() {
    Differentiable line =
        Term.differentiate(
            p ->
                p.at(0)
                    .plus(p.at(2))
                    .plus(p.at(1).times(Term.of(0, 1, 2)))
                    .minus(Term.of(1, 2, 4))
                    .square()
                    .sum()
                    .times(0.5));
    Curvature curvature =
        Curvature.at(line, QuasiNewton.minimise(line, new double[3], Bounds.none(3)));
    assertThat(curvature.undetermined()).containsExactly(0, 2);
    assertThat(curvature.standardError(0)).isNaN();
    assertThat(curvature.standardError(1)).isCloseTo(Math.sqrt(0.5), within(1e-7));
    assertThat(curvature.standardError(new double[] {1, 1, 1}))
        .isCloseTo(Math.sqrt(1.0 / 3), within(1e-7));
  }

  @Test
  void honoursPhasesPriorsAndFixedValues() {
    Parameters parameters = new Parameters(Map.of("c", 5.0));
    Parameters.Slot a =
        parameters.add(
            "a",
            new Parameter(
                0, -9, 9, false, 1, Optional.of(new Parameter.Prior(Density.NORMAL, 4, 1, 1)), ""));
    Parameters.Slot b = parameters.add("b", Parameter.positive(1, 0, 9).inPhase(2));
    Parameters.Slot c = parameters.add("c", Parameter.plain(0, -9, 9));
    List<Double> seen = new ArrayList<>();
    Likelihood likelihood =
        new Likelihood(
            parameters,
            point -> {
              if (b.in(point).value() == 1) {
                seen.add(a.in(point).value());
              }
              return Map.of(
                  "data",
                  Density.NORMAL.cost(
                      Term.of(2, 5),
                      Term.join(List.of(a.in(point), b.in(point).times(c.in(point)).times(0.5))),
                      Term.of(1)));
            });
    double[] point = likelihood.minimiseInPhases(parameters.start()).point();
    assertThat(seen.get(seen.size() - 1)).isCloseTo(3, within(0.01));
    Runs.assertNear(
        Vectors.of(3, i -> parameters.get(i).valueAt(point[i])), new double[] {3, 2, 5}, 1e-6);
  }
}
