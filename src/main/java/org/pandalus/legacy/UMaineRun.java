package org.pandalus.legacy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.pandalus.legacy.UMaineGears.Blocks;
import org.pandalus.legacy.UMaineGears.Gear;
import org.pandalus.legacy.UMaineParameters.Entry;
import org.pandalus.numeric.Vectors;
import org.pandalus.result.Decimals;

/** Writes the University of Maine model's options as the settings of a run. */
final class UMaineRun {
  private static final List<String> CURVES =
      List.of("mean", "beverton-holt", "ricker", "cushing", "beverton-holt", "ricker");
  private static final List<String> GROWTH_KEYS =
      List.of("linf", "k", "sd-linf", "sd-k", "correlation");
  private static final List<String> LOGISTIC_KEYS =
      List.of("l50", "slope", "falling-l50", "falling-slope");

  private final UMaineBiology frame;
  private final UMaineGears gears;
  private final UMaineParameters parameters;
  private final StringBuilder run = new StringBuilder("runs:\n  size:\n");
  private final List<String> selectivities = new ArrayList<>();

  UMaineRun(
      UMaineBiology frame, UMaineGears gears, UMaineGrowth growth, UMaineParameters parameters) {
    this.frame = frame;
    this.gears = gears;
    this.parameters = parameters;
    line("model: size");
    line("years: {from: " + frame.from + ", to: " + frame.to + "}");
    line("bins: " + list(frame.edges));
    line("weight: biology");
    line("maturity: biology");
    line("mortality-by-size: biology");
    line("mortality-by-year: {table: years}");
    line("spawning-month: " + text(frame.spawningMonth));
    if (frame.cohort >= frame.from && frame.cohort <= frame.to) {
      line("cohort: " + frame.cohort);
    }
    addSteps(growth);
    addGrowth(growth);
    addRecruitment();
    addInitial();
    addSexChange();
    addFleets();
    addSurveys();
    addCurves("fleet-", gears.fleetBlocks, parameters.fleetSelectivity);
    addCurves("survey-", gears.surveyBlocks, parameters.surveySelectivity);
  }

  String yaml() {
    return run + "    selectivities:\n      " + String.join("\n      ", selectivities) + "\n";
  }

  private void line(String text) {
    run.append("    ").append(text).append('\n');
  }

  private static String text(double value) {
    return Decimals.text(value);
  }

  private static String list(double[] values) {
    return list(Arrays.stream(values).mapToObj(Decimals::text).toList());
  }

  private static String list(List<String> items) {
    return "[" + String.join(", ", items) + "]";
  }

  /** One name, or names under the years in which they begin. */
  private String blocks(String prefix, int[] byYear) {
    List<String> starts =
        IntStream.range(0, byYear.length)
            .filter(y -> y == 0 || byYear[y] != byYear[y - 1])
            .mapToObj(y -> (frame.firstYear + y) + ": " + prefix + (byYear[y] + 1))
            .toList();
    return starts.size() == 1 ? prefix + (byYear[0] + 1) : "{" + String.join(", ", starts) + "}";
  }

  private void addSteps(UMaineGrowth growth) {
    line("steps:");
    for (int s = 0; s < frame.steps; s++) {
      line("  " + frame.stepName(s) + ":");
      line("    months: " + text(frame.months[s]));
      line("    natural-mortality: " + parameters.mortality.get(s).yaml(true));
      Entry power = parameters.lorenzen.get(s);
      if (power.estimated() || power.start() != 0) {
        line("    lorenzen: " + power.yaml(false));
      }
      line("    recruits: " + text(frame.steps == 1 ? 1 : frame.recruitsByStep[s]));
      line("    growth: " + blocks("growth-", growth.blocks()[s]));
      if (growth.shares().length > 0) {
        line("    growth-share: " + text(growth.shares()[s]));
      }
    }
  }

  private void addGrowth(UMaineGrowth growth) {
    line("growth:");
    for (int block = 0; block < growth.count(); block++) {
      line("  growth-" + (block + 1) + ":");
      if (!growth.matrices().isEmpty()) {
        line("    matrix: growth-" + (block + 1));
        continue;
      }
      for (int i = 0; i < GROWTH_KEYS.size(); i++) {
        line(
            "    "
                + GROWTH_KEYS.get(i)
                + ": "
                + parameters.growth.get(5 * block + i).yaml(i > 0 && i < 4));
      }
    }
  }

  private void addRecruitment() {
    line("recruitment:");
    line("  curve: " + CURVES.get(frame.curve - 1));
    line("  alpha: " + parameters.stockRecruit.get(0).exponential().yaml(true));
    if (frame.curve > 1) {
      line("  beta: " + parameters.stockRecruit.get(1).exponential().yaml(true));
    }
    line(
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
    line(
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
    line("  autocorrelation: " + parameters.autocorrelation.yaml(false));
    List<String> covariates = new ArrayList<>();
    if (frame.deviationsFollowEnvironment) {
      line("  sd: 1  # about the standard score of the environment, in place of the usual penalty");
      covariates.add("environment_score: {data: years, coefficient: 1}");
    } else {
      line("  sd: " + parameters.recruitSd.yaml(true));
      line("  weight: " + text(deviations.weight()));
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
      line("  covariates: {" + String.join(", ", covariates) + "}");
    }
  }

  private static int largest(double[] values) {
    return IntStream.range(0, values.length)
        .filter(i -> values[i] == Vectors.max(values))
        .findFirst()
        .orElse(0);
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
    line("initial:");
    if (form == 0) {
      line("  form: by-bin");
      line("  numbers: " + list(given.stream().map(one -> one.yaml(true)).toList()));
      return;
    }
    line("  form: " + List.of("shares", "lognormal", "normal", "mixture").get((form - 1) / 2));
    line("  total: " + given.get(0).yaml(true));
    if (form % 2 == 0) {
      line("  logistic: true");
    }
    if (form < 3) {
      line("  shares: " + list(frame.initialShares));
      return;
    }
    int parts = form == 7 ? 3 : 1;
    line(
        "  mean: "
            + list(
                IntStream.range(0, parts)
                    .mapToObj(i -> given.get(1 + 2 * i).yaml(false))
                    .toList()));
    line(
        "  sd: "
            + list(
                IntStream.range(0, parts).mapToObj(i -> given.get(2 + 2 * i).yaml(true)).toList()));
    if (form == 7) {
      double[] weights = {
        given.get(7).start(), given.get(8).start(), 1 - given.get(7).start() - given.get(8).start()
      };
      line("  weights: " + relative(weights, given.get(7).withoutPrior("a mixture's shares")));
    }
  }

  /** The program counts spawners by the sex change where it is estimated, and else by maturity. */
  private void addSexChange() {
    boolean estimated = parameters.l50.estimated() || parameters.sexRange.estimated();
    line("spawners: " + (estimated ? "females" : "mature"));
    line("sex-change:");
    if (parameters.l50.estimated()) {
      line("  l50: " + parameters.l50.yaml(false));
      line("  by-year: true");
    } else {
      line(
          "  l50: "
              + list(
                  Arrays.copyOfRange(
                      parameters.l50Starts,
                      frame.from - frame.firstYear,
                      frame.to - frame.firstYear + 1)));
    }
    line("  range: " + parameters.sexRange.yaml(true));
    if (gears.surveys.get(gears.sexSurvey).indexUsed) {
      line("  female: biology");
      line("  survey: survey-" + (gears.sexSurvey + 1));
      line("  weight: " + text(gears.sexWeight));
    }
  }

  private void addFleets() {
    line("fleets:");
    Set<Integer> taken = new HashSet<>();
    for (int i = 0; i < gears.fleets.size(); i++) {
      Gear gear = gears.fleets.get(i);
      int step = i / gears.fleetCount;
      int fleet = i % gears.fleetCount;
      if (gear.rows.entrySet().stream()
          .noneMatch(
              row ->
                  row.getValue().landed() > 0
                      && row.getKey() >= frame.from
                      && row.getKey() <= frame.to)) {
        continue;
      }
      line("  fleet-" + (fleet + 1) + (step == 0 ? "" : "-" + frame.stepName(step)) + ":");
      line("    step: " + frame.stepName(step));
      addGear(
          gear,
          "catch",
          "catch-lengths",
          "step: " + (step + 1) + ", fleet: " + (fleet + 1),
          blocks("fleet-", gear.selectivityBlocks));
      line("    catch: " + (gear.inWeight ? "catch_kt" : "catch"));
      line("    cv: cv");
      line("    likelihood: " + UMaineParameters.LIKELIHOODS.get(gear.catchLikelihood - 1));
      line("    weight: " + text(gear.catchWeight));
      Entry walk = parameters.walks.get(fleet * frame.steps + step);
      if (walk.weight() > 0) {
        line("    f-walk: {sd: " + text(walk.sd()) + ", weight: " + text(walk.weight()) + "}");
      }
      if (gear.indexUsed) {
        line("    catch-rate:");
        addSignal("      ", gear, gears.fleetBlocks, parameters.fleetPowers, taken);
      }
    }
  }

  private void addSurveys() {
    if (parameters.surplusSurveys > 0) {
      line(
          "# The starting values are for more surveys than the survey file has; the rest are left"
              + " out.");
    }
    line("surveys:");
    Set<Integer> taken = new HashSet<>();
    for (int i = 0; i < gears.surveys.size(); i++) {
      Gear gear = gears.surveys.get(i);
      if (gear.indexUsed) {
        line("  survey-" + (i + 1) + ":");
        String curve =
            gear.borrowed < 0
                ? blocks("survey-", gear.selectivityBlocks)
                : blocks("fleet-", gears.fleets.get(gear.borrowed).selectivityBlocks);
        addGear(gear, "surveys", "survey-lengths", "survey: " + (i + 1), curve);
        line("    measure: " + (gear.inWeight ? "weight" : "numbers"));
        addSignal("    ", gear, gears.surveyBlocks, parameters.surveyPowers, taken);
      }
    }
  }

  private void addGear(Gear gear, String table, String lengths, String where, String selectivity) {
    line("    data: {table: " + table + ", where: {" + where + "}}");
    line("    selectivity: " + selectivity);
    if (gear.firstBin > 0 || gear.lastBin < frame.bins - 1) {
      line(
          "    sizes: {from: "
              + text(frame.edges[gear.firstBin])
              + ", to: "
              + text(frame.edges[gear.lastBin + 1])
              + "}");
    }
    if (UMaineTables.hasLengths(gear)) {
      line("    lengths: {table: " + lengths + ", where: {" + where + "}}");
      line(
          "    lengths-likelihood: "
              + (gear.lengthsLikelihood == 1 ? "multinomial" : "robust-squared"));
      line("    lengths-weight: " + text(gear.lengthsWeight));
    }
  }

  private void addSignal(
      String indent, Gear gear, Blocks blocks, List<Entry> powers, Set<Integer> taken) {
    int[] own = IntStream.of(gear.qBlocks).distinct().toArray();
    List<String> declared =
        IntStream.of(own).mapToObj(block -> powers.get(block).yaml(true)).distinct().toList();
    if (!IntStream.of(own).allMatch(taken::add) || declared.size() > 1) {
      throw blocks
          .location()
          .problem(
              "a catchability shared by two indices, or blocks of one index with different powers,"
                  + " are not offered",
              "Give each index blocks of its own, with the same power");
    }
    line(indent + "likelihood: " + UMaineParameters.LIKELIHOODS.get(gear.indexLikelihood - 1));
    line(indent + "weight: " + text(gear.indexWeight));
    line(indent + "q-average: " + (blocks.arithmetic() ? "arithmetic" : "geometric"));
    line(indent + "power: " + declared.get(0));
    if (own.length > 1) {
      line(indent + "q-blocks: " + blocks("block-", gear.qBlocks));
    }
  }

  private void addCurves(String prefix, Blocks blocks, List<Entry> entries) {
    for (int block = 0; block < blocks.forms().length; block++) {
      List<Entry> own =
          entries.subList(
              UMaineParameters.count(Arrays.copyOf(blocks.forms(), block), frame.bins),
              UMaineParameters.count(Arrays.copyOf(blocks.forms(), block + 1), frame.bins));
      int form = blocks.forms()[block];
      selectivities.add(prefix + (block + 1) + ":");
      selectivities.add(
          "  form: " + List.of("by-bin", "logistic", "double-logistic").get(form - 1));
      if (form == 1) {
        // With every bin free, F or q would be confounded with their level.
        double[] starts =
            own.stream()
                .mapToDouble(one -> one.estimated() ? one.start() : Double.POSITIVE_INFINITY)
                .toArray();
        int held = largest(starts);
        selectivities.add(
            "  values: "
                + list(
                    IntStream.range(0, starts.length)
                        .mapToObj(k -> k == held ? text(own.get(k).start()) : own.get(k).yaml(true))
                        .toList()));
      }
      for (int i = 0; i < own.size() && form > 1; i++) {
        selectivities.add("  " + LOGISTIC_KEYS.get(i) + ": " + own.get(i).yaml(i % 2 == 1));
      }
    }
  }

  /** The length of the equilibrium is not needed, and growth is that of the reference year. */
  void addReference(AdmbNumbers in) {
    line("max-f: " + text(in.number("the maximum F", 0.01, 1e3)));
    int source = in.integer("the selectivity of reference points", -1, gears.fleetCount);
    double[] given = in.numbers("that selectivity", frame.steps * frame.bins, 0, 1e3);
    in.number("the length of the equilibrium");
    int year = in.integer("the reference year", 1, 9999);
    double[] shares = in.numbers("each season's share of F", frame.steps, 0, 1e6);
    in.numbers("each season's growth", frame.steps);
    in.check(UMaineGears.CHECK);
    line("reference:");
    line(
        "  year: "
            + Math.max(
                frame.from, Math.min(frame.to, year > 200 ? year : frame.firstYear + year - 1)));
    line("  f-shares: " + list(shares));
    int busiest = largest(shares);
    if (source < 0) {
      selectivities.add(
          "reference: {form: by-bin, values: "
              + list(Arrays.copyOfRange(given, busiest * frame.bins, (busiest + 1) * frame.bins))
              + "}");
      line("  selectivity: reference");
    } else if (source > 0) {
      line(
          "  selectivity: fleet-"
              + (gears.fleets.get(busiest * gears.fleetCount + source - 1)
                      .selectivityBlocks[frame.to - frame.firstYear]
                  + 1));
    }
  }

  void addProjection(AdmbNumbers in) {
    if (!in.flag("the choice to project")) {
      return;
    }
    int seasons = in.integer("the years to project", 1, 5);
    boolean resampled = in.integer("the source of recruits", 1, 3) == 3;
    in.numbers("the recruits", seasons);
    boolean ownSelectivity = in.integer("the source of selectivity", 1, 3) == 1;
    in.numbers("the selectivity", frame.steps * frame.bins);
    if (in.flag("the choice of catch or F") || !resampled || ownSelectivity) {
      throw in.problem(
          "a projection is imported only by F, with recruits drawn from the past and a fitted"
              + " selectivity",
          "Turn it off on the first line, and declare 'projection:' after the import");
    }
    line(
        "projection: {seasons: "
            + seasons
            + ", options: {imported: {f: "
            + list(
                Vectors.of(
                    seasons, y -> Vectors.sum(in.numbers("a season's F", frame.steps, 0, 5))))
            + "}}}");
  }
}
