package org.pandalus.model.mixture;

import static org.pandalus.input.Shape.optional;
import static org.pandalus.input.Shape.required;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandalus.input.Column;
import org.pandalus.input.Setting;
import org.pandalus.input.Shape;
import org.pandalus.input.Table;
import org.pandalus.model.Computed;
import org.pandalus.model.FitException;
import org.pandalus.model.LengthBins;
import org.pandalus.model.Model;
import org.pandalus.model.Problem;
import org.pandalus.model.Range;
import org.pandalus.model.RunInputs;
import org.pandalus.numeric.RandomStream;
import org.pandalus.numeric.Search;
import org.pandalus.numeric.Vectors;
import org.pandalus.result.Decimals;
import org.pandalus.result.Note;
import org.pandalus.result.Values;
import org.pandalus.unit.Unit;

/**
 * Splits each year's length frequency into age groups by maximum likelihood (Macdonald and Pitcher
 * 1979): g(L) = sum p_a f(L; mean_a, sd_a).
 */
public final class Mixture implements Model {
  private static final int STARTS = 4;
  private static final int MOST_GROUPS = 20;

  @Override
  public String name() {
    return "mixture";
  }

  @Override
  public List<Shape.Field> settings() {
    return List.of(
        Model.data(
            "Length, number and perhaps year. A class with no row or an empty cell is missing, not"
                + " zero."),
        LengthBins.EDGE,
        required("groups", Shape.INTEGER, "How many age groups there are."),
        optional("first-age", Shape.INTEGER, "The age of the youngest; 1 by default."),
        optional(
            "family",
            Shape.choice(Family.class),
            "The distribution within a group; normal by default."),
        optional(
            "means",
            Shape.choice(Components.Means.class),
            "The means are only ordered (the default), or lie on a growth curve."),
        optional(
            "spreads",
            Shape.choice(Components.Spreads.class),
            "How the standard deviations are tied; constant-cv by default."),
        optional(
            "first-mean",
            Range.shape(Shape.NUMBER),
            "The youngest group's mean, to fix or bound it."),
        optional(
            "linf", Range.shape(Shape.NUMBER), "The growth curve's asymptote, to fix or bound it."),
        optional("k", Range.shape(Shape.NUMBER), "Its yearly coefficient, to fix or bound it."),
        optional("start", Shape.listOf(Shape.NUMBER), "A first guess at each group's mean."),
        optional(
            "sample-size",
            Shape.NUMBER,
            "How many animals a year's frequency counts as, where its numbers were raised; by"
                + " default their sum."));
  }

  @Override
  public Problem prepare(RunInputs inputs) {
    Setting run = inputs.settings();
    Table table = inputs.table("data");
    Column lengths = table.column("length", "bin");
    boolean midpoints = LengthBins.areMidpoints(run);
    Histogram classes = Histogram.spanning(lengths, midpoints);
    Components components = components(run, classes);
    List<Job> jobs = new ArrayList<>();
    table
        .byYearIfAny()
        .forEach(
            (year, rows) -> {
              Histogram sample = classes.filled(rows, midpoints);
              if (sample.total() == 0 || sample.known().length <= components.size()) {
                throw rows.problem(
                    0,
                    "this sample is empty, or has no more length classes than the mixture has"
                        + " parameters",
                    "Leave it out with 'where:', or ask for fewer groups");
              }
              jobs.add(
                  new Job(year.orElse(null), sample, guesses(run, sample, components.count())));
            });
    Family family = run.choice("family", Family.NORMAL);
    Optional<Double> size = run.find("sample-size").map(Setting::positive);
    int firstAge = run.find("first-age").map(age -> age.integer(0, 200)).orElse(1);
    Unit lengthUnit =
        lengths.name().equals("bin") && lengths.unit().isNone() ? Unit.MILLIMETRE : lengths.unit();
    return random -> {
      List<SampleFit> fits =
          jobs.parallelStream().map(job -> job.fit(family, components, size, random)).toList();
      Values values = new Values();
      fits.forEach(
          fit -> fit.report(firstAge, lengthUnit, Histogram.numbersOf(table).unit(), values));
      List<Note> notes = new ArrayList<>(notes(fits, firstAge));
      if (size.isEmpty() && !Histogram.numbersOf(table).holdsCounts()) {
        notes.add(
            Note.caution(
                "The frequencies are not counts of measured animals, so the standard errors and"
                    + " p-values mean nothing. Declare 'sample-size'."));
      }
      return new Computed(values.list(), notes);
    };
  }

  private static Components components(Setting run, Histogram classes) {
    Components.Means means = run.choice("means", Components.Means.ORDERED);
    for (Setting unused : Stream.of("linf", "k").flatMap(key -> run.find(key).stream()).toList()) {
      if (means == Components.Means.ORDERED) {
        throw unused.problem(
            "'" + unused.key() + "' belongs to a growth curve",
            "Declare 'means: growth-curve', or remove it");
      }
    }
    double longest = classes.midpoint(classes.size() - 1);
    return new Components(
        run.get("groups").integer(means == Components.Means.ORDERED ? 1 : 3, MOST_GROUPS),
        means,
        run.choice("spreads", Components.Spreads.CONSTANT_CV),
        range(run, "first-mean", classes.width() / 10, longest),
        range(run, "linf", longest / 2, 3 * longest),
        range(run, "k", 0.01, 3));
  }

  private static Range range(Setting run, String key, double min, double max) {
    Range wide = Range.between(min, max);
    return run.find(key).map(declared -> wide.declared(declared, Setting::positive)).orElse(wide);
  }

  /** By default, evenly between the sample's first and last percentile. */
  private static double[] guesses(Setting run, Histogram sample, int count) {
    Optional<Setting> declared = run.find("start");
    if (declared.isEmpty()) {
      double low = Math.max(sample.width(), sample.quantile(0.01));
      double span = Math.max(sample.width(), sample.quantile(0.99) - low);
      return Vectors.of(count, a -> low + span * (a + 0.5) / count);
    }
    double[] guesses = declared.get().items().stream().mapToDouble(Setting::positive).toArray();
    if (guesses.length != count
        || IntStream.range(1, count).anyMatch(a -> guesses[a] <= guesses[a - 1])) {
      throw declared
          .get()
          .problem("'start' must give " + count + " ascending lengths", "Give one for each group");
    }
    return guesses;
  }

  private record Job(@Nullable Integer year, Histogram sample, double[] guesses) {
    SampleFit fit(Family family, Components components, Optional<Double> size, RandomStream all) {
      RandomStream random = all.child(year == null ? 0 : year);
      Deviance deviance = new Deviance(sample, family, components, size.orElse(sample.total()));
      double sd =
          Math.max(
              sample.width(),
              (sample.quantile(0.99) - sample.quantile(0.01)) / (3 * guesses.length));
      List<double[]> starts = new ArrayList<>(List.of(components.start(guesses, sd)));
      while (starts.size() < STARTS) {
        double stretch = random.uniform(0.96, 1.04);
        starts.add(
            components.start(
                Vectors.map(guesses, guess -> guess * stretch), sd * random.uniform(0.7, 1.2)));
      }
      Search search = Search.from(starts, deviance::minimise);
      FitException.throwIfUndefined(
          search,
          "The mixture is undefined at its starts"
              + (year == null ? "" : " in " + year)
              + ". Check 'start' and the bounds.");
      return new SampleFit(year, sample, components, deviance, search);
    }
  }

  private static List<Note> notes(List<SampleFit> fits, int firstAge) {
    List<String> missing =
        fits.stream()
            .map(SampleFit::sample)
            .flatMap(
                sample ->
                    IntStream.range(0, sample.size())
                        .filter(i -> Double.isNaN(sample.numbers()[i]))
                        .mapToObj(sample::midpoint))
            .distinct()
            .sorted()
            .map(Decimals::text)
            .toList();
    return Stream.of(
            Computed.listing(
                Note.Level.CAUTION,
                "Some fits are doubtful",
                fits.stream().flatMap(SampleFit::doubts).toList()),
            Computed.listing(
                Note.Level.INFO,
                "Length classes with no number are treated as missing, not as empty, at the"
                    + " midpoints",
                missing),
            Computed.listing(
                Note.Level.INFO,
                "Some age groups are estimated as absent",
                fits.stream().flatMap(fit -> fit.absentAges(firstAge)).toList()))
        .flatMap(Optional::stream)
        .toList();
  }
}
