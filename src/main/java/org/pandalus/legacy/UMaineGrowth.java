package org.pandalus.legacy;

import java.util.ArrayList;
import java.util.List;

/**
 * The University of Maine model's growth file.
 *
 * @param blocks by season and year
 * @param shares of a yearly curve that each season has; empty if each has its own curve
 * @param matrices each block's, row by row; empty if they are derived from curves
 */
record UMaineGrowth(int count, int[][] blocks, double[] shares, List<double[]> matrices) {
  static UMaineGrowth read(UMaineBiology frame, AdmbNumbers in) {
    int kind = in.integer("the kind of growth", 0, frame.steps == 1 ? 1 : 2);
    int count = in.integer("the number of growth matrices", 1, 200);
    int[][] blocks = in.blocks("a growth block", frame.firstYear, frame.years, frame.steps, count);
    double[] shares =
        in.numbers(
            "each season's share of growth",
            frame.steps == 1 ? in.leftOnLine() : frame.steps,
            0,
            1);
    List<double[]> matrices = new ArrayList<>();
    while (kind == 0 && matrices.size() < count) {
      matrices.add(in.numbers("a growth matrix", frame.bins * frame.bins, 0, 1));
    }
    in.check(UMaineGears.CHECK);
    return new UMaineGrowth(count, blocks, kind == 2 ? shares : new double[0], matrices);
  }
}
