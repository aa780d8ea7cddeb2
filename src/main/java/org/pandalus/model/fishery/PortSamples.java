package org.pandalus.model.fishery;

import static org.pandalus.input.Shape.optional;
import static org.pandalus.input.Shape.required;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.pandalus.input.Column;
import org.pandalus.input.Setting;
import org.pandalus.input.Shape;
import org.pandalus.input.Table;
import org.pandalus.model.Computed;
import org.pandalus.model.LengthBins;
import org.pandalus.model.Model;
import org.pandalus.model.Problem;
import org.pandalus.model.RunInputs;
import org.pandalus.numeric.RatioEstimate;
import org.pandalus.numeric.Sample;
import org.pandalus.result.Key;
import org.pandalus.result.Values;
import org.pandalus.unit.Unit;

/**
 * Catch in numbers: each cell's landed weight times the numbers per weight of its port samples.
 * Samples are pooled, or each is first raised to the catch that it was taken from.
 */
public final class PortSamples implements Model {
  private static final String RECORDS = "port samples";

  private enum Weighting {
    POOLED,
    RAISED
  }

  /**
   * One sample, after any raising.
   *
   * @param id empty where no lengths are declared
   */
  private record Taken(String id, double grams, double number) {}

  @Override
  public String name() {
    return "port-samples";
  }

  @Override
  public List<Shape.Field> settings() {
    List<Shape.Field> fields = new ArrayList<>(Cells.FIELDS);
    fields.add(
        required(
            "samples",
            Shape.TABLE,
            "A row a sample, with its cell, weight and number; or a row a cell, with its"
                + " mean_weight."));
    fields.add(
        optional(
            "weighting",
            Shape.choice(Weighting.class),
            "Samples are pooled (the default), or raised to their column 'catch'."));
    fields.add(
        optional(
            "lengths",
            Shape.TABLE,
            "What was measured: year, sample, length and number. The samples then need the column"
                + " 'sample' too."));
    fields.add(LengthBins.WIDTH);
    return fields;
  }

  @Override
  public Problem prepare(RunInputs inputs) {
    Setting run = inputs.settings();
    Cells cells = new Cells(inputs);
    Table table = inputs.table("samples");
    Optional<SampleLengths> lengths =
        run.find("lengths")
            .map(
                reference ->
                    new SampleLengths(inputs.table(reference), table, LengthBins.declared(run)));
    Map<Cell, List<Taken>> samples = new TreeMap<>();
    cells
        .split(table)
        .forEach(
            (cell, rows) ->
                samples.put(
                    cell,
                    read(rows, run.choice("weighting", Weighting.POOLED), lengths.isPresent())));
    samples.values().removeIf(List::isEmpty);
    Values values = new Values();
    cells
        .byYear()
        .forEach(
            (year, landed) -> {
              Map<Cell, Double> tonnes = cells.represented(landed, samples::containsKey, RECORDS);
              List<Share> shares =
                  tonnes.entrySet().stream()
                      .map(
                          one ->
                              Share.of(
                                  one.getKey(),
                                  one.getValue(),
                                  samples.getOrDefault(one.getKey(), List.of())))
                      .toList();
              report(year, shares, values);
              values.add(
                  Key.of("borrowed_share", year),
                  Sample.sumOf(landed, cell -> samples.containsKey(cell) ? 0 : cells.landed(cell))
                      / Sample.sumOf(landed, cells::landed),
                  Unit.NONE);
              lengths.ifPresent(
                  measured ->
                      measured.report(
                          year, shares.stream().map(Share::forLengths).toList(), values));
            });
    return new Computed(values.list(), cells.notes(RECORDS, samples.keySet()));
  }

  /** The landings that one cell's samples stand for. */
  private record Share(Cell cell, double tonnes, List<Taken> samples, RatioEstimate perGram) {
    static Share of(Cell cell, double tonnes, List<Taken> samples) {
      return new Share(
          cell, tonnes, samples, RatioEstimate.of(samples, Taken::number, Taken::grams));
    }

    /** Tonnes times numbers per gram are millions. */
    double millions() {
      return tonnes * perGram.ratio();
    }

    SampleLengths.Part forLengths() {
      return new SampleLengths.Part(
          cell.year(),
          millions(),
          samples.stream()
              .collect(Collectors.toMap(Taken::id, Taken::number, Double::sum, TreeMap::new)));
    }
  }

  private static void report(int year, List<Share> shares, Values values) {
    double millions = Sample.sumOf(shares, Share::millions);
    double tonnes = Sample.sumOf(shares, Share::tonnes);
    // A cell with one sample takes the mean squared CV of one sample in the year's other cells.
    double ofOne =
        Sample.of(
                shares.stream()
                    .mapToDouble(share -> square(share.perGram.cv()) * share.samples.size()))
            .mean();
    double variance =
        Sample.sumOf(
            shares,
            share ->
                square(share.millions())
                    * (share.samples.size() > 1 ? square(share.perGram.cv()) : ofOne));
    values.add(Key.of("landings", year), tonnes, Unit.TONNE);
    values.add(Key.of("catch", year), millions, Unit.MILLION);
    values.add(Key.of("catch", year).withStatistic("se"), Math.sqrt(variance), Unit.MILLION);
    values.add(
        Key.of("catch", year).withStatistic("cv"), Math.sqrt(variance) / millions, Unit.NONE);
    values.add(Key.of("mean_weight", year), tonnes / millions, Unit.GRAM);
  }

  private static List<Taken> read(Table rows, Weighting weighting, boolean named) {
    boolean means = rows.find("mean_weight").isPresent() && rows.find("number").isEmpty();
    Column grams = rows.column(means ? "mean_weight" : "weight").in(Unit.GRAM);
    IntToDoubleFunction raisedTo =
        weighting == Weighting.RAISED
            ? rows.column("catch").in(Unit.GRAM)::required
            : grams::number;
    IntToDoubleFunction counted =
        means ? row -> 1 : rows.column("number").assuming(Unit.NUMBER)::required;
    List<Taken> samples = new ArrayList<>();
    for (int row = 0; row < rows.rowCount(); row++) {
      if (means && grams.isMissing(row)) {
        continue;
      }
      double number = counted.applyAsDouble(row);
      double weight = raisedTo.applyAsDouble(row);
      if (Math.min(Math.min(grams.required(row), number), weight) <= 0) {
        throw grams.problem(
            row,
            "this sample's weight, number or catch is not above zero",
            "Correct it, or remove the row");
      }
      samples.add(
          new Taken(
              named ? rows.column("sample").label(row) : "",
              weight,
              number * (weight / grams.number(row))));
    }
    return samples;
  }

  private static double square(double value) {
    return value * value;
  }
}
