package org.pandalus.model.biology;

import static org.pandalus.input.Shape.optional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pandalus.input.Column;
import org.pandalus.input.Setting;
import org.pandalus.input.Shape;
import org.pandalus.input.Table;
import org.pandalus.model.Computed;
import org.pandalus.model.FitException;
import org.pandalus.model.Model;
import org.pandalus.model.Problem;
import org.pandalus.model.RunInputs;
import org.pandalus.numeric.Bounds;
import org.pandalus.numeric.Curvature;
import org.pandalus.numeric.Differentiable;
import org.pandalus.numeric.Minimum;
import org.pandalus.numeric.QuasiNewton;
import org.pandalus.numeric.Sample;
import org.pandalus.numeric.Vectors;
import org.pandalus.result.Key;
import org.pandalus.result.Values;
import org.pandalus.unit.Unit;

/**
 * The share mature, or changed in sex, at length: logit p = intercept + slope L by binomial maximum
 * likelihood, with L50 = -intercept / slope.
 */
public final class Ogive implements Model {
  @Override
  public String name() {
    return "ogive";
  }

  @Override
  public List<Shape.Field> settings() {
    return List.of(
        Model.data(
            "Length, mature and perhaps year; a row is one animal unless there is a column"
                + " 'number'."),
        optional(
            "stage",
            Shape.TEXT,
            "In place of the column 'mature', the value of the column 'stage' that counts as"
                + " mature."));
  }

  /** The animals of one length. */
  private record Group(double length, double mature, double all) {}

  @Override
  public Problem prepare(RunInputs inputs) {
    Table table = inputs.table("data");
    Optional<Setting> stage = inputs.settings().find("stage");
    Map<Optional<Integer>, List<Group>> samples = new LinkedHashMap<>();
    table.byYearIfAny().forEach((year, rows) -> samples.put(year, groups(rows, stage)));
    return random -> {
      Values values = new Values();
      samples.forEach(
          (year, groups) -> fit(year.orElse(null), groups, table.column("length").unit(), values));
      return new Computed(values.list(), List.of());
    };
  }

  private static double[] animals(Column column) {
    return column.assuming(Unit.NUMBER).amounts();
  }

  private static List<Group> groups(Table rows, Optional<Setting> stage) {
    double[] lengths = rows.column("length").amounts();
    double[] all =
        rows.find("number").map(Ogive::animals).orElse(Vectors.filled(lengths.length, 1));
    double[] mature =
        stage
            .map(
                name ->
                    Vectors.of(
                        all.length,
                        row ->
                            rows.column("stage").label(row).equalsIgnoreCase(name.text())
                                ? all[row]
                                : 0))
            .orElseGet(() -> animals(rows.column("mature")));
    List<Group> groups = new ArrayList<>();
    for (int row = 0; row < all.length; row++) {
      if (mature[row] > all[row]) {
        throw rows.column("mature")
            .problem(
                row,
                "more are mature than were seen",
                "Give 0 or 1 for one animal, or a column 'number'");
      }
      if (mature[row] % 1 != 0 && all[row] % 1 == 0) {
        throw rows.column("mature")
            .problem(
                row,
                "'mature' looks like a share, where it must count animals",
                "Give the number mature, and the number seen in a column 'number'");
      }
      groups.add(new Group(lengths[row], mature[row], all[row]));
    }
    DoubleSummaryStatistics ofMature =
        groups.stream()
            .filter(group -> group.mature > 0)
            .mapToDouble(Group::length)
            .summaryStatistics();
    DoubleSummaryStatistics ofOthers =
        groups.stream()
            .filter(group -> group.mature < group.all)
            .mapToDouble(Group::length)
            .summaryStatistics();
    if (ofMature.getMin() >= ofOthers.getMax() || ofMature.getMax() <= ofOthers.getMin()) {
      throw rows.problem(
          0,
          "the lengths of the mature and the immature in this sample do not overlap, so no slope"
              + " can be estimated",
          "Check the stages, pool the years, or leave it out with 'where:'");
    }
    groups.sort(
        Comparator.comparingDouble(Group::length)
            .thenComparingDouble(Group::mature)
            .thenComparingDouble(Group::all));
    return groups;
  }

  /** The search is on lengths about their mean, and on the deviance for each animal. */
  private static void fit(@Nullable Integer year, List<Group> groups, Unit unit, Values values) {
    double count = Sample.sumOf(groups, Group::all);
    double centre = Sample.sumOf(groups, group -> group.all * group.length) / count;
    double spread =
        Math.sqrt(
            Sample.sumOf(
                    groups, group -> group.all * (group.length - centre) * (group.length - centre))
                / count);
    Differentiable likelihood =
        (point, gradient) -> {
          double sum = 0;
          Arrays.fill(gradient, 0);
          for (Group group : groups) {
            double x = (group.length - centre) / spread;
            double logit = point[0] + point[1] * x;
            double excess = group.all / (1 + StrictMath.exp(-logit)) - group.mature;
            sum +=
                group.all
                        * (Math.max(0, logit) + StrictMath.log1p(StrictMath.exp(-Math.abs(logit))))
                    - group.mature * logit;
            gradient[0] += excess;
            gradient[1] += excess * x;
          }
          return sum;
        };
    Minimum best = QuasiNewton.minimise(likelihood, new double[] {0, 1}, Bounds.none(2));
    if (!best.converged()) {
      throw new FitException(
          "The ogive did not converge"
              + (year == null ? "" : " in " + year)
              + ". Check its lengths.");
    }
    Curvature curvature = Curvature.at(likelihood, best);
    double a = best.point()[0];
    double b = best.point()[1];
    Function<String, Key> key = quantity -> new Key(quantity, "", year, null, Key.ESTIMATE);
    add(
        values,
        key.apply("intercept"),
        a - b * centre / spread,
        curvature.standardError(new double[] {1, -centre / spread}),
        Unit.NONE);
    add(
        values,
        key.apply("slope"),
        b / spread,
        curvature.standardError(1) / spread,
        Unit.NONE.per(unit).orElse(Unit.NONE));
    add(
        values,
        key.apply("l50"),
        centre - a * spread / b,
        curvature.standardError(new double[] {-spread / b, a * spread / (b * b)}),
        unit);
    double saturated =
        Sample.sumOf(
            groups,
            group ->
                entropy(group.mature, group.all) + entropy(group.all - group.mature, group.all));
    values
        .add(key.apply("deviance"), 2 * (best.value() - saturated), Unit.NONE)
        .add(key.apply("gradient"), best.gradient(), Unit.NONE);
  }

  private static double entropy(double part, double all) {
    return part > 0 ? -part * StrictMath.log(part / all) : 0;
  }

  private static void add(Values values, Key key, double estimate, double error, Unit unit) {
    values.add(key, estimate, unit).add(key.withStatistic("se"), error, unit);
  }
}
