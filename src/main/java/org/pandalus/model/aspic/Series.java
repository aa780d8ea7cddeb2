package org.pandalus.model.aspic;

import java.util.Optional;
import org.pandalus.model.Index;
import org.pandalus.model.Range;

/**
 * One index of biomass.
 *
 * @param index whose weights are those of the observations times that of the series
 * @param effort of the fleet whose catch rate this is, where the fit is conditioned on effort
 */
record Series(Index index, Timing timing, double weight, Range q, Optional<double[]> effort) {
  /** The biomass of a year that an index is compared with. */
  enum Timing {
    START,
    MEAN,
    END
  }

  Series with(Index other) {
    return new Series(other, timing, weight, q, effort);
  }

  Series withWeight(double other) {
    return new Series(index.weighted(other / weight), timing, other, q, effort);
  }

  Series withQ(Range other) {
    return new Series(index, timing, weight, other, effort);
  }

  /** Whether nothing in the fit depends on this series' catchability, as in an early peel. */
  boolean idle() {
    return effort.isEmpty() && index.count() == 0;
  }
}
