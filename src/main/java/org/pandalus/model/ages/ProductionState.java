package org.pandalus.model.ages;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.pandalus.numeric.Vectors;

/**
 * The production model at one point, beside its data.
 *
 * @param exploitable tonnes, on average through each year
 */
record ProductionState(
    ProductionProblem problem,
    Dynamics.Drivers drivers,
    Population stock,
    double[] exploitable,
    List<ScaledIndex> indices) {
  static ProductionState at(ProductionProblem problem, double[] point) {
    Dynamics.Drivers drivers = problem.drivers(point);
    Population stock = problem.dynamics().project(drivers);
    double[] exploitable = problem.dynamics().exploitable(stock);
    List<double[]> measured =
        List.of(exploitable, Vectors.of(problem.years(), t -> stock.numbers()[t][0]));
    return new ProductionState(
        problem,
        drivers,
        stock,
        exploitable,
        IntStream.range(0, problem.indices().size())
            .mapToObj(i -> ScaledIndex.of(problem.indices().get(i), measured.get(i)))
            .toList());
  }

  double[] fittedCatch() {
    return Vectors.of(problem.years(), t -> drivers.f()[t] * exploitable[t]);
  }

  double[] catchResiduals() {
    double[] fitted = fittedCatch();
    return Vectors.of(
        fitted.length,
        t ->
            problem.catches()[t] > 0
                ? FastMath.log(problem.catches()[t] / fitted[t]) / problem.spreads().catches()
                : 0);
  }

  double[] recruitmentResiduals() {
    double sd = problem.spreads().recruitment();
    return Vectors.map(drivers.deviations(), deviation -> sd > 0 ? deviation / sd : 0);
  }

  double[] residuals() {
    return Stream.concat(
            indices.stream().map(ScaledIndex::residuals),
            Stream.of(catchResiduals(), recruitmentResiduals()).map(Arrays::stream))
        .flatMapToDouble(part -> part)
        .toArray();
  }
}
