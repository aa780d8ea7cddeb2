package org.pandalus.numeric;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Roots of functions of one variable. */
public final class Roots {
  private static final int SCAN_STEPS = 200;

  private Roots() {}

  /**
   * The first point of a range at which a function falls to zero or below; NaN if it never does.
   */
  public static double firstFall(DoubleUnaryOperator function, double from, double to) {
    double left = from;
    if (!(function.applyAsDouble(left) > 0)) {
      return Double.NaN;
    }
    for (int i = 1; i <= SCAN_STEPS; i++) {
      double right = from + (to - from) * i / SCAN_STEPS;
      if (function.applyAsDouble(right) <= 0) {
        return between(function, left, right);
      }
      left = right;
    }
    return Double.NaN;
  }

  /** The root between two points at which the function has opposite signs. */
  public static double between(DoubleUnaryOperator function, double left, double right) {
    return new BrentSolver(1e-14, 1e-13, 0).solve(1000, function::applyAsDouble, left, right);
  }
}
