package org.pandalus.numeric;

import java.util.Optional;
import org.apache.commons.math3.util.FastMath;

/**
 * The M random effects u that minimise a {@link JointDensity} J at given parameters theta, with the
 * Laplace approximation L to the negative log marginal likelihood there, and its exact gradient:
 *
 * <pre>
 * L = J + ln det H / 2 - M ln(2 pi) / 2
 * dL / dtheta = J_theta + T_theta - J_theta,u H^-1 T_u
 * </pre>
 *
 * H and T are as in {@link JointDensity.Derivatives}. The method is that of Skaug and Fournier
 * (2006) and of TMB (Kristensen and others 2016). Immutable.
 */
public final class ConditionalMode {
  private static final double LOG_TWO_PI = FastMath.log(2 * Math.PI);
  private static final int MOST_EVALUATIONS = 500;

  private final double[] parameters;
  private final double[] effects;
  private final FactoredHessian hessian;
  private final SelectedInverse inverse;
  private final double[][] mixed;
  private final double[] gradient;
  private final double value;

  /**
   * The last Newton step is too small to be worth another evaluation, and is applied to first
   * order.
   */
  private ConditionalMode(
      JointDensity joint,
      double[] parameters,
      double[] reached,
      double jointValue,
      FactoredHessian hessian,
      double[] ascent) {
    int size = reached.length;
    this.parameters = parameters;
    this.hessian = hessian;
    inverse = new SelectedInverse(hessian);
    mixed = Vectors.matrix(parameters.length, size);
    gradient = new double[parameters.length];
    double[] trace = new double[size];
    joint.differentiate(inverse, new JointDensity.Derivatives(gradient, trace, mixed));
    double[] adjoint = hessian.solve(trace);
    effects = new double[size];
    for (int i = 0; i < size; i++) {
      effects[i] = reached[i] - ascent[i];
      adjoint[i] += ascent[i];
    }
    for (int k = 0; k < gradient.length; k++) {
      gradient[k] -= Vectors.dot(mixed[k], adjoint);
    }
    value =
        jointValue
            - Vectors.dot(trace, ascent)
            + (hessian.logDeterminant() - size * LOG_TWO_PI) / 2;
  }

  static Optional<ConditionalMode> at(
      JointDensity joint,
      double[] parameters,
      double[] reached,
      double jointValue,
      FactoredHessian hessian,
      double[] ascent) {
    return Optional.of(new ConditionalMode(joint, parameters, reached, jointValue, hessian, ascent))
        .filter(mode -> Double.isFinite(mode.value + Vectors.sum(mode.gradient)));
  }

  /** Searches from some random effects. Empty if it finds no minimum. */
  public static Optional<ConditionalMode> find(
      JointDensity joint, double[] parameters, double[] start) {
    return new ModeSearch(joint, parameters.clone(), start).run(MOST_EVALUATIONS, 0);
  }

  /** L, the negative log marginal likelihood. */
  public double value() {
    return value;
  }

  /** Its gradient in the parameters. */
  public double[] gradient() {
    return gradient.clone();
  }

  public double[] parameters() {
    return parameters.clone();
  }

  public double[] effects() {
    return effects.clone();
  }

  /** The covariances of the random effects, were the parameters known. */
  public SelectedInverse covariance() {
    return inverse;
  }

  /** How the mode moves with a small change in the parameters: {@code -H^-1 J_u,theta change}. */
  double[] response(double[] change) {
    double[] force = new double[effects.length];
    for (int k = 0; k < change.length; k++) {
      double step = change[k];
      double[] slopes = mixed[k];
      if (step != 0) {
        for (int i = 0; i < force.length; i++) {
          force[i] -= slopes[i] * step;
        }
      }
    }
    return hessian.solve(force);
  }

  /** Evaluates a joint density here, and gives its Hessian. */
  public SparseHessian evaluate(JointDensity joint) {
    SparseHessian again = new SparseHessian(joint.sparsity());
    joint.evaluate(
        parameters, effects, JointDensity.Hessian.EXACT, new double[effects.length], again);
    return again;
  }
}
