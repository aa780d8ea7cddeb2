package org.pandalus.compare;

import java.util.List;
import org.pandalus.unit.Unit;

/**
 * How one quantity of a run's last season moved from the old assessment to the new, step by step.
 * Each step starts where the one before it ended, so their changes sum to the whole.
 */
public record Waterfall(
    String run,
    String quantity,
    Unit unit,
    int oldYear,
    int newYear,
    double before,
    double after,
    List<Waterfall.Step> steps) {

  /** One refit. */
  public record Step(String label, double from, double to) {
    double change() {
      return to - from;
    }
  }

  /** A step's part of the whole change; NaN where there is none. */
  double share(Step step) {
    return ResultChange.agree(before, after, ResultChange.STORED_PRECISION)
        ? Double.NaN
        : step.change() / (after - before);
  }
}
