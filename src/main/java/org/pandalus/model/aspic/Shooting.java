package org.pandalus.model.aspic;

import java.util.Optional;
import org.pandalus.model.aspic.Coordinates.Dynamics;
import org.pandalus.model.aspic.YearStep.Sloped;
import org.pandalus.numeric.Bounds;
import org.pandalus.numeric.Cholesky;
import org.pandalus.numeric.Elementary;
import org.pandalus.numeric.Vectors;

/**
 * The stock's path at one point, with its derivatives in the parameters.
 *
 * <p>Stepping forward under known catches is unstable while a stock is low, and stepping backward
 * while it is high. So every year's biomass and F are solved together from a guess of the whole
 * path, by multiple shooting (Bock and Plitt 1984).
 *
 * <p>The unknowns are {@code x[t] = ln(B / K)} at the start of each year and {@code u[t] = ln F}.
 * {@link YearStep} gives e, the x at a year's end, and m, the log of its mean B / K, each a
 * function of x[t], u[t] and the parameters p. With the catches C, a path must satisfy
 *
 * <pre>
 * x[0] = x0(p)
 * c[t] = u[t] + m + ln K - ln C[t] = 0     each year gives its catch
 * g[t] = e - x[t + 1]              = 0     each year starts where the last ended
 * </pre>
 *
 * <p>{@link #linearise} expands these about the present guess, for a move dp of the parameters and
 * a share s of the correction that would make every c and g zero. Subscripts are derivatives:
 *
 * <pre>
 * dx[0]     = x0_p dp + s (x0 - x[0])
 * du[t]     = -((m_p + (ln K)_p) dp + m_x dx[t] + s c[t]) / (1 + m_u)
 * dx[t + 1] = e_p dp + e_x dx[t] + e_u du[t] + s g[t]
 * </pre>
 *
 * <p>One pass forward thus gives {@code dx = S dp + s r}. A {@link Track} keeps S with r as its
 * last column. The divisor 1 + m_u is the elasticity of the catch in F, which vanishes where no F
 * can give the catch.
 *
 * <p>Newton's method would take dp = 0 and s = 1. But S and r grow exponentially through years of
 * low stock, and such a step then leaves the region in which the expansion holds. So {@link
 * #correction} takes s = 1 with the dp that minimises {@code |dp|^2 + |S dp + r|^2 / n} over the n
 * years, which is {@code dp = -(I + S'S / n)^-1 S'r / n}. Where the path is more sensitive than the
 * parameters, they move instead of it. This is why a trial point may be altered, and it keeps the
 * search inside the objective's narrow curved valley. Once r is zero, S holds the exact derivatives
 * from which {@link AspicSurface} builds the gradient.
 */
final class Shooting {
  /** A correction in logs below which a path counts as solved. */
  private static final double SETTLED = 1e-7;

  /** The same for one year's F in a first guess. */
  private static final double GUESSED = 1e-6;

  private static final int STEPS_FOR_ONE_F = 50;
  private static final int STEPS_FROM_A_GUESS = 60;
  private static final int STEPS_FROM_A_NEIGHBOUR = 8;

  /** The least 1 + m_u at which a year can give its catch. */
  private static final double LEAST_YIELD_SLOPE = 1e-4;

  /** {@code ln(B / K)} at the start of each year and of the next, and its mean over each year. */
  final Track start;

  final Track mean;

  /** {@code ln F}; minus infinity in a closed year. */
  final Track logF;

  private final AspicProblem problem;
  private final double[] logCatch;
  private final int years;

  /** How many parameters move the path. In a row of slopes, the pending correction follows them. */
  private final int width;

  /** The columns of S and then r, each over the root of n. */
  private final double[][] columns;

  private Dynamics dynamics;
  private double[] point;

  /**
   * A yearly value, with a row of slopes for each year.
   *
   * @param changes what {@link #propose} last found for each year
   */
  record Track(double[] values, double[][] slopes, double[] changes) {
    Track(int length, int width) {
      this(new double[length], Vectors.matrix(length, width + 1), new double[length]);
    }

    /**
     * Finds each year's change from a move of the parameters and a share of the correction, and
     * gives the largest.
     */
    double propose(double[] move) {
      double largest = 0;
      for (int t = 0; t < changes.length; t++) {
        double[] row = slopes[t];
        double change = 0;
        for (int j = 0; j < move.length; j++) {
          change += move[j] * row[j];
        }
        changes[t] = change;
        double size = Math.abs(change);
        largest = size <= largest ? largest : Math.max(size, largest);
      }
      return largest;
    }

    /** Takes the values that a track, perhaps this one, has proposed. */
    void take(Track from) {
      for (int t = 0; t < values.length; t++) {
        values[t] = from.values[t] + from.changes[t];
      }
    }

    void follow(Track from, double[] move) {
      from.propose(move);
      take(from);
    }

    /** Whether any entry of r is large enough to matter. */
    boolean needsCorrection() {
      for (double[] row : slopes) {
        if (Math.abs(row[row.length - 1]) >= SETTLED) {
          return true;
        }
      }
      return false;
    }
  }

  Shooting(AspicProblem problem, double[] logCatch, double[] point) {
    this.problem = problem;
    this.logCatch = logCatch;
    this.point = point;
    years = logCatch.length;
    width = problem.method().byEffort() ? point.length : Coordinates.SIZE;
    start = new Track(years + 1, width);
    mean = new Track(years, width);
    logF = new Track(years, width);
    columns = Vectors.matrix(width + 1, years + 1);
    dynamics = problem.coordinates().at(point);
  }

  Dynamics dynamics() {
    return dynamics;
  }

  int width() {
    return width;
  }

  /** Finds the path with no guess of it. The point may be moved. False if there is no path. */
  boolean solve(double[] trial, Bounds bounds) {
    moveTo(trial);
    if (problem.method().byEffort()) {
      return underEffort();
    }
    if (firstImpossibleYear() < years) {
      followIndices();
      for (int t = 0; t < years; t++) {
        logF.values[t] = Math.min(0, logCatch[t] - dynamics.logK() - start.values[t]);
      }
    }
    return settle(bounds, STEPS_FROM_A_GUESS);
  }

  /**
   * Guesses the path from the indices at the point's catchabilities. A gap keeps the last level.
   */
  private void followIndices() {
    double level = dynamics.x0();
    for (int t = 0; t <= years; t++) {
      int year = t;
      double seen =
          Vectors.mean(
              Vectors.of(
                  problem.series().size(),
                  i ->
                      year < years && problem.series().get(i).index().counts(year)
                          ? Elementary.log(problem.series().get(i).index().observed()[year])
                              - point[Coordinates.SIZE + i]
                          : Double.NaN));
      level = Double.isNaN(seen) ? level : (level + Math.min(0, seen - dynamics.logK())) / 2;
      start.values[t] = level;
    }
  }

  /** As {@link #solve}, from what the slopes of a nearby path predict. */
  boolean solveNear(Shooting near, double[] trial, Bounds bounds) {
    moveTo(trial);
    if (problem.method().byEffort()) {
      return underEffort();
    }
    double[] move = new double[width];
    for (int j = 0; j < width; j++) {
      move[j] = trial[j] - near.point[j];
    }
    start.follow(near.start, move);
    logF.follow(near.logF, move);
    return settle(bounds, STEPS_FROM_A_NEIGHBOUR);
  }

  private void moveTo(double[] trial) {
    point = trial;
    dynamics = problem.coordinates().at(trial);
  }

  /** Steps forward as far as the stock can give its catches, and says how many years that was. */
  int firstImpossibleYear() {
    start.values[0] = dynamics.x0();
    double highest = Elementary.log(problem.method().highestF());
    for (int t = 0; t < years; t++) {
      double share = logCatch[t] - dynamics.logK();
      double u = Math.min(share - start.values[t], highest - 1);
      for (int i = 0; ; i++) {
        YearStep step = dynamics.production().step(start.values[t], Elementary.exp(u));
        double slope = 1 + step.mean().perLogF();
        double change = closed(t) ? 0 : (share - u - step.mean().value()) / slope;
        u += change;
        if (i == STEPS_FOR_ONE_F || !(slope > LEAST_YIELD_SLOPE && u <= highest)) {
          return t;
        }
        if (Math.abs(change) < GUESSED) {
          logF.values[t] = u;
          start.values[t + 1] = step.end().value() + step.end().perLogF() * change;
          break;
        }
      }
    }
    return years;
  }

  private boolean closed(int t) {
    return logCatch[t] == Double.NEGATIVE_INFINITY;
  }

  /**
   * Repeats the correction, shortened so that nothing moves by more than a half, until it vanishes.
   */
  private boolean settle(Bounds bounds, int iterations) {
    for (int i = 0; i < iterations && linearise(); i++) {
      double[] move = correction(bounds);
      double largest = Math.max(start.propose(move), logF.propose(move));
      for (int j = 0; j < width; j++) {
        largest = Math.max(largest, Math.abs(move[j]));
      }
      if (!Double.isFinite(largest)) {
        return false;
      }
      if (2 * largest > 1) {
        for (int j = 0; j <= width; j++) {
          move[j] /= 2 * largest;
        }
        start.propose(move);
        logF.propose(move);
      }
      for (int j = 0; j < width; j++) {
        double moved = bounds.clamp(j, point[j] + move[j]);
        largest = moved == point[j] + move[j] ? largest : Math.max(largest, SETTLED);
        point[j] = moved;
      }
      start.take(start);
      logF.take(logF);
      moveTo(point);
      if (largest < SETTLED) {
        mean.follow(mean, move);
        return Vectors.max(logF.values) <= Elementary.log(problem.method().highestF());
      }
    }
    return false;
  }

  /** The step (dp, s) of the class comment, with s = 1 and parameters on a bound held. */
  private double[] correction(Bounds bounds) {
    double[] move = new double[width + 1];
    move[width] = 1;
    if (start.needsCorrection()) {
      Cholesky factor = factor(held(bounds));
      double[] pull = new double[width];
      for (int j = 0; j < width; j++) {
        pull[j] = Vectors.dot(columns[j], columns[width]);
      }
      factor.descend(pull, move);
    }
    return move;
  }

  private boolean[] held(Bounds bounds) {
    boolean[] held = new boolean[width];
    for (int i = 0; i < width; i++) {
      held[i] = bounds.touches(i, point[i]);
    }
    return held;
  }

  /** Fills the columns, and factors {@code I + S'S / n}. */
  private Cholesky factor(boolean[] held) {
    double scale = 1 / Math.sqrt(years);
    for (int j = 0; j <= width; j++) {
      double[] column = columns[j];
      for (int t = 0; t < column.length; t++) {
        column[t] = scale * start.slopes[t][j];
      }
    }
    return Cholesky.ofProducts(columns, 1, held);
  }

  /**
   * The gradient g as {@code L^-1 g}, where {@code L L' = I + S'S / n}. That is per unit of change
   * in the parameters and the path together. Convergence is judged on it, since across the valley
   * the last bit of a parameter can move g itself by more than any tolerance.
   */
  double[] perUnitOfPath(double[] gradient, Bounds bounds) {
    boolean[] held = held(bounds);
    double[] whitened = factor(held).forward(gradient);
    return Vectors.of(gradient.length, i -> i < width && !held[i] ? whitened[i] : gradient[i]);
  }

  /**
   * Fills S and r by the recursion of the class comment. False if some year cannot give its catch.
   */
  private boolean linearise() {
    System.arraycopy(dynamics.x0Per(), 0, start.slopes[0], 0, Coordinates.SIZE);
    start.slopes[0][width] = dynamics.x0() - start.values[0];
    for (int t = 0; t < years; t++) {
      YearStep step = dynamics.production().step(start.values[t], Elementary.exp(logF.values[t]));
      double slope = 1 + step.mean().perLogF();
      if (!(slope > LEAST_YIELD_SLOPE)) {
        return false;
      }
      double surplus = logF.values[t] + step.mean().value() + dynamics.logK() - logCatch[t];
      carry(step, t, closed(t) ? 0 : -1 / slope, closed(t) ? 0 : surplus);
      start.slopes[t + 1][width] += step.end().value() - start.values[t + 1];
    }
    return true;
  }

  /**
   * Carries the slopes from a year's start to its mean and its end. Those of F follow from the
   * catch, unless effort has set them.
   *
   * @param fPerSurplus {@code -1 / (1 + m_u)}
   * @param surplus c[t]
   */
  private void carry(YearStep step, int t, double fPerSurplus, double surplus) {
    Sloped average = step.mean();
    Sloped end = step.end();
    boolean byEffort = problem.method().byEffort();
    double[] inStart = start.slopes[t];
    double[] inMean = mean.slopes[t];
    double[] inEnd = start.slopes[t + 1];
    double[] inF = logF.slopes[t];
    double[] inK = dynamics.logKPer();
    double[] inR = dynamics.logRPer();
    double[] inP = dynamics.pPer();
    for (int j = 0; j < inStart.length; j++) {
      double meanAtFixedF = average.perX() * inStart[j];
      double endAtFixedF = end.perX() * inStart[j];
      if (j < Coordinates.SIZE) {
        meanAtFixedF += average.perLogR() * inR[j] + average.perP() * inP[j];
        endAtFixedF += end.perLogR() * inR[j] + end.perP() * inP[j];
      }
      double f = byEffort ? inF[j] : fPerSurplus * ((j < width ? inK[j] : surplus) + meanAtFixedF);
      inF[j] = f;
      inMean[j] = meanAtFixedF + average.perLogF() * f;
      inEnd[j] = endAtFixedF + end.perLogF() * f;
    }
    mean.values[t] = average.value();
  }

  /** With F the sum of each fleet's q times its effort, stepping forward is stable. */
  private boolean underEffort() {
    start.values[0] = dynamics.x0();
    System.arraycopy(dynamics.x0Per(), 0, start.slopes[0], 0, Coordinates.SIZE);
    for (int t = 0; t < years; t++) {
      double[] shares = logF.slopes[t];
      double f = 0;
      for (int j = Coordinates.SIZE; j < width; j++) {
        Optional<double[]> effort = problem.series().get(j - Coordinates.SIZE).effort();
        shares[j] = effort.isPresent() ? Elementary.exp(point[j]) * effort.get()[t] : 0;
        f += shares[j];
      }
      for (int j = Coordinates.SIZE; j < width && f > 0; j++) {
        shares[j] /= f;
      }
      YearStep step = dynamics.production().step(start.values[t], f);
      logF.values[t] = Elementary.log(f);
      start.values[t + 1] = step.end().value();
      carry(step, t, 0, 0);
    }
    return Double.isFinite(start.values[years]);
  }
}
