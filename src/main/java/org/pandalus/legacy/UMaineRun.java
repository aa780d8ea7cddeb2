package org.pandalus.legacy;

import static org.pandalus.legacy.UMaineYaml.largest;
import static org.pandalus.legacy.UMaineYaml.list;
import static org.pandalus.legacy.UMaineYaml.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pandalus.legacy.UMaineParameters.Entry;

/** Writes the University of Maine model's population processes as settings. */
final class UMaineRun {
  private static final List<String> CURVES =
      List.of("mean", "beverton-holt", "ricker", "cushing", "beverton-holt", "ricker");
  private static final List<String> GROWTH_KEYS =
      List.of("linf", "k", "sd-linf", "sd-k", "correlation");

  private final UMaineBiology frame;
  private final UMaineGears gears;
  private final UMaineParameters parameters;
  private final UMaineYaml yaml;

  UMaineRun(UMaineYaml yaml, UMaineBiology frame, UMaineGears gears, UMaineParameters parameters) {
    this.yaml = yaml;
    this.frame = frame;
    this.gears = gears;
    this.parameters = parameters;
  }

  void add(UMaineGrowth growth) {
    yaml.line("model: size");
    yaml.line("title: Size-structured model");
    yaml.line("years: {from: " + frame.from + ", to: " + frame.to + "}");
    yaml.line("bins: " + list(frame.edges));
    yaml.line("weight: biology");
    yaml.line("maturity: biology");
    yaml.line("mortality-by-size: biology");
    yaml.line("mortality-by-year: {table: years}");
    yaml.line("spawning-month: " + text(frame.spawningMonth));
    if (frame.cohort >= frame.from && frame.cohort <= frame.to) {
      yaml.line("cohort: " + frame.cohort);
    }
    addSteps(growth);
    addGrowth(growth);
    addRecruitment();
    addInitial();
    addSexChange();
  }

  private void addSteps(UMaineGrowth growth) {
    yaml.line("steps:");
    for (int s = 0; s < frame.steps; s++) {
      yaml.line("  " + frame.stepName(s) + ":");
      yaml.line("    months: " + text(frame.months[s]));
      yaml.line("    natural-mortality: " + parameters.mortality.get(s).yaml(true));
      Entry power = parameters.lorenzen.get(s);
      if (power.estimated() || power.start() != 0) {
        yaml.line("    lorenzen: " + power.yaml(false));
      }
      yaml.line("    recruits: " + text(frame.steps == 1 ? 1 : frame.recruitsByStep[s]));
      yaml.line("    growth: " + yaml.blocks("growth-", growth.blocks()[s]));
      if (growth.shares().length > 0) {
        yaml.line("    growth-share: " + text(growth.shares()[s]));
      }
    }
  }

  private void addGrowth(UMaineGrowth growth) {
    yaml.line("growth:");
    for (int block = 0; block < growth.count(); block++) {
      yaml.line("  growth-" + (block + 1) + ":");
      if (!growth.matrices().isEmpty()) {
        yaml.line("    matrix: growth-" + (block + 1));
        continue;
      }
      for (int i = 0; i < GROWTH_KEYS.size(); i++) {
        yaml.line(
            "    "
                + GROWTH_KEYS.get(i)
                + ": "
                + parameters.growth.get(5 * block + i).yaml(i > 0 && i < 4));
      }
    }
  }

  private void addRecruitment() {
    yaml.line("recruitment:");
    yaml.line("  curve: " + CURVES.get(frame.curve - 1));
    yaml.line("  alpha: " + parameters.stockRecruit.get(0).exponential().yaml(true));
    if (frame.curve > 1) {
      yaml.line("  beta: " + parameters.stockRecruit.get(1).exponential().yaml(true));
    }
    yaml.line(
        "  sizes: "
            + relative(
                Arrays.copyOf(parameters.recruitShares, frame.recruitBins),
                parameters.recruitSizes));
    Entry deviations = parameters.deviations;
    if (!deviations.estimated()
        && Arrays.stream(parameters.deviationStarts).anyMatch(one -> one != 0)) {
      throw deviations
          .location()
          .problem(
              "recruitment deviations can be fixed only at zero",
              "Give them a positive phase, or starting values of 0");
    }
    yaml.line(
        "  deviations: "
            + (deviations.estimated()
                ? "{min: "
                    + text(deviations.min())
                    + ", max: "
                    + text(deviations.max())
                    + ", phase: "
                    + deviations.phase()
                    + "}"
                : "0"));
    yaml.line("  autocorrelation: " + parameters.autocorrelation.yaml(false));
    List<String> covariates = new ArrayList<>();
    if (frame.deviationsFollowEnvironment) {
      yaml.line(
          "  sd: 1  # about the standard score of the environment, in place of the usual penalty");
      covariates.add("environment_score: {data: years, coefficient: 1}");
    } else {
      yaml.line("  sd: " + parameters.recruitSd.yaml(true));
      yaml.line("  weight: " + text(deviations.weight()));
    }
    for (int i = 0; i < UMaineBiology.COVARIATES && frame.curve > 3; i++) {
      if (Arrays.stream(frame.environment[i]).anyMatch(one -> one != 0)) {
        covariates.add(
            "lagged_"
                + (i + 1)
                + ": {data: years, coefficient: "
                + parameters.coefficients.get(i).yaml(false)
                + "}");
      }
    }
    if (!covariates.isEmpty()) {
      yaml.line("  covariates: {" + String.join(", ", covariates) + "}");
    }
  }

  /** Numbers of which only the ratios matter. The largest is fixed, to set their scale. */
  private static String relative(double[] starts, Entry entry) {
    int largest = largest(starts);
    return list(
        IntStream.range(0, starts.length)
            .mapToObj(
                i ->
                    i == largest || !entry.estimated()
                        ? text(starts[i])
                        : "{start: "
                            + text(Math.max(starts[i], 1e-3))
                            + ", phase: "
                            + entry.phase()
                            + "}")
            .toList());
  }

  private void addInitial() {
    List<Entry> given = parameters.initial;
    int form = frame.initialForm;
    yaml.line("initial:");
    if (form == 0) {
      yaml.line("  form: by-bin");
      yaml.line("  numbers: " + list(given.stream().map(one -> one.yaml(true)).toList()));
      return;
    }
    yaml.line("  form: " + List.of("shares", "lognormal", "normal", "mixture").get((form - 1) / 2));
    yaml.line("  total: " + given.get(0).yaml(true));
    if (form % 2 == 0) {
      yaml.line("  logistic: true");
    }
    if (form < 3) {
      yaml.line("  shares: " + list(frame.initialShares));
      return;
    }
    int parts = form == 7 ? 3 : 1;
    yaml.line(
        "  mean: "
            + list(
                IntStream.range(0, parts)
                    .mapToObj(i -> given.get(1 + 2 * i).yaml(false))
                    .toList()));
    yaml.line(
        "  sd: "
            + list(
                IntStream.range(0, parts).mapToObj(i -> given.get(2 + 2 * i).yaml(true)).toList()));
    if (form == 7) {
      double[] weights = {
        given.get(7).start(), given.get(8).start(), 1 - given.get(7).start() - given.get(8).start()
      };
      yaml.line("  weights: " + relative(weights, given.get(7).withoutPrior("a mixture's shares")));
    }
  }

  /** The program counts spawners by the sex change where it is estimated, and else by maturity. */
  private void addSexChange() {
    boolean estimated = parameters.l50.estimated() || parameters.sexRange.estimated();
    yaml.line("spawners: " + (estimated ? "females" : "mature"));
    yaml.line("sex-change:");
    if (parameters.l50.estimated()) {
      yaml.line("  l50: " + parameters.l50.yaml(false));
      yaml.line("  by-year: true");
    } else {
      yaml.line(
          "  l50: "
              + list(
                  Arrays.copyOfRange(
                      parameters.l50Starts,
                      frame.from - frame.firstYear,
                      frame.to - frame.firstYear + 1)));
    }
    yaml.line("  range: " + parameters.sexRange.yaml(true));
    if (gears.surveys.get(gears.sexSurvey).indexUsed) {
      yaml.line("  female: biology");
      yaml.line("  survey: survey-" + (gears.sexSurvey + 1));
      yaml.line("  weight: " + text(gears.sexWeight));
    }
  }
}
