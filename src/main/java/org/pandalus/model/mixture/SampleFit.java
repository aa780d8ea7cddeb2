package org.pandalus.model.mixture;

import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Gamma;
import org.jspecify.annotations.Nullable;
import org.pandalus.numeric.Curvature;
import org.pandalus.numeric.Differences;
import org.pandalus.numeric.Minimum;
import org.pandalus.numeric.Search;
import org.pandalus.numeric.Vectors;
import org.pandalus.result.Key;
import org.pandalus.result.Values;
import org.pandalus.unit.Unit;

/**
 * The mixture fitted to one sample.
 *
 * @param year none for a table without years
 */
record SampleFit(
    @Nullable Integer year,
    Histogram sample,
    Components components,
    Deviance deviance,
    Search search) {
  private Key key(String quantity) {
    return new Key(quantity, "", year, null, Key.ESTIMATE);
  }

  void report(int firstAge, Unit lengthUnit, Unit numberUnit, Values values) {
    double[] point = search.best().point();
    Curvature curvature = deviance.curvature(search.best());
    double total = sample.total();
    Map<String, UnaryOperator<double[]>> byAge =
        Map.of(
            "proportion",
            components::proportions,
            "mean_length",
            components::means,
            "sd_length",
            components::deviations);
    byAge.forEach(
        (quantity, function) -> {
          double[] estimates = function.apply(point);
          double[][] slopes =
              IntStream.range(0, point.length)
                  .mapToObj(i -> Differences.along(i, function, point, estimates))
                  .toArray(double[][]::new);
          double[] errors =
              Vectors.of(
                  estimates.length,
                  a -> curvature.standardError(Vectors.of(point.length, i -> slopes[i][a])));
          Unit unit = quantity.equals("proportion") ? Unit.NONE : lengthUnit;
          for (int a = 0; a < errors.length; a++) {
            Key key = key(quantity).withBin(firstAge + a);
            values
                .add(key, estimates[a], unit)
                .add(key.withStatistic("se"), errors[a] > 0 ? errors[a] : Double.NaN, unit);
          }
        });
    double[] sizes = components.sizes(point);
    double[][] shares = deviance.shares(point);
    for (int a = 0; a < shares.length; a++) {
      values.add(key("number_at_age").withBin(firstAge + a), total * sizes[a], numberUnit);
    }
    for (int i = 0; i < sample.size(); i++) {
      int bin = i;
      values.add(
          key("observed_at_length").withBin(sample.midpoint(i)), sample.numbers()[i], numberUnit);
      values.add(
          key("fitted_at_length").withBin(sample.midpoint(i)),
          total * Vectors.sum(Vectors.of(shares.length, a -> sizes[a] * shares[a][bin])),
          numberUnit);
    }
    if (components.means() == Components.Means.GROWTH_CURVE) {
      values
          .add(key("linf"), components.linf(point), lengthUnit)
          .add(key("k"), components.k(point), Unit.PER_YEAR);
    }
    int freedom = sample.known().length - search.best().bounds().freeCount();
    values.add(key("deviance"), search.best().value(), Unit.NONE);
    values.add(key("degrees_of_freedom"), freedom, Unit.NONE);
    values.add(
        key("p_value"),
        Gamma.regularizedGammaQ(freedom / 2.0, search.best().value() / 2),
        Unit.NONE);
    values.add(key("gradient"), search.best().gradient(), Unit.NONE);
    values.add(key("starts_agreeing"), search.agreeing(), Unit.NONE);
  }

  private String when() {
    return year == null ? "" : " in " + year;
  }

  Stream<String> doubts() {
    Minimum best = search.best();
    return Stream.of(
            Stream.of("no convergence").filter(unused -> !best.converged()),
            Stream.of("one start alone at the best fit").filter(unused -> search.agreeing() < 2),
            best.atBounds().stream()
                .filter(i -> !components.mayRest(i))
                .map(i -> components.name(i) + " at its bound"))
        .flatMap(doubts -> doubts)
        .map(doubt -> doubt + when());
  }

  Stream<String> absentAges(int firstAge) {
    return IntStream.range(0, components.count())
        .filter(a -> components.sizes(search.best().point())[a] == 0)
        .mapToObj(a -> "age " + (firstAge + a) + when());
  }
}
