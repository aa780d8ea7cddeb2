package org.pandalus.analysis;

import static org.pandalus.input.Shape.optional;
import static org.pandalus.input.Shape.required;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.pandalus.input.Names;
import org.pandalus.input.Setting;
import org.pandalus.input.Shape;
import org.pandalus.numeric.Vectors;
import org.pandalus.result.Key;
import org.pandalus.result.Note;
import org.pandalus.result.Results;
import org.pandalus.result.RunInfo;
import org.pandalus.result.RunResult;
import org.pandalus.result.Value;
import org.pandalus.result.Values;
import org.pandalus.unit.Unit;

/** Judges one run against the declared reference points, in the last season with a catch. */
public final class Status {
  private static final List<String> POINTS = List.of("target", "threshold", "limit");

  private final Setting declared;

  private Status(Setting declared) {
    this.declared = declared;
  }

  public static Shape shape() {
    return Shape.fields(
        required("run", Shape.TEXT, "The run by which the stock is judged."),
        optional("biomass-target", Shape.AMOUNT, "The biomass aimed at."),
        optional(
            "biomass-threshold", Shape.AMOUNT, "The biomass below which the stock is overfished."),
        optional("biomass-limit", Shape.AMOUNT, "A lower biomass, to be avoided at all costs."),
        optional("f-target", Shape.NUMBER, "The fishing mortality aimed at."),
        optional(
            "f-threshold", Shape.NUMBER, "The fishing mortality above which overfishing occurs."),
        optional(
            "f-limit", Shape.NUMBER, "A higher fishing mortality, to be avoided at all costs."));
  }

  public static Status read(Setting status, Collection<String> runNames) {
    Shape.check(shape(), status);
    Setting run = status.get("run");
    if (!runNames.contains(run.text())) {
      throw run.problem(
          "there is no run " + Names.quote(run.text()), Names.suggest(run.text(), runNames));
    }
    for (Setting point : status.entries().values()) {
      if (!point.key().equals("run") && !(point.amount().value() > 0)) {
        throw point.problem(
            Names.quote(point.key()) + " must be above zero", "Give a positive value");
      }
    }
    return new Status(status);
  }

  /** The verdict, as a run named {@code status}. */
  public RunResult judge(List<RunResult> runs) {
    Setting name = declared.get("run");
    RunResult run =
        runs.stream().filter(one -> one.name().equals(name.text())).findFirst().orElseThrow();
    List<Value> all = List.copyOf(run.values());
    List<String> judged = Tracked.judged(all);
    if (judged.size() < 2) {
      throw name.problem(
          "run " + Names.quote(run.name()) + " estimates no yearly biomass and F",
          "Name the run of an assessment model");
    }
    int year = Tracked.year(Objects.requireNonNull(Tracked.last(all).get("f")));
    Verdict verdict = new Verdict(run);
    verdict.values.add("year", year, Unit.NONE);
    verdict.copy(Key.of(judged.get(0), year), "biomass");
    verdict.copy(Key.of("f", year), "f");
    if (run.find(Key.of(judged.get(0), year + 1)).isPresent()) {
      verdict.values.add("next_year", year + 1, Unit.NONE);
      verdict.copy(Key.of(judged.get(0), year + 1), "next_biomass");
    }
    for (String point : POINTS) {
      declared
          .find("biomass-" + point)
          .ifPresent(
              level -> verdict.compare(Key.of(judged.get(0), year), "biomass", point, level));
      declared
          .find("f-" + point)
          .ifPresent(level -> verdict.compare(Key.of("f", year), "f", point, level));
    }
    if (run.doubtful()) {
      verdict.notes.add(
          Note.caution("Status is judged on run '" + run.name() + "', which carries a caution."));
    }
    Map<String, String> settings = new LinkedHashMap<>();
    declared.entries().forEach((key, value) -> settings.put(key, value.text()));
    RunInfo info = new RunInfo(Results.STATUS, Results.STATUS, "Stock status", "", settings);
    return new RunResult(info, verdict.values.list(), verdict.notes, verdict.draws);
  }

  private static final class Verdict {
    private final RunResult run;
    private final Values values = new Values();
    private final List<Note> notes = new ArrayList<>();
    private final Map<Key, double[]> draws = new TreeMap<>();

    Verdict(RunResult run) {
      this.run = run;
    }

    /** Restates an estimate, with its limits and trials, as a value with no year. */
    void copy(Key source, String quantity) {
      for (String statistic : List.of(Key.ESTIMATE, "lower", "upper")) {
        run.find(source.withStatistic(statistic))
            .ifPresent(
                value ->
                    values.add(
                        Key.of(quantity).withStatistic(statistic), value.number(), value.unit()));
      }
      trials(source).ifPresent(trials -> draws.put(Key.of(quantity), trials));
    }

    private Optional<double[]> trials(Key key) {
      return Optional.ofNullable(run.draws().get(key));
    }

    /** The wrong side of a point is below it for biomass, and above it for F. */
    void compare(Key source, String quantity, String point, Setting declaredLevel) {
      Value estimate = run.find(source).orElseThrow();
      boolean isF = quantity.equals("f");
      double level = isF ? declaredLevel.number() : declaredLevel.amountIn(estimate.unit());
      String risk = "p_" + quantity + (isF ? "_above_" : "_below_") + point;
      values.add(quantity + "_" + point, level, estimate.unit());
      values.add(quantity + "_over_" + point, estimate.number() / level, Unit.NONE);
      if (point.equals("threshold")) {
        values.add(
            isF ? "overfishing" : "overfished", beyond(estimate.number(), level, isF), Unit.NONE);
      }
      trials(source).ifPresent(trials -> values.add(risk, share(trials, level, isF), Unit.NONE));
      run.draws()
          .forEach(
              (key, trials) -> {
                if (key.quantity().equals("projected_" + source.quantity())) {
                  values.add(
                      new Key("projected_" + risk, key.series(), key.year(), null, Key.ESTIMATE),
                      share(trials, level, isF),
                      Unit.NONE);
                }
              });
    }

    private static double share(double[] trials, double level, boolean above) {
      return Vectors.mean(Vectors.map(trials, trial -> beyond(trial, level, above)));
    }

    private static double beyond(double value, double level, boolean above) {
      if (Double.isNaN(value)) {
        return Double.NaN;
      }
      return (above ? value > level : value < level) ? 1 : 0;
    }
  }
}
