package org.pandalus.model.biology;

import static org.pandalus.input.Shape.required;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.stat.inference.OneWayAnova;
import org.apache.commons.math3.stat.inference.TTest;
import org.pandalus.input.Setting;
import org.pandalus.input.Shape;
import org.pandalus.input.Table;
import org.pandalus.model.AgeTable;
import org.pandalus.model.Computed;
import org.pandalus.model.Model;
import org.pandalus.model.Problem;
import org.pandalus.model.RunInputs;
import org.pandalus.numeric.Sample;
import org.pandalus.numeric.Vectors;
import org.pandalus.result.Key;
import org.pandalus.result.Values;
import org.pandalus.unit.Unit;

/**
 * Whether mean lengths at age differ between years, by analysis of variance, and between two
 * sources, by t-test. Each test comes twice: plainly, and with the age of each mean allowed for.
 */
public final class LengthTests implements Model {
  @Override
  public String name() {
    return "length-tests";
  }

  @Override
  public List<Shape.Field> settings() {
    return List.of(
        required(
            "sources",
            Shape.named(Shape.TABLE),
            "One or two tables, under any names, each with a length for every year and age."));
  }

  @Override
  public Problem prepare(RunInputs inputs) {
    Setting sources = inputs.settings().get("sources");
    Values values = new Values();
    List<AgeTable> tables = new ArrayList<>();
    for (Setting source : sources.entries().values()) {
      Table table = inputs.table(source);
      AgeTable lengths =
          AgeTable.complete(
              table, table.column("length", "mean_length").preferably(Unit.MILLIMETRE));
      if (lengths.years() < 2 || lengths.ages().count() < 2) {
        throw source.problem("a test needs two years and two ages", "Add more");
      }
      if (!tables.isEmpty() && !tables.get(0).unit().equals(lengths.unit())) {
        throw source.problem(
            "the two sources' lengths are in units that do not convert",
            "Declare each under its table's 'units:'");
      }
      betweenYears(source.key(), lengths, values);
      tables.add(lengths);
    }
    if (tables.isEmpty()
        || tables.size() > 2
        || !tables.get(0).ages().equals(tables.get(tables.size() - 1).ages())) {
      throw sources.problem("there must be one source, or two with the same ages", "Check them");
    }
    if (tables.size() == 2) {
      double[] one = tables.get(0).meanByAge();
      double[] other = tables.get(1).meanByAge();
      TTest test = new TTest();
      values
          .add("t", test.homoscedasticT(one, other), Unit.NONE)
          .add("t_p_value", test.homoscedasticTTest(one, other), Unit.NONE);
      boolean varies = new Sample(Vectors.of(one.length, a -> one[a] - other[a])).varies();
      values
          .add("paired_t", varies ? test.pairedT(one, other) : Double.NaN, Unit.NONE)
          .add("paired_t_p_value", varies ? test.pairedTTest(one, other) : Double.NaN, Unit.NONE);
    }
    return new Computed(values.list(), List.of());
  }

  private static void betweenYears(String name, AgeTable lengths, Values values) {
    int years = lengths.years();
    int ages = lengths.ages().count();
    double[] byAge = lengths.meanByAge();
    double plain = new OneWayAnova().anovaFValue(List.of(lengths.cells()));
    // With each age's mean taken off, the residual loses a further ages - 1 degrees of freedom.
    double blocked =
        new OneWayAnova()
                .anovaFValue(
                    Stream.of(lengths.cells())
                        .map(year -> Vectors.of(ages, a -> year[a] - byAge[a]))
                        .toList())
            * (years - 1)
            / years;
    add(values, "anova", name, plain, years - 1, years * (ages - 1));
    add(values, "blocked_anova", name, blocked, years - 1, (years - 1) * (ages - 1));
  }

  private static void add(
      Values values, String test, String series, double f, int above, int below) {
    values.add(Key.of(test + "_f").withSeries(series), f, Unit.NONE);
    values.add(
        Key.of(test + "_p_value").withSeries(series),
        Double.isFinite(f)
            ? 1 - new FDistribution(null, above, below).cumulativeProbability(f)
            : Double.NaN,
        Unit.NONE);
  }
}
