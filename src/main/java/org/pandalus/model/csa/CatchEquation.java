package org.pandalus.model.csa;

import org.apache.commons.math3.util.FastMath;

/** How a year's catch C, out of N animals, turns into fishing mortality F. */
enum CatchEquation {
  /** Fishing all year: {@code C / N = F (1 - exp(-Z)) / Z}, with {@code Z = F + M}. */
  BARANOV {
    @Override
    double share(double f, double m) {
      return -f * FastMath.expm1(-f - m) / (f + m);
    }

    @Override
    Mortality solve(double share, double m) {
      double f = share * (1 + m / 2) / (1 - share / 2);
      for (int i = 0; i < 100 && f < HIGHEST_F && share < 1; i++) {
        double z = f + m;
        double dead = z < 0.05 ? -FastMath.expm1(-z) : 1 - FastMath.exp(-z);
        double odds = (1 - dead) / dead;
        // Derivatives in F of the logarithm of the right-hand side.
        double first = 1 / f - 1 / z + odds;
        double change = (share * z / (f * dead) - 1) / first;
        if (Math.abs(change) < 1e-8 * f) {
          double second = 1 / (z * z) - 1 / (f * f) - odds / dead;
          return new Mortality(f + change, 1 / first, -second / (first * first * first));
        }
        f = Math.max(f + change, f / 2);
      }
      return Mortality.IMPOSSIBLE;
    }
  },

  /** The whole catch at mid-year: {@code C / N = (1 - exp(-F)) exp(-M / 2)}. */
  POPE {
    @Override
    double share(double f, double m) {
      return -FastMath.expm1(-f) * FastMath.exp(-m / 2);
    }

    @Override
    Mortality solve(double share, double m) {
      double taken = share * FastMath.exp(m / 2);
      if (!(taken < 1)) {
        return Mortality.IMPOSSIBLE;
      }
      double odds = taken / (1 - taken);
      return new Mortality(-FastMath.log1p(-taken), odds, odds * (1 + odds));
    }
  };

  private static final double HIGHEST_F = 50;

  /** F, with its first two derivatives in {@code ln(C / N)}. */
  record Mortality(double f, double slope, double curvature) {
    static final Mortality NONE = new Mortality(0, 0, 0);
    static final Mortality IMPOSSIBLE = new Mortality(Double.NaN, Double.NaN, Double.NaN);
  }

  /** The mortality that takes a share C / N of the stock; NaN if none can. */
  Mortality mortality(double share, double m) {
    return share == 0 ? Mortality.NONE : solve(share, m);
  }

  /** The share C / N that a fishing mortality takes. */
  abstract double share(double f, double m);

  abstract Mortality solve(double share, double m);
}
