package org.pandalus.numeric;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The negative log marginal likelihood of a model with random effects, as a function of its
 * parameters. Each value is a {@link ConditionalMode}, whose search starts where an earlier mode
 * predicts it to end. It serves one thread.
 */
public final class Laplace implements Differentiable {
  /** After this many failures the search is on an edge, where long tries only cost time. */
  private static final int PATIENT_FAILURES = 4;

  private static final int PATIENT_EVALUATIONS = 120;
  private static final int HASTY_EVALUATIONS = 8;

  /** A linear prediction is not trusted to move any effect further than this. */
  private static final double LONGEST_PREDICTION = 1;

  /** A long step of the outer search needs a less exact mode than a short one. */
  private static final double REDUCTION_ON_THE_WAY = 1e-5;

  private final JointDensity joint;
  private final double[] start;
  private @Nullable ConditionalMode lowest;
  private @Nullable ConditionalMode latest;
  private int failures;

  /**
   * Sets up the approximation.
   *
   * @param start the random effects from which the first search begins
   */
  public Laplace(JointDensity joint, double[] start) {
    this.joint = joint;
    this.start = start;
  }

  @Override
  public double valueAt(double[] parameters, double[] gradient) {
    Optional<ConditionalMode> mode = modeAt(parameters, REDUCTION_ON_THE_WAY);
    mode.ifPresent(found -> System.arraycopy(found.gradient(), 0, gradient, 0, gradient.length));
    return mode.map(ConditionalMode::value).orElse(Double.POSITIVE_INFINITY);
  }

  /** Empty where the joint density has no minimum within reach. */
  public Optional<ConditionalMode> modeAt(double[] parameters) {
    return modeAt(parameters, 0);
  }

  private Optional<ConditionalMode> modeAt(double[] parameters, double reduction) {
    Optional<ConditionalMode> mode =
        latest == null || lowest == null
            ? ConditionalMode.find(joint, parameters, start)
            : continued(
                distance(latest, parameters) <= distance(lowest, parameters) ? latest : lowest,
                parameters,
                reduction);
    if (mode.isPresent()) {
      latest = mode.get();
      lowest = lowest == null || latest.value() < lowest.value() ? latest : lowest;
    } else {
      failures++;
    }
    return mode;
  }

  private Optional<ConditionalMode> continued(
      ConditionalMode earlier, double[] parameters, double reduction) {
    double[] effects = earlier.effects();
    double[] response = earlier.response(change(earlier, parameters));
    double share = Math.min(1, LONGEST_PREDICTION / Vectors.largest(response));
    for (int i = 0; i < effects.length; i++) {
      effects[i] += share * response[i];
    }
    return new ModeSearch(joint, parameters.clone(), effects)
        .run(failures < PATIENT_FAILURES ? PATIENT_EVALUATIONS : HASTY_EVALUATIONS, reduction);
  }

  private static double[] change(ConditionalMode from, double[] parameters) {
    double[] earlier = from.parameters();
    return Vectors.of(earlier.length, k -> parameters[k] - earlier[k]);
  }

  private static double distance(ConditionalMode from, double[] parameters) {
    double[] change = change(from, parameters);
    return Vectors.dot(change, change);
  }
}
