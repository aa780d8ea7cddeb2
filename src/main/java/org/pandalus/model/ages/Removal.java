package org.pandalus.model.ages;

import org.apache.commons.math3.util.FastMath;

/** How a year's catch C ties the numbers N at its start to F and to the survivors. */
enum Removal {
  /** All the catch is taken at mid-year: C = N e^(-M / 2) (1 - e^-F). */
  POPE,
  /** Exact for steady fishing: C = N F / Z (1 - e^-Z). */
  BARANOV;

  private static final int MOST_STEPS = 100;

  /** C / N. */
  double caughtShare(double f, double m) {
    return this == POPE
        ? -FastMath.exp(-m / 2) * FastMath.expm1(-f)
        : -f / (f + m) * FastMath.expm1(-f - m);
  }

  /** The F that leaves these survivors after this catch. */
  double mortality(double caught, double survivors, double m) {
    double f = FastMath.log1p(caught * FastMath.exp(-m / 2) / survivors);
    // Newton's method on C / survivors = F / Z (e^Z - 1), from Pope's value.
    for (int i = 0; this == BARANOV && f > 0 && i < MOST_STEPS; i++) {
      double z = f + m;
      double grown = FastMath.expm1(z);
      double step =
          (f / z * grown - caught / survivors) / (m / (z * z) * grown + f / z * (grown + 1));
      f -= step;
      if (Math.abs(step) <= 1e-15 * f) {
        break;
      }
    }
    return f;
  }
}
