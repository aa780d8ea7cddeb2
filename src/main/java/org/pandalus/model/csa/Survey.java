package org.pandalus.model.csa;

import java.util.List;
import org.pandalus.model.Index;
import org.pandalus.numeric.Parameter;

/**
 * A survey of CSA version 4: indices of recruits and of post-recruits, or one index of both.
 *
 * @param indices two or one, weighted by one over their variances
 * @param selectivity of recruits by year, which the parameter {@code factor} multiplies
 * @param weight on its part of the objective
 * @param tuning the factor by which its declared standard deviations have been multiplied
 */
record Survey(
    String name,
    List<Index> indices,
    double[] selectivity,
    Parameter factor,
    Parameter q,
    double weight,
    double tuning) {
  boolean isPair() {
    return indices.size() == 2;
  }

  boolean isObserved() {
    return weight > 0 && indices.stream().anyMatch(index -> index.count() > 0);
  }

  boolean seesRecruits(int t) {
    return weight > 0 && indices.get(0).counts(t) && selectivity[t] > 0;
  }

  Survey with(List<Index> others) {
    return new Survey(name, others, selectivity, factor, q, weight, tuning);
  }

  /** The survey with its standard deviations multiplied. */
  Survey widened(double by) {
    return new Survey(
        name,
        indices.stream().map(index -> index.weighted(1 / (by * by))).toList(),
        selectivity,
        factor,
        q,
        weight,
        tuning * by);
  }
}
