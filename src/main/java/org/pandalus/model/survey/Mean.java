package org.pandalus.model.survey;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.pandalus.numeric.Sample;
import org.pandalus.result.Key;
import org.pandalus.result.Values;
import org.pandalus.unit.Unit;

/**
 * The stratified mean y = sum W ybar, whose variance is sum W^2 s^2 / n. The geometric mean takes y
 * of ln(x + 1) back as e^y - 1, and its standard error as e^y se(y).
 */
enum Mean {
  ARITHMETIC,
  GEOMETRIC;

  /** NaN stands for no estimate. */
  record Estimate(double value, double standardError) {
    void report(Key key, Unit unit, Values values) {
      values
          .add(key, value, unit)
          .add(key.withStatistic("se"), standardError, unit)
          .add(key.withStatistic("cv"), standardError / value, Unit.NONE);
    }
  }

  Estimate of(List<Design.Stratum> strata, String measure) {
    List<Sample> samples =
        strata.stream()
            .map(
                stratum ->
                    new Sample(
                        Arrays.stream(stratum.tows().column(measure).numbers())
                            .map(this::transformed)
                            .toArray()))
            .toList();
    double pooled =
        Sample.sumOf(samples, Sample::squares) / Sample.sumOf(samples, sample -> sample.size() - 1);
    double mean = strata.isEmpty() ? Double.NaN : 0;
    double variance = mean;
    for (int i = 0; i < strata.size(); i++) {
      Sample sample = samples.get(i);
      double weight = strata.get(i).weight();
      mean += weight * sample.mean();
      variance +=
          weight * weight * (sample.size() > 1 ? sample.variance() : pooled) / sample.size();
    }
    return this == ARITHMETIC
        ? new Estimate(mean, Math.sqrt(variance))
        : new Estimate(StrictMath.expm1(mean), StrictMath.exp(mean) * Math.sqrt(variance));
  }

  private double transformed(double caught) {
    return this == ARITHMETIC ? caught : StrictMath.log1p(caught);
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
