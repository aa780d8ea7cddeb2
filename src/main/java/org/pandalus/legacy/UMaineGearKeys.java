package org.pandalus.legacy;

import static org.pandalus.legacy.UMaineYaml.largest;
import static org.pandalus.legacy.UMaineYaml.list;
import static org.pandalus.legacy.UMaineYaml.text;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.pandalus.legacy.UMaineGears.Blocks;
import org.pandalus.legacy.UMaineGears.Gear;
import org.pandalus.legacy.UMaineParameters.Entry;

/** Writes the University of Maine model's fleets, surveys and selectivities as settings. */
record UMaineGearKeys(
    UMaineYaml yaml, UMaineBiology frame, UMaineGears gears, UMaineParameters parameters) {
  private static final List<String> LOGISTIC_KEYS =
      List.of("l50", "slope", "falling-l50", "falling-slope");

  void add() {
    addFleets();
    addSurveys();
    addCurves("fleet-", gears.fleetBlocks, parameters.fleetSelectivity);
    addCurves("survey-", gears.surveyBlocks, parameters.surveySelectivity);
  }

  private void addFleets() {
    yaml.line("fleets:");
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
      yaml.line("  fleet-" + (fleet + 1) + (step == 0 ? "" : "-" + frame.stepName(step)) + ":");
      yaml.line("    step: " + frame.stepName(step));
      addGear(
          gear,
          "catch",
          "catch-lengths",
          "step: " + (step + 1) + ", fleet: " + (fleet + 1),
          yaml.blocks("fleet-", gear.selectivityBlocks));
      yaml.line("    catch: " + (gear.inWeight ? "catch_kt" : "catch"));
      yaml.line("    cv: cv");
      yaml.line("    likelihood: " + UMaineParameters.LIKELIHOODS.get(gear.catchLikelihood - 1));
      yaml.line("    weight: " + text(gear.catchWeight));
      Entry walk = parameters.walks.get(fleet * frame.steps + step);
      if (walk.weight() > 0) {
        yaml.line("    f-walk: {sd: " + text(walk.sd()) + ", weight: " + text(walk.weight()) + "}");
      }
      if (gear.indexUsed) {
        yaml.line("    catch-rate:");
        addSignal("      ", gear, gears.fleetBlocks, parameters.fleetPowers, taken);
      }
    }
  }

  private void addSurveys() {
    if (parameters.surplusSurveys > 0) {
      yaml.line(
          "# The starting values are for more surveys than the survey file has; the rest are left"
              + " out.");
    }
    yaml.line("surveys:");
    Set<Integer> taken = new HashSet<>();
    for (int i = 0; i < gears.surveys.size(); i++) {
      Gear gear = gears.surveys.get(i);
      if (gear.indexUsed) {
        yaml.line("  survey-" + (i + 1) + ":");
        String curve =
            gear.borrowed < 0
                ? yaml.blocks("survey-", gear.selectivityBlocks)
                : yaml.blocks("fleet-", gears.fleets.get(gear.borrowed).selectivityBlocks);
        addGear(gear, "surveys", "survey-lengths", "survey: " + (i + 1), curve);
        yaml.line("    measure: " + (gear.inWeight ? "weight" : "numbers"));
        addSignal("    ", gear, gears.surveyBlocks, parameters.surveyPowers, taken);
      }
    }
  }

  private void addGear(Gear gear, String table, String lengths, String where, String selectivity) {
    yaml.line("    data: {table: " + table + ", where: {" + where + "}}");
    yaml.line("    selectivity: " + selectivity);
    if (gear.firstBin > 0 || gear.lastBin < frame.bins - 1) {
      yaml.line(
          "    sizes: {from: "
              + text(frame.edges[gear.firstBin])
              + ", to: "
              + text(frame.edges[gear.lastBin + 1])
              + "}");
    }
    if (UMaineTables.hasLengths(gear)) {
      yaml.line("    lengths: {table: " + lengths + ", where: {" + where + "}}");
      yaml.line(
          "    lengths-likelihood: "
              + (gear.lengthsLikelihood == 1 ? "multinomial" : "robust-squared"));
      yaml.line("    lengths-weight: " + text(gear.lengthsWeight));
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
    yaml.line(indent + "likelihood: " + UMaineParameters.LIKELIHOODS.get(gear.indexLikelihood - 1));
    yaml.line(indent + "weight: " + text(gear.indexWeight));
    yaml.line(indent + "q-average: " + (blocks.arithmetic() ? "arithmetic" : "geometric"));
    yaml.line(indent + "power: " + declared.get(0));
    if (own.length > 1) {
      yaml.line(indent + "q-blocks: " + yaml.blocks("block-", gear.qBlocks));
    }
  }

  private void addCurves(String prefix, Blocks blocks, List<Entry> entries) {
    for (int block = 0; block < blocks.forms().length; block++) {
      List<Entry> own =
          entries.subList(
              UMaineParameters.count(Arrays.copyOf(blocks.forms(), block), frame.bins),
              UMaineParameters.count(Arrays.copyOf(blocks.forms(), block + 1), frame.bins));
      int form = blocks.forms()[block];
      yaml.selectivity(prefix + (block + 1) + ":");
      yaml.selectivity("  form: " + List.of("by-bin", "logistic", "double-logistic").get(form - 1));
      if (form == 1) {
        // With every bin free, F or q would be confounded with their level.
        double[] starts =
            own.stream()
                .mapToDouble(one -> one.estimated() ? one.start() : Double.POSITIVE_INFINITY)
                .toArray();
        int held = largest(starts);
        yaml.selectivity(
            "  values: "
                + list(
                    IntStream.range(0, starts.length)
                        .mapToObj(k -> k == held ? text(own.get(k).start()) : own.get(k).yaml(true))
                        .toList()));
      }
      for (int i = 0; i < own.size() && form > 1; i++) {
        yaml.selectivity("  " + LOGISTIC_KEYS.get(i) + ": " + own.get(i).yaml(i % 2 == 1));
      }
    }
  }
}
