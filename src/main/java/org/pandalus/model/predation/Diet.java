package org.pandalus.model.predation;

import java.util.List;
import org.pandalus.input.Column;
import org.pandalus.input.Table;
import org.pandalus.numeric.RatioEstimate;
import org.pandalus.numeric.Sample;
import org.pandalus.unit.Unit;

/**
 * What one predator had in its stomach in one season of one year, on average.
 *
 * @param contents grams of all food, empty stomachs included
 * @param share the prey's part of that weight
 * @param preyVariance of the mean grams of prey; NaN where it cannot be estimated
 */
record Diet(double stomachs, double contents, double share, double preyVariance) {
  /** One tow's mean stomach, and how much the tow counts for. */
  private record Tow(double weight, double contents, double prey) {}

  /** Two-stage cluster means: each tow counts by the predators it caught, or else all alike. */
  static Diet ofStomachs(Table rows) {
    List<Tow> tows = rows.by("tow").values().stream().map(Diet::tow).toList();
    double contents = RatioEstimate.of(tows, tow -> tow.weight * tow.contents, Tow::weight).ratio();
    RatioEstimate prey = RatioEstimate.of(tows, tow -> tow.weight * tow.prey, Tow::weight);
    return new Diet(
        rows.rowCount(), contents, contents > 0 ? prey.ratio() / contents : 0, prey.variance());
  }

  private static Tow tow(Table rows) {
    double[] contents = rows.column("contents").in(Unit.GRAM).amounts();
    double[] prey = rows.column("prey").in(Unit.GRAM).amounts();
    double[] caught = rows.find("caught").map(Column::amounts).orElse(new double[] {1});
    for (int row = 0; row < prey.length; row++) {
      if (prey[row] > contents[row] * (1 + 1e-9)) {
        throw rows.column("prey")
            .problem(
                row,
                "the prey weighs more than all that the stomach held",
                "Correct one of the two");
      }
      if (row < caught.length && (caught[row] != caught[0] || caught[row] == 0)) {
        throw rows.column("caught")
            .problem(
                row,
                "'caught' is zero, or differs between the stomachs of one predator in one tow",
                "Give the tow's whole catch of this predator on each of its rows");
      }
    }
    return new Tow(caught[0], new Sample(contents).mean(), new Sample(prey).mean());
  }

  /** From a row that gives the mean contents and the share, or the totals of contents and prey. */
  static Diet ofSummary(Table row) {
    double stomachs = row.column("stomachs").amounts()[0];
    if (row.find("mean_contents").isEmpty()) {
      Tow totals = tow(row);
      return new Diet(
          stomachs,
          totals.contents / stomachs,
          totals.contents > 0 ? totals.prey / totals.contents : 0,
          Double.NaN);
    }
    return new Diet(
        stomachs,
        row.column("mean_contents").in(Unit.GRAM).amounts()[0],
        Shares.of(row.column("diet_share"), 0),
        Double.NaN);
  }

  double prey() {
    return contents * share;
  }
}
