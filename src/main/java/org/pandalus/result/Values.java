package org.pandalus.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.pandalus.unit.Unit;

/** Collects the values that a model or an analysis reports. */
public final class Values {
  private final List<Value> values = new ArrayList<>();

  public Values add(Key key, double number, Unit unit) {
    values.add(new Value(key, number, unit));
    return this;
  }

  public Values add(String quantity, double number, Unit unit) {
    return add(Key.of(quantity), number, unit);
  }

  /** Adds the run's own estimates for consecutive years. */
  public Values addYearly(String quantity, int firstYear, double[] numbers, Unit unit) {
    return addYearly(quantity, "", firstYear, numbers, unit);
  }

  /** Adds one series' estimates for consecutive years. */
  public Values addYearly(
      String quantity, String series, int firstYear, double[] numbers, Unit unit) {
    for (int i = 0; i < numbers.length; i++) {
      add(new Key(quantity, series, firstYear + i, null, Key.ESTIMATE), numbers[i], unit);
    }
    return this;
  }

  public Values addAll(List<Value> more) {
    values.addAll(more);
    return this;
  }

  /** The values in the order they were added. */
  public List<Value> list() {
    return Collections.unmodifiableList(values);
  }
}
