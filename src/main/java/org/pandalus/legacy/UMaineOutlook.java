package org.pandalus.legacy;

import static org.pandalus.legacy.UMaineYaml.largest;
import static org.pandalus.legacy.UMaineYaml.list;
import static org.pandalus.legacy.UMaineYaml.text;

import java.util.Arrays;
import org.pandalus.numeric.Vectors;

/** Turns the University of Maine model's files of reference points and projections to settings. */
record UMaineOutlook(UMaineYaml yaml, UMaineBiology frame, UMaineGears gears) {

  /** The length of the equilibrium is not needed, and growth is that of the reference year. */
  void addReference(AdmbNumbers in) {
    yaml.line("max-f: " + text(in.number("the maximum F", 0.01, 1e3)));
    int source = in.integer("the selectivity of reference points", -1, gears.fleetCount);
    double[] given = in.numbers("that selectivity", frame.steps * frame.bins, 0, 1e3);
    in.number("the length of the equilibrium");
    int year = in.integer("the reference year", 1, 9999);
    double[] shares = in.numbers("each season's share of F", frame.steps, 0, 1e6);
    in.numbers("each season's growth", frame.steps);
    in.check(UMaineGears.CHECK);
    yaml.line("reference:");
    yaml.line(
        "  year: "
            + Math.max(
                frame.from, Math.min(frame.to, year > 200 ? year : frame.firstYear + year - 1)));
    yaml.line("  f-shares: " + list(shares));
    int busiest = largest(shares);
    if (source < 0) {
      yaml.selectivity(
          "reference: {form: by-bin, values: "
              + list(Arrays.copyOfRange(given, busiest * frame.bins, (busiest + 1) * frame.bins))
              + "}");
      yaml.line("  selectivity: reference");
    } else if (source > 0) {
      yaml.line(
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
    yaml.line(
        "projection: {seasons: "
            + seasons
            + ", options: {imported: {f: "
            + list(
                Vectors.of(
                    seasons, y -> Vectors.sum(in.numbers("a season's F", frame.steps, 0, 5))))
            + "}}}");
  }
}
