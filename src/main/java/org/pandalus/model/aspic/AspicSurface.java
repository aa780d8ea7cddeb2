package org.pandalus.model.aspic;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.pandalus.model.Index;
import org.pandalus.model.aspic.Series.Timing;
import org.pandalus.numeric.Bounds;
import org.pandalus.numeric.Cholesky;
import org.pandalus.numeric.Elementary;
import org.pandalus.numeric.Minimum;
import org.pandalus.numeric.Newton;
import org.pandalus.numeric.Surface;
import org.pandalus.numeric.Vectors;

/** The objective over the {@link Coordinates} and each series' ln q, with Gauss-Newton steps. */
final class AspicSurface implements Surface {
  private static final int ITERATIONS = 150;

  /** An absolute value is {@code sqrt(e^2 + c^2)}, with its corner c made sharper in turn. */
  private static final double[] CORNERS = {1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6};

  /**
   * The weights of the barrier {@code -ln(1 - F / Fmax)}, made lighter in turn (Fiacco and
   * McCormick 1968).
   */
  private static final double[] BARRIERS = {1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7};

  /** A move that is only rounding. */
  private static final double NO_STEP = 1e-12;

  private final AspicProblem problem;
  private final Bounds bounds;
  private final double[][] logObserved;
  private final double[][] residuals;

  /** For each series, the years that bear on the fit. */
  private final int[][] counted;

  /** By parameter and term: the Gauss-Newton Hessian is the inner products of these. */
  private final double[][] columns;

  private final double[] slopes;
  private Shooting tried;
  private Shooting adopted;
  private boolean anyAdopted;
  private double corner;
  private double barrier;
  private int terms;

  /** Where a search stopped, and the stock's path there. */
  record Outcome(Minimum minimum, Shooting path) {}

  AspicSurface(AspicProblem problem, double[] start, boolean fenced) {
    this.problem = problem;
    bounds = problem.bounds();
    int count = problem.series().size();
    logObserved = new double[count][];
    residuals = new double[count][];
    counted = new int[count][];
    for (int i = 0; i < count; i++) {
      Index index = problem.series().get(i).index();
      logObserved[i] = Vectors.map(index.observed(), Elementary::log);
      residuals[i] = new double[logObserved[i].length];
      counted[i] = index.counted();
    }
    columns =
        Vectors.matrix(start.length, problem.observations() + 1 + (fenced ? problem.years() : 0));
    slopes = new double[start.length];
    double[] logCatch = Vectors.map(problem.catches(), Elementary::log);
    tried = new Shooting(problem, logCatch, start);
    adopted = new Shooting(problem, logCatch, start);
  }

  static Outcome minimise(AspicProblem problem, double[] start) {
    AspicSurface surface = new AspicSurface(problem, start, false);
    Minimum reached = Minimum.undefined(start, surface.bounds);
    for (double corner : problem.method().absolute() ? CORNERS : new double[] {0}) {
      surface.corner = corner;
      reached = Newton.minimise(surface, reached.point(), surface.bounds, ITERATIONS);
    }
    return new Outcome(reached, surface.adopted);
  }

  /**
   * A search that can follow the edge at which the stock only just gives its catches, where a plain
   * one stalls.
   */
  static Outcome minimiseAlongEdge(AspicProblem problem, double[] start) {
    AspicSurface surface = new AspicSurface(problem, start, true);
    Minimum reached = Minimum.undefined(start, surface.bounds);
    boolean stuck = false;
    for (int i = 0; i < BARRIERS.length; i++) {
      // Where no step was possible, a lighter barrier only changes the value.
      if (stuck && i < BARRIERS.length - 1) {
        continue;
      }
      double[] from = reached.point().clone();
      surface.barrier = BARRIERS[i];
      surface.corner = problem.method().absolute() ? CORNERS[Math.min(i, CORNERS.length - 1)] : 0;
      reached = Newton.minimise(surface, reached.point(), surface.bounds, ITERATIONS);
      stuck =
          i > 0 && !reached.converged() && MathArrays.distanceInf(from, reached.point()) < NO_STEP;
    }
    return new Outcome(reached, surface.adopted);
  }

  private double shareOfHighestF(Shooting path, int t) {
    return Elementary.exp(path.logF.values()[t]) / problem.method().highestF();
  }

  static Shooting.Track track(Shooting path, Timing timing) {
    return timing == Timing.MEAN ? path.mean : path.start;
  }

  static int lag(Timing timing) {
    return timing == Timing.END ? 1 : 0;
  }

  @Override
  public double valueAt(double[] point) {
    if (!(anyAdopted ? tried.solveNear(adopted, point, bounds) : tried.solve(point, bounds))) {
      return Double.POSITIVE_INFINITY;
    }
    double excess = Math.max(0, tried.dynamics().x0());
    double sum = problem.method().penalty() * excess * excess;
    for (int i = 0; i < logObserved.length; i++) {
      Series series = problem.series().get(i);
      double[] path = track(tried, series.timing()).values();
      double[] weights = series.index().weights();
      int lag = lag(series.timing());
      double level = point[Coordinates.SIZE + i] + tried.dynamics().logK();
      for (int t : counted[i]) {
        double e = level + path[t + lag] - logObserved[i][t];
        residuals[i][t] = e;
        sum += weights[t] * (corner == 0 ? e * e : Math.sqrt(e * e + corner * corner));
      }
    }
    for (int t = 0; barrier > 0 && t < problem.years(); t++) {
      sum -= barrier * FastMath.log1p(-shareOfHighestF(tried, t));
    }
    return sum;
  }

  @Override
  public void accept(double[] gradient) {
    Shooting spare = adopted;
    adopted = tried;
    tried = spare;
    anyAdopted = true;
    Arrays.fill(slopes, 0);
    terms = 0;
    double[] row = Arrays.copyOf(adopted.dynamics().x0Per(), slopes.length);
    double penalty = adopted.dynamics().x0() > 0 ? 2 * problem.method().penalty() : 0;
    add(row, penalty * adopted.dynamics().x0(), penalty);
    double[] inK = adopted.dynamics().logKPer();
    int width = adopted.width();
    for (int i = 0; i < logObserved.length; i++) {
      Series series = problem.series().get(i);
      double[][] pathSlopes = track(adopted, series.timing()).slopes();
      double[] weights = series.index().weights();
      int lag = lag(series.timing());
      for (int t : counted[i]) {
        double[] source = pathSlopes[t + lag];
        for (int j = 0; j < row.length; j++) {
          row[j] = j < Coordinates.SIZE ? source[j] + inK[j] : j < width ? source[j] : 0;
        }
        row[Coordinates.SIZE + i] += 1;
        addResidual(row, residuals[i][t], weights[t]);
      }
    }
    for (int t = 0; barrier > 0 && t < problem.years(); t++) {
      double share = shareOfHighestF(adopted, t);
      double first = barrier * share / (1 - share);
      Arrays.fill(row, 0);
      System.arraycopy(adopted.logF.slopes()[t], 0, row, 0, width);
      add(row, first, first / (1 - share));
    }
    System.arraycopy(slopes, 0, gradient, 0, slopes.length);
  }

  private void addResidual(double[] row, double e, double weight) {
    if (corner == 0) {
      add(row, 2 * weight * e, 2 * weight);
    } else {
      double size = Math.sqrt(e * e + corner * corner);
      add(row, weight * e / size, weight * corner * corner / (size * size * size));
    }
  }

  /** Adds a term with these first two derivatives in a residual that has this row of slopes. */
  private void add(double[] row, double first, double second) {
    double root = Math.sqrt(second);
    for (int i = 0; i < row.length; i++) {
      slopes[i] += first * row[i];
      columns[i][terms] = root * row[i];
    }
    terms++;
  }

  @Override
  public double[] judged(double[] gradient) {
    return adopted.perUnitOfPath(gradient, bounds);
  }

  @Override
  public boolean step(double damping, boolean[] held, double[] step) {
    return Cholesky.ofProducts(columns, damping, held).descend(slopes, step);
  }
}
