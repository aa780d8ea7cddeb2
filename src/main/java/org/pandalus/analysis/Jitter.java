package org.pandalus.analysis;

import static org.pandalus.input.Shape.optional;
import static org.pandalus.input.Shape.required;

import java.util.List;
import java.util.Optional;
import org.pandalus.input.Setting;
import org.pandalus.input.Shape;
import org.pandalus.model.Estimable;
import org.pandalus.model.FitException;
import org.pandalus.model.Optimum;
import org.pandalus.numeric.Minimum;
import org.pandalus.numeric.RandomStream;
import org.pandalus.numeric.Vectors;
import org.pandalus.result.Check;
import org.pandalus.result.Key;
import org.pandalus.unit.Unit;

/** Searches again from starts scattered about the estimates, to look for a better minimum. */
record Jitter(int starts, Optional<Double> spread) implements Analysis {
  static final Shape SHAPE =
      Shape.either(
          Shape.INTEGER,
          Shape.fields(
              required("starts", Shape.INTEGER, "The number of searches."),
              optional(
                  "spread",
                  Shape.NUMBER,
                  "The standard deviation added to each parameter, mostly in logs; 0.3 by"
                      + " default, but spict draws within a factor of 10.")));

  private static final Check.Kind KIND =
      new Check.Kind(
          "jitter",
          "Jitter",
          "the share of starts at the best fit",
          "above half, and none better",
          true);
  private static final double USUAL_SPREAD = 0.3;
  private static final int MOST_DRAWS = 20;

  static Jitter read(Setting setting, Estimable problem) {
    return setting.isMapping()
        ? new Jitter(
            Analyses.trials(setting.get("starts"), problem),
            setting.find("spread").map(one -> one.number(0.001, 5)))
        : new Jitter(Analyses.trials(setting, problem), Optional.empty());
  }

  @Override
  public int steps() {
    return starts;
  }

  @Override
  public void run(Study study) {
    Minimum best = study.fit().search().best();
    List<Optional<Minimum>> reached =
        study.each(
            starts,
            i ->
                Study.converged(() -> search(study, study.random("jitter").child(i)))
                    .map(fit -> fit.search().best()));
    int same = 0;
    int better = 0;
    for (int i = 0; i < starts; i++) {
      Optional<Minimum> one = reached.get(i);
      study.put(
          Key.of("jitter_objective").withBin(i + 1),
          one.map(Minimum::value).orElse(Double.NaN),
          Unit.NONE);
      if (one.filter(best::agreesWith).isPresent()) {
        same++;
      } else if (one.filter(other -> other.value() < best.value()).isPresent()) {
        better++;
      }
    }
    study.put("jitter_starts", starts);
    study.put("jitter_at_best", same);
    study.put("jitter_better", better);
    study.put("jitter_failed", (double) reached.stream().filter(Optional::isEmpty).count());
    study.check(
        KIND.of(
            (double) same / starts,
            better == 0 && 2 * same > starts,
            better > 0
                ? "Of %d jittered starts, %d reached a lower objective, so the reported fit is not the best one."
                    .formatted(starts, better)
                : "Of %d jittered starts, %s came back to the reported fit, so a better one may have been missed."
                    .formatted(starts, same == 0 ? "none" : "only " + same)));
  }

  /** Draws again where a start is impossible, as when its stock could not have given the catch. */
  private Optimum search(Study study, RandomStream random) {
    Estimable problem = study.fit().problem();
    for (int draw = 1; ; draw++) {
      try {
        return problem.fitFrom(start(problem, study.point(), random));
      } catch (FitException e) {
        if (draw == MOST_DRAWS) {
          throw e;
        }
      }
    }
  }

  private double[] start(Estimable problem, double[] point, RandomStream random) {
    Optional<double[]> own = spread.isEmpty() ? problem.jittered(point, random) : Optional.empty();
    double sd = spread.orElse(USUAL_SPREAD);
    return own.orElseGet(() -> Vectors.of(point.length, i -> point[i] + sd * random.normal()));
  }
}
