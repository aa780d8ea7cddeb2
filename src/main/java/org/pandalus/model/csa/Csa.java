package org.pandalus.model.csa;

import static org.pandalus.input.Shape.optional;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pandalus.input.Setting;
import org.pandalus.input.Shape;
import org.pandalus.model.Index;
import org.pandalus.model.Model;
import org.pandalus.model.Problem;
import org.pandalus.model.Range;
import org.pandalus.model.RunInputs;
import org.pandalus.model.Starter;
import org.pandalus.model.YearlyColumn;
import org.pandalus.model.YearlyData;
import org.pandalus.numeric.Vectors;

/**
 * Catch-survey analysis by least squares. Recruits R and post-recruits P follow {@code P' = (R + P)
 * exp(-F - M)}, with F solved from the catch, and are seen as {@code q s R} and {@code q P} with
 * lognormal error.
 */
public final class Csa implements Model {
  /** By default the stock may be up to this many times larger or smaller than its catch. */
  private static final double WIDEST_SCALE = 1e3;

  @Override
  public String name() {
    return "csa";
  }

  @Override
  public List<Shape.Field> settings() {
    List<Shape.Field> own =
        List.of(
            optional(
                "recruits",
                YearlyData.SOURCE,
                "The index of recruits; by default the column 'recruits' or 'recruit_index'."),
            optional(
                "post-recruits",
                YearlyData.SOURCE,
                "The index of post-recruits; by default 'post_recruits' or 'post_recruit_index'."),
            optional(
                "recruit-selectivity",
                YearlyData.SOURCE,
                "The survey's catchability of recruits over that of post-recruits; by default that"
                    + " column, or else 1."),
            optional(
                "catch-equation",
                Shape.choice(CatchEquation.class),
                "How catch turns into F; baranov by default."),
            optional("q", Range.shape(Shape.NUMBER), "Catchability, to fix or bound it."));
    return Stream.of(YearlyData.FIELDS, own, Fishery.FIELDS).flatMap(List::stream).toList();
  }

  @Override
  public Problem prepare(RunInputs inputs) {
    Setting settings = inputs.settings();
    YearlyData data = YearlyData.of(inputs);
    Fishery fishery = Fishery.read(data);
    YearlyColumn postColumn =
        data.get(settings, "post-recruits", "post_recruits", "post_recruit_index");
    YearlyColumn recruitColumn = data.get(settings, "recruits", "recruits", "recruit_index");
    boolean bothHaveUnits = !postColumn.unit().isNone() && !recruitColumn.unit().isNone();
    Index recruits =
        data.index("recruits", bothHaveUnits ? recruitColumn.in(postColumn.unit()) : recruitColumn);
    Index post = data.index("post_recruits", postColumn);
    double[] selectivity =
        data.find(settings, "recruit-selectivity", "recruit_selectivity")
            .map(column -> column.beside(recruits, false, 100))
            .orElse(Vectors.filled(data.count(), 1));
    double usual = CsaProblem.indexPerCatch(fishery, recruits, post);
    Range wide = Range.between(usual / WIDEST_SCALE, usual * WIDEST_SCALE);
    Range q = settings.find("q").map(one -> wide.declared(one, Setting::positive)).orElse(wide);
    CsaProblem problem =
        new CsaProblem(
            fishery,
            settings.choice("catch-equation", CatchEquation.BARANOV),
            recruits,
            post,
            selectivity,
            q);
    for (Index index : problem.indices()) {
      if (index.count() == 1) {
        throw (index.name().equals(post.name()) ? postColumn : recruitColumn)
            .problem("has only one observation", "Give this model both indices in most years");
      }
    }
    if (problem.freedom() < 1) {
      throw postColumn.problem(
          "has too few observations, with the recruit index, for the parameters to be estimated",
          "Give this model both indices in most years");
    }
    return problem;
  }

  @Override
  public Optional<Starter> starter() {
    return Optional.of(CsaStarter.make());
  }
}
