package org.pandalus.model;

/** What to make of a zero in an index, which has no logarithm. */
enum ZeroRule {
  /** Leave that year out of the fit. */
  MISSING,
  /** Use half the smallest positive value of the series. */
  HALF_SMALLEST
}
