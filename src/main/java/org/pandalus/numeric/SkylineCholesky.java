package org.pandalus.numeric;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * The factors {@code A = L D L'} of a symmetric matrix in skyline storage, with L unit lower
 * triangular and D diagonal. There is no pivoting, and D may have negative entries. Every operation
 * takes time in proportion to the size of the matrix while its columns stay short.
 */
final class SkylineCholesky {
  /** A running product of pivots is moved into their logarithm before it leaves this range. */
  private static final double LARGEST_PRODUCT = 1e150;

  /**
   * Nearly every column of a band of two with an outer product has three entries below the
   * diagonal, and nearly every row has two before it. Those cases are written out without loops,
   * and round as the loops would.
   */
  private static final int USUAL_COLUMN = 3;

  private static final int USUAL_ROW = 2;

  private final Envelope envelope;

  /** L below the diagonal, and 1 / D on it. */
  private final double[] factors;

  /** Factors the matrix in place. A zero pivot leaves the determinant undefined. */
  SkylineCholesky(Envelope envelope, double[] entries) {
    this.envelope = envelope;
    factors = entries;
    for (int j = 0; j < envelope.size(); j++) {
      if (isUsualColumn(j)) {
        eliminateUsual(j);
      } else {
        eliminate(j);
      }
    }
  }

  private boolean isUsualColumn(int j) {
    int[] start = envelope.columnStart;
    return start[j + 1] - start[j] == USUAL_COLUMN;
  }

  private void eliminateUsual(int j) {
    double[] a = factors;
    int[] offset = envelope.offset;
    int start = envelope.columnStart[j];
    int row1 = envelope.row[start];
    int row2 = envelope.row[start + 1];
    int row3 = envelope.row[start + 2];
    int base1 = offset[row1];
    int base2 = offset[row2];
    int base3 = offset[row3];
    double reciprocal = 1 / a[offset[j] + j];
    double a1 = a[base1 + j];
    double a2 = a[base2 + j];
    double a3 = a[base3 + j];
    double l1 = a1 * reciprocal;
    double l2 = a2 * reciprocal;
    double l3 = a3 * reciprocal;
    a[base1 + row1] -= l1 * a1;
    a[base2 + row1] -= l2 * a1;
    a[base2 + row2] -= l2 * a2;
    a[base3 + row1] -= l3 * a1;
    a[base3 + row2] -= l3 * a2;
    a[base3 + row3] -= l3 * a3;
    a[offset[j] + j] = reciprocal;
    a[base1 + j] = l1;
    a[base2 + j] = l2;
    a[base3 + j] = l3;
  }

  private void eliminate(int j) {
    int[] offset = envelope.offset;
    int[] row = envelope.row;
    double reciprocal = 1 / factors[offset[j] + j];
    factors[offset[j] + j] = reciprocal;
    int start = envelope.columnStart[j];
    for (int below = envelope.columnStart[j + 1] - 1; below >= start; below--) {
      int base = offset[row[below]];
      double multiplier = factors[base + j] * reciprocal;
      for (int above = start; above <= below; above++) {
        factors[base + row[above]] -= multiplier * factors[envelope.stored[above]];
      }
      factors[base + j] = multiplier;
    }
  }

  private double reciprocalPivot(int j) {
    return factors[envelope.offset[j] + j];
  }

  /** By Sylvester's law of inertia, the number of negative eigenvalues. */
  int negativePivots() {
    int count = 0;
    for (int j = 0; j < envelope.size(); j++) {
      count += reciprocalPivot(j) < 0 ? 1 : 0;
    }
    return count;
  }

  /** {@code ln |det A|}. */
  double logDeterminant() {
    double logarithm = 0;
    double product = 1;
    for (int j = 0; j < envelope.size(); j++) {
      product *= Math.abs(reciprocalPivot(j));
      if (product > LARGEST_PRODUCT || product < 1 / LARGEST_PRODUCT) {
        logarithm += FastMath.log(product);
        product = 1;
      }
    }
    return -(logarithm + FastMath.log(product));
  }

  /** Replaces b by the solution of {@code A x = b}. */
  void solve(double[] b) {
    int[] first = envelope.first;
    int[] offset = envelope.offset;
    for (int i = 0; i < b.length; i++) {
      double rest = b[i];
      int base = offset[i];
      if (i - first[i] == USUAL_ROW) {
        rest = rest - factors[base + i - 2] * b[i - 2] - factors[base + i - 1] * b[i - 1];
      } else {
        for (int j = first[i]; j < i; j++) {
          rest -= factors[base + j] * b[j];
        }
      }
      b[i] = rest;
    }
    for (int j = 0; j < b.length; j++) {
      b[j] *= factors[offset[j] + j];
    }
    backSubstitute(b);
  }

  private void backSubstitute(double[] b) {
    int[] first = envelope.first;
    int[] offset = envelope.offset;
    for (int i = b.length - 1; i > 0; i--) {
      double solved = b[i];
      int base = offset[i];
      if (i - first[i] == USUAL_ROW) {
        b[i - 1] -= factors[base + i - 1] * solved;
        b[i - 2] -= factors[base + i - 2] * solved;
      } else {
        for (int j = first[i]; j < i; j++) {
          b[j] -= factors[base + j] * solved;
        }
      }
    }
  }

  /** A normal vector with mean zero and covariance {@code A^-1}, for a positive-definite A. */
  double[] draw(RandomStream random) {
    double[] draw =
        Vectors.of(envelope.size(), j -> random.normal() * Math.sqrt(reciprocalPivot(j)));
    backSubstitute(draw);
    return draw;
  }

  /**
   * The entries of {@code Z = A^-1} within the envelope, by Takahashi's recurrence {@code Z = D^-1
   * L^-1 + (I - L') Z} from the last column to the first.
   */
  double[] selectedInverse() {
    double[] inverse = new double[factors.length];
    for (int j = envelope.size() - 1; j >= 0; j--) {
      if (isUsualColumn(j)) {
        invertUsualColumn(j, inverse);
      } else {
        invertColumn(j, inverse);
      }
    }
    return inverse;
  }

  private void invertUsualColumn(int j, double[] z) {
    int[] offset = envelope.offset;
    int start = envelope.columnStart[j];
    int row1 = envelope.row[start];
    int row2 = envelope.row[start + 1];
    int row3 = envelope.row[start + 2];
    int base1 = offset[row1];
    int base2 = offset[row2];
    int base3 = offset[row3];
    double l1 = factors[base1 + j];
    double l2 = factors[base2 + j];
    double l3 = factors[base3 + j];
    double sum1 = l1 * z[base1 + row1] + l2 * z[base2 + row1] + l3 * z[base3 + row1];
    double sum2 = l1 * z[base2 + row1] + l2 * z[base2 + row2] + l3 * z[base3 + row2];
    double sum3 = l1 * z[base3 + row1] + l2 * z[base3 + row2] + l3 * z[base3 + row3];
    z[base1 + j] = -sum1;
    z[base2 + j] = -sum2;
    z[base3 + j] = -sum3;
    z[offset[j] + j] = factors[offset[j] + j] + sum1 * l1 + sum2 * l2 + sum3 * l3;
  }

  private void invertColumn(int j, double[] inverse) {
    int[] offset = envelope.offset;
    int[] row = envelope.row;
    int[] stored = envelope.stored;
    int start = envelope.columnStart[j];
    int end = envelope.columnStart[j + 1];
    double diagonal = reciprocalPivot(j);
    for (int entry = start; entry < end; entry++) {
      int i = row[entry];
      double sum = 0;
      for (int other = start; other < end; other++) {
        int k = row[other];
        sum += factors[stored[other]] * inverse[k < i ? offset[i] + k : offset[k] + i];
      }
      inverse[stored[entry]] = -sum;
      diagonal += sum * factors[stored[entry]];
    }
    inverse[offset[j] + j] = diagonal;
  }

  /**
   * {@code x' A^-1 x} for a vector that is zero outside a short run of rows. Forward substitution
   * stops at the end of the run, and the selected inverse accounts for what it has passed on.
   */
  double inverseQuadraticForm(int from, double[] x, double[] selectedInverse) {
    int[] row = envelope.row;
    int last = from + x.length - 1;
    int start = envelope.columnStart[last];
    int end = envelope.columnStart[last + 1];
    double[] rest = Arrays.copyOf(x, (end > start ? row[end - 1] : last) + 1 - from);
    double sum = 0;
    for (int j = from; j <= last; j++) {
      double solved = rest[j - from];
      sum += solved * solved * reciprocalPivot(j);
      for (int entry = envelope.columnStart[j]; entry < envelope.columnStart[j + 1]; entry++) {
        rest[row[entry] - from] -= factors[envelope.stored[entry]] * solved;
      }
    }
    for (int below = start; below < end; below++) {
      for (int above = start; above <= below; above++) {
        double covariance = selectedInverse[envelope.offset[row[below]] + row[above]];
        sum +=
            (above == below ? 1 : 2)
                * covariance
                * rest[row[below] - from]
                * rest[row[above] - from];
      }
    }
    return sum;
  }
}
