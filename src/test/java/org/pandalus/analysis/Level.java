package org.pandalus.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.pandalus.model.Estimable;
import org.pandalus.model.FitException;
import org.pandalus.model.Index;
import org.pandalus.model.Optimum;
import org.pandalus.numeric.Bounds;
import org.pandalus.numeric.LeastSquares;
import org.pandalus.numeric.RandomStream;
import org.pandalus.numeric.Search;
import org.pandalus.numeric.Vectors;
import org.pandalus.result.Note;
import org.pandalus.result.Value;
import org.pandalus.result.Values;
import org.pandalus.unit.Unit;

/**
 * The smallest model, a constant biomass, whose analyses have closed forms.
 *
 * @param fixed its level, or NaN
 * @param fewestYears below which its fit fails
 */
record Level(double[] observed, double fixed, int fewestYears) implements Estimable {
  @Override
  public Optimum fit(RandomStream random) {
    return fitFrom(new double[] {1});
  }

  @Override
  public Optimum fitFrom(double[] start) {
    if (observed.length < fewestYears) {
      throw new FitException("Too short.");
    }
    Bounds bounds =
        Double.isNaN(fixed) ? Bounds.none(1) : Bounds.none(1).fixing(0, Math.log(fixed));
    return new Fitted(
        this,
        Search.of(
            LeastSquares.minimise(
                point -> Vectors.map(Vectors.present(observed), one -> Math.log(one) - point[0]),
                start,
                bounds)));
  }

  @Override
  public List<Index> indices() {
    return List.of(Index.of("survey", 2000, observed, Unit.NONE));
  }

  @Override
  public Estimable withIndices(List<double[]> other) {
    return new Level(other.get(0), fixed, fewestYears);
  }

  @Override
  public int mostPeels() {
    return observed.length - 2;
  }

  @Override
  public Estimable peel(int years) {
    return new Level(Arrays.copyOf(observed, observed.length - years), fixed, fewestYears);
  }

  @Override
  public List<String> parameters() {
    return List.of("level");
  }

  @Override
  public Estimable fixing(String parameter, double value) {
    return new Level(observed, value, fewestYears);
  }

  private record Fitted(Level problem, Search search) implements Optimum {
    @Override
    public String parameterName(int index) {
      return "level";
    }

    @Override
    public List<Value> estimates() {
      return new Values().addYearly("biomass", 2000, fitted().get(0), Unit.TONNE).list();
    }

    @Override
    public List<Value> values() {
      return estimates();
    }

    @Override
    public List<Note> notes() {
      return List.of();
    }

    @Override
    public List<double[]> fitted() {
      return List.of(Vectors.filled(problem.observed.length, Math.exp(search.best().point()[0])));
    }

    @Override
    public int parameterCount() {
      return 1;
    }

    @Override
    public Map<String, Double> components() {
      return Map.of("survey", search.best().value());
    }
  }
}
