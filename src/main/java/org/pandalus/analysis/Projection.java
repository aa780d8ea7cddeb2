package org.pandalus.analysis;

import static org.pandalus.input.Shape.optional;
import static org.pandalus.input.Shape.required;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.pandalus.input.Setting;
import org.pandalus.input.Shape;
import org.pandalus.model.Estimable;
import org.pandalus.model.Projectable;
import org.pandalus.model.Stock;
import org.pandalus.numeric.RandomStream;
import org.pandalus.numeric.Roots;
import org.pandalus.numeric.Sample;
import org.pandalus.numeric.Vectors;
import org.pandalus.result.Key;
import org.pandalus.result.Note;
import org.pandalus.unit.Unit;

/**
 * Carries the stock of each bootstrap or MCMC trial forward under each option. The options meet the
 * same recruitments, so that they differ by the fishing alone.
 */
record Projection(int seasons, int recruitsSince, List<Option> options) implements Analysis {
  static final Shape SHAPE =
      Shape.fields(
          optional("seasons", Shape.INTEGER, "How many seasons ahead, from 1 to 5; 3 by default."),
          optional(
              "recruits-since",
              Shape.INTEGER,
              "The first season whose recruitment is drawn again; by default all are."),
          required(
              "options",
              Shape.named(
                  Shape.fields(
                      optional(
                          "f",
                          Shape.listOf(Shape.NUMBER),
                          "Fishing mortality: one value, or one a season."),
                      optional(
                          "catch",
                          Shape.listOf(Shape.AMOUNT),
                          "Catch: one value, or one a season."))),
              "The ways of fishing to compare, each under its name."));

  /** A catch that needs more F than this is cut to what this F takes. */
  private static final double HIGHEST_F = 5;

  private static final int TRIALS_WITHOUT_UNCERTAINTY = 1000;
  private static final int MOST_OPTIONS = 50;

  /** A target for each season, in F or in catch. */
  record Option(String name, boolean byCatch, double[] targets) {
    double f(Stock stock, int season) {
      double target = targets[season];
      if (!byCatch || target == 0) {
        return target;
      }
      return stock.catchAt(HIGHEST_F) > target
          ? Roots.between(f -> stock.catchAt(f) - target, 0, HIGHEST_F)
          : HIGHEST_F;
    }
  }

  /** One trial's future. The stock's size has one more year than the fishing. */
  private record Path(int firstYear, double[] size, double[] f, double[] catches) {}

  static Projection read(Setting setting, Estimable problem) {
    if (!(problem instanceof Projectable projectable)) {
      throw setting.problem("this model cannot be projected", "Remove 'projection'");
    }
    int seasons = setting.find("seasons").map(one -> one.integer(1, 5)).orElse(3);
    int lastYear =
        problem.indices().stream()
            .mapToInt(index -> index.firstYear() + index.observed().length - 1)
            .max()
            .orElse(0);
    int since = setting.find("recruits-since").map(one -> one.integer(0, lastYear - 1)).orElse(0);
    List<Setting> declared = List.copyOf(setting.get("options").entries().values());
    if (declared.isEmpty() || declared.size() > MOST_OPTIONS) {
      throw setting
          .get("options")
          .problem("a projection takes from 1 to " + MOST_OPTIONS + " options", "Give that many");
    }
    return new Projection(
        seasons,
        since,
        declared.stream().map(one -> option(one, seasons, projectable.projectionUnit())).toList());
  }

  private static Option option(Setting option, int seasons, Unit unit) {
    boolean byCatch = option.find("catch").isPresent();
    if (byCatch == option.find("f").isPresent()) {
      throw option.problem("an option needs exactly one of 'f' and 'catch'", "Give one");
    }
    Setting given = option.get(byCatch ? "catch" : "f");
    List<Setting> items = given.items();
    if (items.size() != 1 && items.size() != seasons) {
      throw given.problem(
          "there are " + items.size() + " values for " + seasons + " seasons",
          "Give one for all, or one for each");
    }
    double[] targets = new double[seasons];
    for (int i = 0; i < seasons; i++) {
      Setting item = items.get(i % items.size());
      targets[i] = byCatch ? item.amountIn(unit) : item.number(0, HIGHEST_F);
      if (targets[i] < 0) {
        throw item.problem("the catch is negative", "Give 0 for a closed season");
      }
    }
    return new Option(option.key(), byCatch, targets);
  }

  @Override
  public int steps() {
    return options.size();
  }

  @Override
  public void run(Study study) {
    Projectable problem = (Projectable) study.fit().problem();
    if (study.trialPoints().isEmpty()) {
      study.note(
          Note.info(
              "With no bootstrap or MCMC, the projections take the estimates as exact, and so"
                  + " understate the risks."));
    }
    List<double[]> points =
        study.trialPoints().isEmpty()
            ? Collections.nCopies(TRIALS_WITHOUT_UNCERTAINTY, study.point())
            : study.trialPoints();
    RandomStream random = study.random("projection");
    List<Stock> stocks =
        IntStream.range(0, points.size())
            .parallel()
            .mapToObj(
                i -> problem.stock(points.get(i), recruitsSince, random.child("start").child(i)))
            .toList();
    List<List<Path>> futures =
        study.each(
            options.size(),
            o ->
                IntStream.range(0, stocks.size())
                    .mapToObj(i -> follow(options.get(o), stocks.get(i), random.child(i)))
                    .toList());
    for (int o = 0; o < options.size(); o++) {
      report(study, options.get(o), futures.get(o), problem.projectionUnit());
    }
  }

  private Path follow(Option option, Stock first, RandomStream random) {
    Path path =
        new Path(first.year(), new double[seasons + 1], new double[seasons], new double[seasons]);
    Stock stock = first;
    for (int season = 0; season < seasons; season++) {
      path.size[season] = stock.size();
      path.f[season] = Double.isNaN(stock.size()) ? Double.NaN : option.f(stock, season);
      path.catches[season] = stock.catchAt(path.f[season]);
      stock = stock.next(path.f[season], random);
    }
    path.size[seasons] = stock.size();
    return path;
  }

  private void report(Study study, Option option, List<Path> paths, Unit unit) {
    String size = "projected_" + Tracked.judged(study.fit().estimates()).get(0);
    for (int i = 0; i <= seasons; i++) {
      int season = i;
      int year = paths.get(0).firstYear + season;
      summarise(
          study,
          Key.of(size, year).withSeries(option.name),
          paths.stream().mapToDouble(path -> path.size[season]).toArray(),
          unit);
      if (season < seasons) {
        double[] f = paths.stream().mapToDouble(path -> path.f[season]).toArray();
        summarise(study, Key.of("projected_f", year).withSeries(option.name), f, Unit.PER_YEAR);
        summarise(
            study,
            Key.of("projected_catch", year).withSeries(option.name),
            paths.stream().mapToDouble(path -> path.catches[season]).toArray(),
            unit);
        double shortfall =
            option.byCatch ? Vectors.mean(Vectors.map(f, one -> one == HIGHEST_F ? 1 : 0)) : 0;
        study.put(
            Key.of("projected_shortfall", year).withSeries(option.name), shortfall, Unit.NONE);
      }
    }
  }

  /** The median stands as the estimate. */
  private static void summarise(Study study, Key key, double[] draws, Unit unit) {
    Sample sample = new Sample(draws);
    double low = study.interval().low();
    study.put(key, sample.quantile(0.5), unit);
    study.put(key.withStatistic("mean"), sample.mean(), unit);
    study.put(key.withStatistic("lower"), sample.quantile(low), unit);
    study.put(key.withStatistic("upper"), sample.quantile(1 - low), unit);
    study.keepDraws(key, draws);
  }
}
