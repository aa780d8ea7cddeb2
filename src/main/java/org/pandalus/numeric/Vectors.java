package org.pandalus.numeric;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/** Small operations on arrays of numbers. NaN marks a missing value. */
public final class Vectors {
  private Vectors() {}

  public static double[] of(int size, IntToDoubleFunction element) {
    double[] values = new double[size];
    for (int i = 0; i < size; i++) {
      values[i] = element.applyAsDouble(i);
    }
    return values;
  }

  /** A matrix of zeros. Under Java's quick compiler, {@code new double[m][n]} is slower. */
  public static double[][] matrix(int rows, int columns) {
    double[][] matrix = new double[rows][];
    for (int i = 0; i < rows; i++) {
      matrix[i] = new double[columns];
    }
    return matrix;
  }

  public static double[] filled(int size, double value) {
    double[] values = new double[size];
    Arrays.fill(values, value);
    return values;
  }

  public static double[] map(double[] values, DoubleUnaryOperator function) {
    double[] mapped = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      mapped[i] = function.applyAsDouble(values[i]);
    }
    return mapped;
  }

  /** The values that are not missing. */
  public static double[] present(double[] values) {
    double[] kept = new double[values.length];
    int count = 0;
    for (double value : values) {
      if (!Double.isNaN(value)) {
        kept[count++] = value;
      }
    }
    return count == kept.length ? kept : Arrays.copyOf(kept, count);
  }

  /** Adds from left to right, so that every JDK rounds alike. */
  public static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  /** The mean of the values that are not missing; NaN if there are none. */
  public static double mean(double[] values) {
    double sum = 0;
    int count = 0;
    for (double value : values) {
      if (!Double.isNaN(value)) {
        sum += value;
        count++;
      }
    }
    return sum / count;
  }

  /** The values that are not missing, less their mean. */
  public static double[] centred(double[] values) {
    double mean = mean(values);
    return map(present(values), value -> value - mean);
  }

  /** The largest of the values that are not missing; minus infinity if there are none. */
  public static double max(double[] values) {
    double largest = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      largest = value > largest ? value : largest;
    }
    return largest;
  }

  /** The largest absolute value. */
  static double largest(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.abs(value) > largest ? Math.abs(value) : largest;
    }
    return largest;
  }

  public static double dot(double[] a, double[] b) {
    return dot(a, b, a.length);
  }

  static double dot(double[] a, double[] b, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
