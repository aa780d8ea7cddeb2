package org.pandalus.model.ages;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.pandalus.model.Estimable;
import org.pandalus.model.FitException;
import org.pandalus.model.Index;
import org.pandalus.model.Optimum;
import org.pandalus.model.Range;
import org.pandalus.numeric.Bounds;
import org.pandalus.numeric.LeastSquares;
import org.pandalus.numeric.Minimum;
import org.pandalus.numeric.RandomStream;
import org.pandalus.numeric.Search;
import org.pandalus.numeric.Vectors;

/**
 * The search's point is the log of the recruits before the first year, steepness, the initial F, ln
 * R0 over those recruits, ln F in each year, and then each year's recruitment deviation. A closed
 * season has F = 0, and its term is fixed.
 *
 * @param indices the catch rate, and perhaps the recruit index
 */
record ProductionProblem(
    Dynamics dynamics,
    double[] catches,
    List<Index> indices,
    ProductionProblem.Spreads spreads,
    Range steepness,
    Range initialF)
    implements Estimable {
  static final int LEADING = 4;

  private static final double[] START_F = {0.5, 0.25, 1, 0.12, 1.5, 2};
  private static final double MOST_F = 10;
  private static final double WIDEST_RATIO = 100;
  private static final int FEWEST_YEARS = 5;

  /** The standard deviations of log catch, and of log recruits about their curve. */
  record Spreads(double catches, double recruitment) {}

  int years() {
    return catches.length;
  }

  Dynamics.Drivers drivers(double[] point) {
    return new Dynamics.Drivers(
        FastMath.exp(point[0]),
        FastMath.exp(point[0] + point[3]),
        point[1],
        point[2],
        Vectors.of(years(), t -> catches[t] > 0 ? FastMath.exp(point[LEADING + t]) : 0),
        Arrays.copyOfRange(point, LEADING + years(), point.length));
  }

  /** A stock whose mean exploitable biomass gives the mean catch at about this F. */
  private double[] start(double f) {
    double[] point = new double[LEADING + 2 * years()];
    point[1] = steepness.startOr(0.8);
    point[2] = initialF.startOr(f / 2);
    for (int t = 0; t < years(); t++) {
      point[LEADING + t] =
          catches[t] > 0 ? FastMath.log(f * catches[t] / Vectors.mean(catches)) : 0;
    }
    point[0] =
        FastMath.log(
            Vectors.mean(catches)
                / f
                / Vectors.mean(dynamics.exploitable(dynamics.project(drivers(point)))));
    return point;
  }

  private Bounds bounds() {
    Bounds bounds = Bounds.none(LEADING + 2 * years());
    bounds.lower()[1] = steepness.min();
    bounds.upper()[1] = steepness.max();
    bounds.lower()[2] = initialF.min();
    bounds.upper()[2] = initialF.max();
    bounds.lower()[3] = -FastMath.log(WIDEST_RATIO);
    bounds.upper()[3] = FastMath.log(WIDEST_RATIO);
    for (int t = 0; t < years(); t++) {
      bounds.upper()[LEADING + t] = FastMath.log(MOST_F);
      bounds.lower()[LEADING + t] = FastMath.log(1e-3 * catches[t] / Vectors.max(catches));
      bounds = catches[t] > 0 ? bounds : bounds.fixing(LEADING + t, 0);
      bounds = spreads.recruitment > 0 ? bounds : bounds.fixing(LEADING + years() + t, 0);
    }
    return bounds;
  }

  private Minimum minimise(double[] start) {
    return LeastSquares.minimise(
        point -> ProductionState.at(this, point).residuals(), start, bounds());
  }

  @Override
  public Optimum fit(RandomStream random) {
    return optimum(
        Search.from(Arrays.stream(START_F).mapToObj(this::start).toList(), this::minimise));
  }

  @Override
  public Optimum fitFrom(double[] start) {
    return optimum(Search.of(minimise(start)));
  }

  private Optimum optimum(Search search) {
    FitException.throwIfUndefined(
        search,
        "The stock has no spawners, or nothing to catch. Check its maturity, weights and"
            + " selectivity.");
    return new ProductionFit(this, search, ProductionState.at(this, search.best().point()));
  }

  @Override
  public Estimable withIndices(List<double[]> observed) {
    return new ProductionProblem(
        dynamics,
        catches,
        IntStream.range(0, indices.size())
            .mapToObj(i -> indices.get(i).with(observed.get(i)))
            .toList(),
        spreads,
        steepness,
        initialF);
  }

  @Override
  public int mostPeels() {
    return years() - FEWEST_YEARS;
  }

  @Override
  public Estimable peel(int years) {
    return new ProductionProblem(
        dynamics,
        Arrays.copyOf(catches, years() - years),
        indices.stream().map(index -> index.peel(years)).toList(),
        spreads,
        steepness,
        initialF);
  }

  @Override
  public List<String> parameters() {
    return List.of("steepness", "initial-f", "natural-mortality");
  }

  @Override
  public Estimable fixing(String parameter, double value) {
    Dynamics changed =
        parameter.equals("natural-mortality")
            ? new Dynamics(
                dynamics.life().withMeanMortality(value),
                dynamics.selectivity(),
                dynamics.catchWeight())
            : dynamics;
    return new ProductionProblem(
        changed,
        catches,
        indices,
        spreads,
        parameter.equals("steepness") ? Range.fixed(value) : steepness,
        parameter.equals("initial-f") ? Range.fixed(value) : initialF);
  }
}
