package org.pandalus.numeric;

import java.util.stream.IntStream;

/**
 * Minimises a smooth function within bounds: BFGS steps, finished by Newton's with the Hessian from
 * differences of the gradient. Parameters should be of order one, as logarithms are.
 */
public final class QuasiNewton {
  private static final int NEWTON_ITERATIONS = 200;
  private static final double ROUGH_GRADIENT = 1e-2;

  private QuasiNewton() {}

  public static Minimum minimise(Differentiable function, double[] start, Bounds bounds) {
    Minimum rough = approach(function, start, bounds, Newton.TARGET_GRADIENT);
    return rough.gradient() <= Newton.TARGET_GRADIENT
        ? rough
        : Newton.minimise(new Exact(function, bounds), rough.point(), bounds, NEWTON_ITERATIONS);
  }

  /** BFGS steps alone, to a loose tolerance, as for an early phase of a fit. */
  static Minimum approach(Differentiable function, double[] start, Bounds bounds) {
    return approach(function, start, bounds, ROUGH_GRADIENT);
  }

  private static Minimum approach(
      Differentiable function, double[] start, Bounds bounds, double target) {
    return Newton.minimise(
        new Secant(function, bounds), start, bounds, 200 + 20 * bounds.freeCount(), target);
  }

  /** Keeps the gradient at the point last tried and at the one adopted. */
  private abstract static class Tracking implements Surface {
    final Differentiable function;
    final Bounds bounds;
    double[] tried = {};
    double[] triedSlopes = {};
    double[] point = {};
    double[] slopes = {};

    Tracking(Differentiable function, Bounds bounds) {
      this.function = function;
      this.bounds = bounds;
    }

    @Override
    public double valueAt(double[] trial) {
      tried = trial;
      triedSlopes = new double[trial.length];
      double value = function.valueAt(trial, triedSlopes);
      return Double.isFinite(Vectors.sum(triedSlopes)) ? value : Double.POSITIVE_INFINITY;
    }

    @Override
    public void accept(double[] gradient) {
      point = tried;
      slopes = triedSlopes;
      System.arraycopy(slopes, 0, gradient, 0, slopes.length);
    }
  }

  /** A Hessian costs two gradients a parameter, so BFGS updates stretch each over a few steps. */
  private static final class Exact extends Tracking {
    private static final int STEPS_PER_HESSIAN = 20;

    private double[][] hessian = {};
    private int age;

    Exact(Differentiable function, Bounds bounds) {
      super(function, bounds);
    }

    @Override
    public void accept(double[] gradient) {
      if (hessian.length > 0 && !(++age % STEPS_PER_HESSIAN > 0 && update())) {
        hessian = new double[0][];
      }
      super.accept(gradient);
    }

    private boolean update() {
      double[] moved = Vectors.of(point.length, i -> tried[i] - point[i]);
      double[] turned = Vectors.of(point.length, i -> triedSlopes[i] - slopes[i]);
      double[] expected = Vectors.of(point.length, i -> Vectors.dot(hessian[i], moved));
      double bend = Vectors.dot(moved, turned);
      double expectedBend = Vectors.dot(moved, expected);
      if (!(bend > 0 && expectedBend > 0)) {
        return false;
      }
      for (int i = 0; i < point.length; i++) {
        for (int j = 0; j < point.length; j++) {
          hessian[i][j] += turned[i] * turned[j] / bend - expected[i] * expected[j] / expectedBend;
        }
      }
      return true;
    }

    @Override
    public boolean step(double damping, boolean[] held, double[] step) {
      if (hessian.length == 0) {
        hessian = Curvature.hessian(function, point, bounds);
      }
      return Cholesky.step(hessian, slopes, damping, held, step);
    }
  }

  /** Keeps the BFGS estimate of the inverse Hessian over the free parameters. */
  private static final class Secant extends Tracking {
    private final int[] free;
    private final double[][] inverse;

    Secant(Differentiable function, Bounds bounds) {
      super(function, bounds);
      free = IntStream.range(0, bounds.size()).filter(i -> !bounds.isFixed(i)).toArray();
      inverse = new double[free.length][];
      for (int i = 0; i < free.length; i++) {
        inverse[i] = new double[free.length];
        inverse[i][i] = 0.1;
      }
    }

    @Override
    public void accept(double[] gradient) {
      if (point.length > 0) {
        update(
            Vectors.of(free.length, i -> tried[free[i]] - point[free[i]]),
            Vectors.of(free.length, i -> triedSlopes[free[i]] - slopes[free[i]]));
      }
      super.accept(gradient);
    }

    private void update(double[] moved, double[] turned) {
      double bend = Vectors.dot(moved, turned);
      if (!(bend > 1e-10 * Math.sqrt(Vectors.dot(moved, moved) * Vectors.dot(turned, turned)))) {
        return;
      }
      double[] image = times(turned);
      double stretch = (1 + Vectors.dot(turned, image) / bend) / bend;
      for (int i = 0; i < free.length; i++) {
        double perMoved = stretch * moved[i] - image[i] / bend;
        double perImage = -moved[i] / bend;
        double[] row = inverse[i];
        for (int j = 0; j < row.length; j++) {
          row[j] += perMoved * moved[j] + perImage * image[j];
        }
      }
    }

    private double[] times(double[] vector) {
      return Vectors.of(free.length, i -> Vectors.dot(inverse[i], vector));
    }

    /** Holds parameters by the forces that cancel their steps. Damping shortens the whole step. */
    @Override
    public boolean step(double damping, boolean[] held, double[] step) {
      double[] pull = Vectors.of(free.length, i -> held[free[i]] ? 0 : slopes[free[i]]);
      double[] direction = times(pull);
      if (IntStream.of(free).anyMatch(i -> held[i])) {
        boolean[] moving = new boolean[free.length];
        for (int i = 0; i < free.length; i++) {
          moving[i] = !held[free[i]];
        }
        double[] force = new double[free.length];
        if (!Cholesky.step(inverse, direction, 0, moving, force)) {
          return false;
        }
        direction = times(Vectors.of(free.length, i -> pull[i] + force[i]));
      }
      for (int i = 0; i < free.length; i++) {
        step[free[i]] = held[free[i]] ? 0 : -direction[i] / (1 + damping);
      }
      return true;
    }
  }
}
