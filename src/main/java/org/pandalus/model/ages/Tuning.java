package org.pandalus.model.ages;

import org.apache.commons.math3.util.FastMath;
import org.pandalus.model.Index;
import org.pandalus.numeric.Vectors;

/**
 * One survey's index of one age.
 *
 * @param age counted from the first
 * @param time the share of the year's mortality that comes before it
 */
record Tuning(Index index, int age, double time) {
  Tuning with(Index other) {
    return new Tuning(other, age, time);
  }

  ScaledIndex against(Population stock) {
    double[][] m = stock.life().mortality().cells();
    return ScaledIndex.of(
        index,
        Vectors.of(
            stock.numbers().length,
            t -> stock.numbers()[t][age] * FastMath.exp(-time * (stock.f()[t][age] + m[t][age]))));
  }
}
