package org.pandalus.model;

import org.pandalus.numeric.RandomStream;

/** A model with its checked data. Immutable, so that several threads may fit it at once. */
public interface Problem {
  /**
   * Fits the model.
   *
   * @param random for starting values
   * @throws FitException where no usable fit is found
   */
  Fit fit(RandomStream random);
}
