package org.pandalus.model.fishery;

import static org.pandalus.input.Shape.optional;
import static org.pandalus.input.Shape.required;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.pandalus.input.Shape;
import org.pandalus.input.Table;
import org.pandalus.model.Computed;
import org.pandalus.model.Model;
import org.pandalus.model.Problem;
import org.pandalus.model.RunInputs;
import org.pandalus.numeric.RatioEstimate;
import org.pandalus.numeric.Sample;
import org.pandalus.result.Key;
import org.pandalus.result.Values;
import org.pandalus.unit.Unit;

/** The ratio of discarded to landed weight on observed trips, and the discards that it implies. */
public final class Discards implements Model {
  @Override
  public String name() {
    return "discards";
  }

  @Override
  public List<Shape.Field> settings() {
    return List.of(
        required(
            "observed",
            Shape.TABLE,
            "A row for each observed trip, or for each year: year, discarded and landed."),
        optional(
            "landings",
            Shape.TABLE,
            "The fishery's year and landings, to which the ratio is raised."));
  }

  @Override
  public Problem prepare(RunInputs inputs) {
    Map<Integer, Table> landings =
        inputs
            .settings()
            .find("landings")
            .map(inputs::table)
            .map(Table::byYear)
            .orElseGet(TreeMap::new);
    Values values = new Values();
    inputs
        .table("observed")
        .byYear()
        .forEach(
            (year, rows) -> {
              double[] landed = rows.column("landed").amounts();
              double[] discarded =
                  rows.column("discarded").in(rows.column("landed").unit()).amounts();
              RatioEstimate estimate =
                  RatioEstimate.of(
                      IntStream.range(0, landed.length).boxed().toList(),
                      row -> discarded[row],
                      row -> landed[row]);
              double ratio = estimate.ratio();
              Key key = Key.of("discard_ratio", year);
              values
                  .add(key, ratio, Unit.NONE)
                  .add(key.withStatistic("se"), Math.sqrt(estimate.variance()), Unit.NONE);
              Optional.ofNullable(landings.get(year))
                  .ifPresent(
                      total ->
                          values.add(
                              Key.of("discards", year),
                              ratio
                                  * Sample.sumOf(total.column("landings").in(Unit.TONNE).amounts()),
                              Unit.TONNE));
            });
    return new Computed(values.list(), List.of());
  }
}
