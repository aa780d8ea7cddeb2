package org.pandalus.model.ages;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.pandalus.model.Computed;
import org.pandalus.model.Index;
import org.pandalus.model.Optimum;
import org.pandalus.numeric.Search;
import org.pandalus.result.Note;
import org.pandalus.result.Value;
import org.pandalus.result.Values;
import org.pandalus.unit.Unit;

/** A tuned cohort analysis. */
record AdaptFit(AdaptProblem problem, Search search, Population stock, List<ScaledIndex> indices)
    implements Optimum {
  private boolean byMultiplier() {
    return problem.setup().terminal() instanceof TerminalF.Multiplier;
  }

  @Override
  public String parameterName(int index) {
    return byMultiplier()
        ? "the terminal multiplier"
        : "the last F at age " + (problem.setup().cohorts().catches().ages().first() + index);
  }

  @Override
  public List<Value> estimates() {
    Values values = stock.estimates();
    return (byMultiplier()
            ? values.add("terminal_f", FastMath.exp(search.best().point()[0]), Unit.PER_YEAR)
            : values)
        .list();
  }

  @Override
  public List<Value> values() {
    return problem
        .setup()
        .details(stock)
        .addAll(estimates())
        .addAll(ScaledIndex.catchabilities(indices))
        .list();
  }

  @Override
  public List<Note> notes() {
    List<String> lone =
        problem.indices().stream().filter(index -> index.count() == 1).map(Index::name).toList();
    return Stream.concat(
            problem.setup().notes().stream(),
            Computed.listing(
                Note.Level.INFO,
                "An index with one observation sets its own q and nothing else",
                lone)
                .stream())
        .toList();
  }

  @Override
  public List<double[]> fitted() {
    return indices.stream().map(ScaledIndex::fitted).toList();
  }

  @Override
  public int parameterCount() {
    return problem.parameterCount();
  }

  @Override
  public Map<String, Double> components() {
    return ScaledIndex.components(indices);
  }
}
