package org.pandalus.numeric;

import java.util.Arrays;

/** A box for the parameters. One whose two limits are equal is fixed. */
public record Bounds(double[] lower, double[] upper) {
  public static Bounds none(int size) {
    double[] lower = new double[size];
    double[] upper = new double[size];
    Arrays.fill(lower, Double.NEGATIVE_INFINITY);
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
    return new Bounds(lower, upper);
  }

  /** The same box with one parameter fixed. */
  public Bounds fixing(int index, double value) {
    Bounds fixed = new Bounds(lower.clone(), upper.clone());
    fixed.lower[index] = value;
    fixed.upper[index] = value;
    return fixed;
  }

  public int size() {
    return lower.length;
  }

  public boolean isFixed(int index) {
    return lower[index] == upper[index];
  }

  public int freeCount() {
    int count = 0;
    for (int i = 0; i < size(); i++) {
      count += isFixed(i) ? 0 : 1;
    }
    return count;
  }

  /** Whether the value sits on either limit. A fixed parameter always does. */
  public boolean touches(int index, double value) {
    return value <= lower[index] || value >= upper[index];
  }

  /** Whether a limit stops the parameter from moving in a direction. */
  boolean blocks(int index, double value, double direction) {
    return isFixed(index)
        || (value <= lower[index] && direction < 0)
        || (value >= upper[index] && direction > 0);
  }

  public double clamp(int index, double value) {
    return Math.max(lower[index], Math.min(upper[index], value));
  }

  /** The nearest point inside the box. */
  double[] clamp(double[] point) {
    double[] inside = new double[point.length];
    for (int i = 0; i < point.length; i++) {
      inside[i] = clamp(i, point[i]);
    }
    return inside;
  }
}
