package org.pandalus.legacy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pandalus.input.Limits;
import org.pandalus.input.Names;
import org.pandalus.legacy.FortranLines.Line;
import org.pandalus.result.Decimals;

/** The lines of an ASPIC file before its data, as the settings of a run. */
final class AspicOptions {
  private static final int MOST_SERIES = 30;
  private static final double TINY = 1e-29;
  private static final double HUGE = 1e29;

  final Map<String, String> settings = new LinkedHashMap<>();
  final List<Double> weights = new ArrayList<>();

  /** Each series' catchability, as YAML. */
  final List<String> catchabilities = new ArrayList<>();

  String title = "";
  long seed;
  int years;
  boolean byEffort;
  boolean weighted;

  private final FortranLines lines;
  private boolean generalized;

  private AspicOptions(FortranLines lines) {
    this.lines = lines;
  }

  static AspicOptions version5(FortranLines lines) {
    AspicOptions options = new AspicOptions(lines);
    options.readVersion5();
    return options;
  }

  static AspicOptions version7(FortranLines lines) {
    AspicOptions options = new AspicOptions(lines);
    options.readVersion7();
    return options;
  }

  private void readVersion5() {
    String mode = choice(lines.next("the program mode"), 0, "program mode", "FIT", "BOT", "IRF");
    readTitle();
    Line model = readModel();
    if (generalized) {
      settings.put("bmsy-over-k", peak(model, 5, 3, 4));
    }
    lines.next("the verbosity").number(0);
    readMode(mode, lines.next("the number of bootstrap trials"), 0);
    for (String unused :
        List.of(
            "the Monte Carlo search",
            "the simplex tolerance",
            "the restart tolerance",
            "the tolerance for F")) {
      lines.next(unused).number(0);
    }
    readHighestF(lines.next("the maximum F"));
    settings.put(
        "b1-penalty", text(lines.next("the weight of the penalty on B1").number(0, 0, 1e6)));
    int count = lines.next("the number of series").integer(0, 1, MOST_SERIES);
    Line weightLine = lines.next("a weight for each series");
    Line first = lines.next("the starting B1/K");
    Line msy = lines.next("the starting MSY");
    Line k = lines.next("the starting K");
    Line q = lines.next("a starting q for each series");
    Line flags = lines.next("a flag of 0 or 1 for B1/K, MSY, K and each q");
    settings.put("b1-over-k", unbounded(first, 0, isFree(flags, 0)));
    settings.put("msy", bounded(msy, 0, isFree(flags, 1), lines.next("the bounds of MSY"), 0));
    settings.put("k", bounded(k, 0, isFree(flags, 2), lines.next("the bounds of K"), 0));
    for (int i = 0; i < count; i++) {
      weights.add(weight(weightLine, i));
      // ASPIC's users write a q of zero for a series of absolute biomass.
      catchabilities.add(q.number(i) == 0 ? "" : unbounded(q, i, isFree(flags, 3 + i)));
    }
    readSeed();
    years = lines.next("the number of years").integer(0, 1, Limits.YEARS);
  }

  private void readVersion7() {
    lines.next("the version");
    readTitle();
    Line mode = lines.next("the program mode, verbosity and bootstrap trials");
    readMode(choice(mode, 0, "program mode", "FIT", "BOT"), mode, 2);
    readModel();
    Line sizes = lines.next("the numbers of years and series");
    years = sizes.integer(0, 1, Limits.YEARS);
    lines.next("the Monte Carlo search").number(0);
    lines.next("the three tolerances").number(0);
    readHighestF(lines.next("the maximum F"));
    readSeed();
    Line first = readParameter("B1K", "b1-over-k");
    if (first.words().size() > 5 && !first.keyword(5).startsWith("#")) {
      choice(first, 5, "prior on B1K", "PENALTY");
      settings.put("b1-penalty", text(first.number(6, 0, 1e6)));
    }
    readParameter("MSY", "msy");
    readParameter("FMSY", "fmsy");
    for (int i = sizes.integer(1, 1, MOST_SERIES); i > 0; i--) {
      Line q = labelled("Q", "q with its start, flag, series weight and bounds");
      weights.add(weight(q, 3));
      catchabilities.add(bounded(q, 1, isFree(q, 2), q, 4));
    }
    if (generalized) {
      Line position = labelled("POS", "pos with its start, flag and bounds");
      settings.put(
          "bmsy-over-k",
          isFree(position, 2) ? peak(position, 1, 3, 4) : text(position.number(1, 1, 99) / 100));
    }
    labelled("DATA", "the word DATA");
  }

  private Line labelled(String label, String what) {
    Line line = lines.next(what);
    if (!line.keyword(0).equals(label)) {
      throw line.problem(
          0,
          "this line should hold " + what + ", not " + Names.quote(line.word(0).text()),
          "Check that no line above is missing");
    }
    return line;
  }

  private Line readParameter(String label, String key) {
    Line line = labelled(label, label + " with its start, flag and bounds");
    settings.put(key, bounded(line, 1, isFree(line, 2), line, 3));
    return line;
  }

  private void readTitle() {
    title = lines.next("the title").title().replaceFirst("^\\*", "").strip();
  }

  private void readSeed() {
    seed = (long) lines.next("the random seed").number(0, -1e15, 1e15);
  }

  private void readHighestF(Line line) {
    if (!byEffort) {
      settings.put("max-f", text(line.number(0, 0.01, 50)));
    }
  }

  private Line readModel() {
    Line line = lines.next("the shape, conditioning and objective");
    String shape = choice(line, 0, "shape", "LOGISTIC", "FOX", "GENFIT");
    generalized = shape.equals("GENFIT");
    byEffort = choice(line, 1, "conditioning", "YLD", "EFT").equals("EFT");
    String objective = choice(line, 2, "objective", "SSE", "WTDSSE", "LAV");
    weighted = objective.equals("WTDSSE");
    settings.put("shape", generalized ? "generalized" : shape.equals("FOX") ? "fox" : "logistic");
    settings.put("conditioning", byEffort ? "effort" : "yield");
    settings.put("objective", objective.equals("LAV") ? "least-absolute" : "least-squares");
    return line;
  }

  /** ASPIC always prints 80% limits, and the 50% ones come with them here. */
  private void readMode(String mode, Line line, int trialsAt) {
    if (mode.equals("IRF")) {
      settings.put("reweight", "true");
    } else if (mode.equals("BOT")) {
      double level = line.hasNumber(trialsAt + 1) ? line.number(trialsAt + 1, 0, 99.9) : 0;
      settings.put(
          "bootstrap",
          "{trials: "
              + line.integer(trialsAt, 0, 3000)
              + ", interval: "
              + text(level > 50 ? level / 100 : 0.8)
              + ", limits: bias-corrected}");
    }
  }

  static String choice(Line line, int index, String what, String... offered) {
    String word = line.keyword(index);
    if (!List.of(offered).contains(word)) {
      throw line.problem(
          index,
          "the " + what + " " + Names.quote(word) + " is not offered",
          "Choose from: " + String.join(", ", offered));
    }
    return word;
  }

  private static double weight(Line line, int index) {
    return line.number(index) == 0 ? 0 : line.number(index, 1e-6, 1e6);
  }

  private static boolean isFree(Line flags, int index) {
    return flags.integer(index, 0, 1) == 1;
  }

  private static String unbounded(Line start, int index, boolean free) {
    String value = text(start.number(index, TINY, HUGE));
    return free ? "{start: " + value + "}" : value;
  }

  private static String bounded(Line start, int index, boolean free, Line bounds, int minAt) {
    if (!free) {
      return unbounded(start, index, false);
    }
    double min = Math.max(TINY, bounds.number(minAt, 0, HUGE));
    double max = bounds.number(minAt + 1, min, HUGE);
    return range(start.number(index, min, max), min, max);
  }

  /** ASPIC gives Bmsy over K as a percentage. */
  private static String peak(Line line, int startAt, int minAt, int maxAt) {
    double min = line.number(minAt, 1, 99);
    double max = line.number(maxAt, min, 99);
    return range(line.number(startAt, min, max) / 100, min / 100, max / 100);
  }

  private static String range(double start, double min, double max) {
    return "{start: " + text(start) + ", min: " + text(min) + ", max: " + text(max) + "}";
  }

  private static String text(double value) {
    return Decimals.text(value);
  }
}
