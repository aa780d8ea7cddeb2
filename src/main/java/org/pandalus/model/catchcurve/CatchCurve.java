package org.pandalus.model.catchcurve;

import static org.pandalus.input.Shape.optional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.pandalus.input.Column;
import org.pandalus.input.Shape;
import org.pandalus.input.Table;
import org.pandalus.model.Computed;
import org.pandalus.model.Model;
import org.pandalus.model.Problem;
import org.pandalus.model.RunInputs;
import org.pandalus.numeric.Sample;
import org.pandalus.result.Key;
import org.pandalus.result.Note;
import org.pandalus.result.Values;
import org.pandalus.unit.Unit;

/**
 * Z as minus the slope of ln N on age over the fully selected ages, and by Chapman and Robson's
 * (1960) estimator S = T / (n + T - 1), where T sums the ages above the first.
 */
public final class CatchCurve implements Model {
  private static final int FEWEST_AGES = 3;

  private enum Along {
    YEARS,
    COHORTS
  }

  @Override
  public String name() {
    return "catch-curve";
  }

  @Override
  public List<Shape.Field> settings() {
    return List.of(
        Model.data(
            "Age, a column of numbers, and perhaps year. Keep the fully selected ages with"
                + " 'where'."),
        optional("column", Shape.TEXT, "The column of numbers; by default number, catch or index."),
        optional(
            "along",
            Shape.choice(Along.class),
            "A curve for each year (the default), or for each cohort under its year at age 0."));
  }

  @Override
  public Problem prepare(RunInputs inputs) {
    Table table = inputs.table("data");
    Column numbers =
        inputs
            .settings()
            .find("column")
            .map(table::column)
            .orElseGet(() -> table.column("number", "catch", "index", "number_at_age"))
            .notNegative();
    Column ages = table.column("age", "bin").assuming(Unit.YEAR).notNegative();
    boolean cohorts = inputs.settings().choice("along", Along.YEARS) == Along.COHORTS;
    Values values = new Values();
    if (table.findYears().isEmpty() && !cohorts) {
      SimpleRegression line =
          curve(table, numbers.name(), Key.of("z"), values)
              .orElseThrow(
                  () ->
                      ages.problem(
                          "a catch curve needs " + FEWEST_AGES + " ages with a number above zero",
                          "Add ages"));
      values.add("intercept", line.getIntercept(), Unit.NONE);
      chapmanRobson(ages.amounts(), numbers, values);
      return new Computed(values.list(), doubts(-line.getSlope()));
    }
    Column years = table.years();
    List<Double> slopes = new ArrayList<>();
    table
        .split(
            row -> years.integer(row) - (cohorts ? ages.integer(row) : 0),
            Comparator.<Integer>naturalOrder())
        .forEach(
            (year, rows) ->
                curve(rows, numbers.name(), Key.of("z", year), values)
                    .ifPresent(line -> slopes.add(-line.getSlope())));
    if (slopes.isEmpty()) {
      throw ages.problem(
          "no curve has " + FEWEST_AGES + " ages with a number above zero", "Add ages");
    }
    Sample all = Sample.of(slopes.stream().mapToDouble(z -> z));
    values
        .add("mean_z", all.mean(), Unit.PER_YEAR)
        .add(
            Key.of("mean_z").withStatistic("se"),
            Math.sqrt(all.variance() / all.size()),
            Unit.PER_YEAR);
    return new Computed(values.list(), doubts(all.mean()));
  }

  private static List<Note> doubts(double z) {
    return z > 0
        ? List.of()
        : List.of(
            Note.caution(
                "The numbers do not fall with age, so Z is no mortality. Keep only the fully"
                    + " selected ages."));
  }

  /** A zero has no logarithm, and is left out like a missing value. */
  private static Optional<SimpleRegression> curve(
      Table rows, String column, Key key, Values values) {
    SimpleRegression line = new SimpleRegression();
    rows.split(rows.column("age", "bin")::required, Comparator.<Double>naturalOrder())
        .forEach(
            (age, row) -> {
              double number = row.single("this age").column(column).number(0);
              if (number > 0) {
                line.addData(age, StrictMath.log(number));
              }
            });
    if (line.getN() < FEWEST_AGES) {
      return Optional.empty();
    }
    values
        .add(key, -line.getSlope(), Unit.PER_YEAR)
        .add(key.withStatistic("se"), line.getSlopeStdErr(), Unit.PER_YEAR);
    return Optional.of(line);
  }

  /** Only for whole counts at every age in a row: the estimator would read a gap as a zero. */
  private static void chapmanRobson(double[] ages, Column counts, Values values) {
    double[] numbers = counts.numbers();
    double youngest = Arrays.stream(ages).min().orElseThrow();
    if (!counts.holdsCounts()
        || Arrays.stream(numbers).anyMatch(Double::isNaN)
        || !Arrays.stream(ages)
            .map(age -> age - youngest)
            .allMatch(past -> past == Math.rint(past) && past < ages.length)) {
      return;
    }
    double total =
        Sample.sumOf(
            IntStream.range(0, ages.length)
                .mapToDouble(row -> (ages[row] - youngest) * numbers[row])
                .toArray());
    values.add(
        "chapman_robson_z",
        -StrictMath.log(total / (Sample.sumOf(numbers) + total - 1)),
        Unit.PER_YEAR);
  }
}
