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

  private final Envelope envelope;

  /** L below the diagonal, and 1 / D on it. */
  private final double[] factors;

  /** Factors the matrix in place. A zero pivot leaves the determinant undefined. */
  SkylineCholesky(Envelope envelope, double[] entries) {
    this.envelope = envelope;
    factors = entries;
    for (int j = 0; j < envelope.size(); j++) {
      eliminate(j);
    }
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
      for (int j = first[i]; j < i; j++) {
        rest -= factors[base + j] * b[j];
      }
      b[i] = rest;
    }
    for (int j = 0; j < b.length; j++) {
      b[j] *= reciprocalPivot(j);
    }
    backSubstitute(b);
  }

  private void backSubstitute(double[] b) {
    int[] first = envelope.first;
    int[] offset = envelope.offset;
    for (int i = b.length - 1; i > 0; i--) {
      double solved = b[i];
      int base = offset[i];
      for (int j = first[i]; j < i; j++) {
        b[j] -= factors[base + j] * solved;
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
      invertColumn(j, inverse);
    }
    return inverse;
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
