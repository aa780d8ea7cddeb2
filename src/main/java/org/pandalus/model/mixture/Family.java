package org.pandalus.model.mixture;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;

/** The distribution of one age group's lengths, given its mean and standard deviation. */
enum Family {
  NORMAL,
  LOGNORMAL,
  GAMMA;

  /** Past this many standard deviations, a normal tail is below 1e-15. */
  private static final double FAR = 8;

  /** The share shorter than a length. */
  double below(double length, double mean, double sd) {
    if (this == NORMAL) {
      return standard((length - mean) / sd);
    }
    if (length <= 0) {
      return 0;
    }
    double squaredCv = sd * sd / (mean * mean);
    if (this == GAMMA) {
      return Gamma.regularizedGammaP(1 / squaredCv, length / (mean * squaredCv));
    }
    double variance = FastMath.log1p(squaredCv);
    return standard((FastMath.log(length / mean) + variance / 2) / Math.sqrt(variance));
  }

  private static double standard(double z) {
    if (Math.abs(z) > FAR) {
      return z > 0 ? 1 : 0;
    }
    return Erf.erfc(-z / Math.sqrt(2)) / 2;
  }
}
