package org.pandalus.numeric;

import java.util.Arrays;
import java.util.Optional;

/**
 * The factor L of a symmetric positive-definite matrix, {@code A = L L'}. Unlike the one in Commons
 * Math it can damp the diagonal, leave rows out, and fail without throwing, as inner loops need.
 */
public final class Cholesky {
  private final double[][] lower;
  private final boolean[] held;

  private Cholesky(double[][] lower, boolean[] held) {
    this.lower = lower;
    this.held = held;
  }

  /**
   * Factors {@code matrix + damping I} without its held rows and columns, reading the lower
   * triangle alone. Empty unless what remains is positive definite.
   */
  static Optional<Cholesky> of(double[][] matrix, double damping, boolean[] held) {
    Cholesky factor = new Cholesky(new double[held.length][], held.clone());
    for (int i = 0; i < held.length; i++) {
      if (!factor.addRow(matrix[i], i, damping, 0)) {
        return Optional.empty();
      }
    }
    return Optional.of(factor);
  }

  /**
   * As {@link #of}, for the matrix of the columns' inner products. Gram-Schmidt never forms that
   * matrix, and so copes with columns that are parallel to twice as many digits.
   */
  public static Cholesky ofProducts(double[][] columns, double damping, boolean[] held) {
    int size = held.length;
    double[][] lower = new double[size][];
    double[][] basis = new double[size][];
    for (int i = 0; i < size; i++) {
      lower[i] = new double[i + 1];
      lower[i][i] = 1;
      if (held[i]) {
        continue;
      }
      double[] rest = Arrays.copyOf(columns[i], columns[i].length + i + 1);
      rest[columns[i].length + i] = Math.sqrt(damping);
      for (int j = 0; j < i; j++) {
        if (!held[j]) {
          lower[i][j] = Vectors.dot(basis[j], rest) / lower[j][j];
          double share = lower[i][j] / lower[j][j];
          double[] earlier = basis[j];
          for (int t = 0; t < earlier.length; t++) {
            rest[t] -= share * earlier[t];
          }
        }
      }
      basis[i] = rest;
      lower[i][i] = Math.sqrt(Vectors.dot(rest, rest));
    }
    return new Cholesky(lower, Arrays.copyOf(held, size));
  }

  /** Writes the step {@code -A^-1 gradient}, and says whether it is finite. */
  public boolean descend(double[] gradient, double[] step) {
    double[] solution = backward(forward(gradient));
    for (int i = 0; i < solution.length; i++) {
      step[i] = -solution[i];
    }
    return Double.isFinite(Vectors.sum(solution));
  }

  /** Factors what it can, holding also each row whose pivot is no larger than the least. */
  static Cholesky holdingFlat(double[][] matrix, double least, boolean[] held) {
    Cholesky factor = new Cholesky(new double[held.length][], held.clone());
    for (int i = 0; i < held.length; i++) {
      if (!factor.addRow(matrix[i], i, 0, least)) {
        factor.held[i] = true;
        factor.addRow(matrix[i], i, 0, least);
      }
    }
    return factor;
  }

  private boolean addRow(double[] source, int i, double damping, double least) {
    double[] row = new double[i + 1];
    lower[i] = row;
    if (held[i]) {
      row[i] = 1;
      return true;
    }
    for (int j = 0; j < i; j++) {
      row[j] = held[j] ? 0 : (source[j] - Vectors.dot(row, lower[j], j)) / lower[j][j];
    }
    double pivot = source[i] + damping - Vectors.dot(row, row, i);
    row[i] = Math.sqrt(pivot);
    return pivot > least && Double.isFinite(pivot);
  }

  boolean holds(int index) {
    return held[index];
  }

  /** Does the work of {@link Surface#step} for a Hessian held in full. */
  public static boolean step(
      double[][] hessian, double[] gradient, double damping, boolean[] held, double[] step) {
    return of(hessian, damping, held).map(factor -> factor.descend(gradient, step)).orElse(false);
  }

  /** Solves {@code L x = b}. */
  public double[] forward(double[] b) {
    double[] x = new double[held.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = held[i] ? 0 : (b[i] - Vectors.dot(lower[i], x, i)) / lower[i][i];
    }
    return x;
  }

  /** Solves {@code L' x = b}. */
  double[] backward(double[] b) {
    double[] x = Arrays.copyOf(b, b.length);
    for (int i = x.length - 1; i >= 0; i--) {
      double[] row = lower[i];
      double solved = held[i] ? 0 : x[i] / row[i];
      x[i] = solved;
      for (int j = 0; j < i; j++) {
        x[j] -= row[j] * solved;
      }
    }
    return x;
  }
}
