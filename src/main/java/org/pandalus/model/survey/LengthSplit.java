package org.pandalus.model.survey;

import static org.pandalus.input.Shape.optional;
import static org.pandalus.input.Shape.required;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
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
 * The selectivity method (Cadrin and others 1999). Of the numbers n(L), the share S(L) that the
 * fishery would keep today are post-recruits. Of the rest, those that it would keep after a year's
 * growth to L' = L + (Linf - L)(1 - e^-K) are recruits, and the others pre-recruits.
 */
public final class LengthSplit implements Model {
  private record Rule(double l50, double range, double linf, double k) {
    /** Logistic, with S = 0.25 and 0.75 a range apart. */
    double selectivity(double length) {
      return 1 / (1 + StrictMath.exp(-2 * StrictMath.log(3) * (length - l50) / range));
    }

    double share(Part part, double length) {
      double now = selectivity(length);
      double later = selectivity(length - (linf - length) * StrictMath.expm1(-k));
      return switch (part) {
        case POST_RECRUIT -> now;
        case RECRUIT -> (1 - now) * later;
        case PRE_RECRUIT -> (1 - now) * (1 - later);
      };
    }
  }

  private enum Part {
    POST_RECRUIT,
    RECRUIT,
    PRE_RECRUIT;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Override
  public String name() {
    return "length-split";
  }

  @Override
  public List<Shape.Field> settings() {
    return List.of(
        Model.data("Year, length and number; or a survey run's number_at_length."),
        LengthBins.EDGE,
        required(
            "selectivity",
            Shape.fields(
                required("l50", Shape.NUMBER, "The length at which the fishery keeps half."),
                required(
                    "range",
                    Shape.NUMBER,
                    "From the length at which it keeps a quarter to that at which it keeps three"
                        + " quarters.")),
            "The fishery's logistic selectivity, in millimetres."),
        required(
            "growth",
            Shape.fields(
                required("linf", Shape.NUMBER, "The asymptotic length in millimetres."),
                required("k", Shape.NUMBER, "The yearly growth coefficient.")),
            "Von Bertalanffy growth."),
        optional(
            "weight",
            Shape.fields(
                required("log-a", Shape.NUMBER, "The intercept."),
                required("b", Shape.NUMBER, "The exponent.")),
            "Grams at a length in millimetres, as ln W = ln a + b ln L, for the mean weights."));
  }

  @Override
  public Problem prepare(RunInputs inputs) {
    Setting run = inputs.settings();
    Setting selectivity = run.get("selectivity");
    Rule rule =
        new Rule(
            selectivity.get("l50").positive(),
            selectivity.get("range").positive(),
            run.get("growth").get("linf").positive(),
            run.get("growth").get("k").positive());
    Table table = inputs.table("data");
    Column declared = table.column("length", "bin");
    Column lengths =
        declared.name().equals("bin")
            ? declared.assuming(Unit.MILLIMETRE)
            : declared.in(Unit.MILLIMETRE);
    double[] classes = Arrays.stream(lengths.amounts()).distinct().sorted().toArray();
    double half = LengthBins.areMidpoints(run) ? 0 : LengthBins.leastStep(classes) / 2;
    if (Double.isNaN(half)) {
      throw lengths.problem(
          "there is only one length class, so its width is unknown",
          "Give midpoints and declare 'lengths-are: midpoints'");
    }
    Values values = new Values();
    for (double length : classes) {
      values.add(
          Key.of("selectivity").withBin(length + half), rule.selectivity(length + half), Unit.NONE);
    }
    Column midpoints = lengths.with(Unit.MILLIMETRE, row -> lengths.number(row) + half);
    table
        .with(midpoints)
        .byYear()
        .forEach((year, rows) -> split(year, rows, rule, run.find("weight"), values));
    return new Computed(values.list(), List.of());
  }

  private static void split(
      int year, Table rows, Rule rule, Optional<Setting> weight, Values values) {
    Unit unit = numbers(rows).unit();
    SortedMap<Double, Double> atLength = new TreeMap<>();
    rows.split(rows.column("length", "bin")::number, Comparator.<Double>naturalOrder())
        .forEach((length, same) -> atLength.put(length, Sample.sumOf(numbers(same).amounts())));
    for (Part part : Part.values()) {
      ToDoubleFunction<Map.Entry<Double, Double>> number =
          bin -> bin.getValue() * rule.share(part, bin.getKey());
      values.add(
          Key.of(part.word() + "_index", year), Sample.sumOf(atLength.entrySet(), number), unit);
      atLength
          .entrySet()
          .forEach(
              bin ->
                  values.add(
                      Key.of("index_at_length", year)
                          .withSeries(part.word().replace('_', '-') + "s")
                          .withBin(bin.getKey()),
                      number.applyAsDouble(bin),
                      unit));
      weight.ifPresent(
          curve ->
              values.add(
                  Key.of(part.word() + "_weight", year),
                  meanWeight(atLength, number, curve),
                  Unit.GRAM));
    }
    weight.ifPresent(
        curve ->
            values.add(
                Key.of("mean_weight", year),
                meanWeight(
                    atLength,
                    bin -> bin.getValue() * (1 - rule.share(Part.PRE_RECRUIT, bin.getKey())),
                    curve),
                Unit.GRAM));
  }

  private static Column numbers(Table table) {
    return table.column("number", "number_at_length");
  }

  private static double meanWeight(
      Map<Double, Double> atLength,
      ToDoubleFunction<Map.Entry<Double, Double>> number,
      Setting curve) {
    double a = StrictMath.exp(curve.get("log-a").number(-50, 50));
    double b = curve.get("b").number(0, 10);
    return RatioEstimate.of(
            atLength.entrySet(),
            bin -> number.applyAsDouble(bin) * a * StrictMath.pow(bin.getKey(), b),
            number)
        .ratio();
  }
}
