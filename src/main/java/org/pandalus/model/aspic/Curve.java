package org.pandalus.model.aspic;

/** The shape of production against biomass. */
enum Curve {
  /** Schaefer's parabola, with its peak at K / 2. */
  LOGISTIC,
  /** With its peak at K / e. */
  FOX,
  /** Pella and Tomlinson's, with its peak anywhere. */
  GENERALIZED
}
