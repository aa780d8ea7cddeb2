package org.pandalus.result;

import org.pandalus.unit.Amount;
import org.pandalus.unit.Unit;

/** One value of a run. NaN stands for "not estimable", and is an empty cell in a CSV file. */
public record Value(Key key, double number, Unit unit) {
  /** An infinite value, as from a division by zero, is not estimable either. */
  public Value {
    number = Double.isInfinite(number) ? Double.NaN : number;
  }

  public Amount amount() {
    return new Amount(number, unit);
  }
}
