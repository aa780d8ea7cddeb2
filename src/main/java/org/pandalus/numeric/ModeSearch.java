package org.pandalus.numeric;

import java.util.Arrays;
import java.util.Optional;
import org.pandalus.numeric.JointDensity.Hessian;

/**
 * The inner search of the Laplace approximation: Newton's method for the random effects at fixed
 * parameters, with a backtracking line search. Where the Hessian is not positive definite it takes
 * Gauss-Newton steps.
 */
final class ModeSearch {
  /** The Newton decrement {@code g' H^-1 g} at a mode: 1e-7 standard deviations away, squared. */
  private static final double CONVERGED = 1e-14;

  /** Below this decrement the whole step is taken, since rounding could hide what it gains. */
  private static final double NEAR = 1e-6;

  /** The share of the predicted fall that a step must achieve (Armijo's condition). */
  private static final double SUFFICIENT_DECREASE = 1e-4;

  private static final double LONGEST_STEP = 3;
  private static final int MOST_BACKTRACKS = 12;

  private final JointDensity joint;
  private final double[] parameters;
  private final double[] gradient;
  private final SparseHessian hessian;
  private double[] effects;
  private double value;
  private int evaluations;

  ModeSearch(JointDensity joint, double[] parameters, double[] start) {
    this.joint = joint;
    this.parameters = parameters;
    gradient = new double[start.length];
    hessian = new SparseHessian(joint.sparsity());
    effects = start;
    value = joint.evaluate(parameters, start, Hessian.EXACT, gradient, hessian);
  }

  /**
   * Empty if no minimum with a positive-definite Hessian is reached.
   *
   * @param reduction the share of the first decrement, or of 1 if that is less, at which the search
   *     may stop early; zero for an exact mode
   */
  Optional<ConditionalMode> run(int mostEvaluations, double reduction) {
    double enough = Double.NaN;
    while (evaluations < mostEvaluations && Double.isFinite(value)) {
      Optional<FactoredHessian> exact = hessian.factor();
      Optional<FactoredHessian> factored = exact.or(this::gaussNewton);
      if (factored.isEmpty()) {
        break;
      }
      double[] ascent = factored.get().solve(gradient);
      double decrement = Vectors.dot(gradient, ascent);
      enough = Double.isNaN(enough) ? reduction * Math.min(1, decrement) : enough;
      if (Math.abs(decrement) < CONVERGED || (exact.isPresent() && decrement < enough)) {
        double least = value - decrement / 2;
        return exact.flatMap(
            found -> ConditionalMode.at(joint, parameters, effects, least, found, ascent));
      }
      if (!descend(ascent, decrement)) {
        break;
      }
    }
    return Optional.empty();
  }

  private Optional<FactoredHessian> gaussNewton() {
    evaluate(effects, Hessian.GAUSS_NEWTON);
    return hessian.factor();
  }

  private double evaluate(double[] at, Hessian kind) {
    evaluations++;
    Arrays.fill(gradient, 0);
    hessian.clear();
    return joint.evaluate(parameters, at, kind, gradient, hessian);
  }

  private boolean descend(double[] ascent, double decrement) {
    double length = Math.min(1, LONGEST_STEP / Vectors.largest(ascent));
    double[] trial = new double[effects.length];
    for (int tries = 0; tries < MOST_BACKTRACKS && decrement > 0; tries++, length /= 2) {
      for (int i = 0; i < trial.length; i++) {
        trial[i] = effects[i] - length * ascent[i];
      }
      double reached = evaluate(trial, Hessian.EXACT);
      if (decrement < NEAR || reached <= value - SUFFICIENT_DECREASE * length * decrement) {
        effects = trial;
        value = reached;
        return true;
      }
    }
    return false;
  }
}
