package org.pandalus.unit;

/** A value with its unit. */
public record Amount(double value, Unit unit) {
  /** The value in another unit, to which its own must convert. */
  public double in(Unit other) {
    return unit.convert(value, other);
  }
}
