package org.pandalus.model.size;

import org.apache.commons.math3.util.FastMath;
import org.pandalus.numeric.Term;

/** The recruits R expected from the spawning biomass S of the year before. */
enum StockRecruit {
  /** {@code alpha}, whatever S. */
  MEAN,
  /** {@code alpha S / (beta + S)}. */
  BEVERTON_HOLT,
  /** {@code alpha S exp(-beta S)}. */
  RICKER,
  /** {@code alpha S^beta}. */
  CUSHING;

  Term expected(Term alpha, Term beta, Term spawners) {
    return switch (this) {
      case MEAN -> alpha;
      case BEVERTON_HOLT -> alpha.times(spawners).over(beta.plus(spawners));
      case RICKER -> alpha.times(spawners).times(beta.times(spawners).negate().exp());
      case CUSHING -> alpha.times(spawners.pow(beta));
    };
  }

  /** The recruitment that replaces itself, where each recruit makes this spawning biomass. */
  double settled(double alpha, double beta, double perRecruit) {
    return Math.max(
        0,
        switch (this) {
          case MEAN -> alpha;
          case BEVERTON_HOLT -> alpha - beta / perRecruit;
          case RICKER -> FastMath.log(alpha * perRecruit) / (beta * perRecruit);
          case CUSHING ->
              beta < 1 ? FastMath.pow(alpha * perRecruit, 1 / (1 - beta)) / perRecruit : Double.NaN;
        });
  }
}
