package org.pandalus.model.perrecruit;

import org.apache.commons.math3.util.FastMath;
import org.pandalus.numeric.Roots;

/**
 * One recruit followed through its ages under a constant F.
 *
 * @param output what a survivor of each age adds to the spawning potential
 * @param plusGroup whether the last age stands for all older ones
 * @param fBefore the share of a year's F that comes before spawning, as {@code mBefore} is of M
 */
record Cohort(
    double[] weight,
    double[] selectivity,
    double[] m,
    double[] output,
    boolean plusGroup,
    double fBefore,
    double mBefore) {
  /** Reference points are sought up to this F. */
  static final double HIGHEST_F = 10;

  private double[] survivors(double f) {
    double[] alive = new double[m.length];
    double living = 1;
    for (int a = 0; a < m.length; a++) {
      double z = m[a] + f * selectivity[a];
      alive[a] = plusGroup && a == m.length - 1 ? living / -FastMath.expm1(-z) : living;
      living *= FastMath.exp(-z);
    }
    return alive;
  }

  /** By Baranov's catch equation. */
  double yieldAt(double f) {
    double[] alive = survivors(f);
    double sum = 0;
    for (int a = 0; a < m.length; a++) {
      double z = m[a] + f * selectivity[a];
      sum -= alive[a] * weight[a] * f * selectivity[a] * FastMath.expm1(-z) / z;
    }
    return sum;
  }

  double spawnersAt(double f) {
    double[] alive = survivors(f);
    double sum = 0;
    for (int a = 0; a < m.length; a++) {
      sum += alive[a] * output[a] * FastMath.exp(-fBefore * f * selectivity[a] - mBefore * m[a]);
    }
    return sum;
  }

  /** The F at which the yield's slope has fallen to a share of that at the origin, or NaN. */
  double fAtSlope(double share) {
    return Roots.whereSlopeFalls(this::yieldAt, share, HIGHEST_F);
  }

  /** The F that leaves a share of the unfished spawning potential, or NaN. */
  double fAtPotential(double share) {
    return Roots.firstFall(f -> spawnersAt(f) - share * spawnersAt(0), 0, HIGHEST_F);
  }
}
