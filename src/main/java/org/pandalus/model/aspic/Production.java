package org.pandalus.model.aspic;

import org.apache.commons.math3.util.FastMath;
import org.pandalus.numeric.Roots;

/**
 * The production curve {@code (r / p) B (1 - (B / K)^p)}, and the management quantities that follow
 * from it. The logistic has p = 1, and Fox's model is the limit p = 0.
 *
 * @param logistic whether p is fixed at 1, so that closed forms serve
 */
record Production(double k, double r, double p, boolean logistic) {
  /** {@code ln(Bmsy / K)}. */
  static double logPeak(double p) {
    return -Ratios.log(p);
  }

  YearStep step(double x, double f) {
    return logistic ? YearStep.logistic(x, f, r) : YearStep.general(x, f, r, p);
  }

  double bmsy() {
    return k * FastMath.exp(logPeak(p));
  }

  double fmsy() {
    return r / (1 + p);
  }

  double msy() {
    return bmsy() * fmsy();
  }

  /** The yield that would hold the stock at {@code x = ln(B / K)}. */
  double equilibriumYield(double x) {
    return -r * k * FastMath.exp(x) * x * Ratios.exp(p * x);
  }

  /** The yield at which a stock settles under a constant F. */
  double sustainedYield(double f) {
    return f * k * FastMath.exp(-f / r * Ratios.log(-p * f / r));
  }

  /** The F at which the slope of the sustained yield is a tenth of that at the origin. */
  double f01() {
    if (logistic) {
      return 0.9 * fmsy();
    }
    return Roots.between(
        f -> FastMath.exp(-f / r * Ratios.log(-p * f / r)) * (r - (1 + p) * f) / (r - p * f) - 0.1,
        0,
        fmsy());
  }
}
