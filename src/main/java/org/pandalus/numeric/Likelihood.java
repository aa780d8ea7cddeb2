package org.pandalus.numeric;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A negative log likelihood, stated once as named parts. The priors are added to it.
 *
 * @param parts of the objective at a point, already weighted, in a fixed order
 */
public record Likelihood(Parameters parameters, Function<Term, Map<String, Term>> parts)
    implements Differentiable {

  private Map<String, Term> withPriors(Term point) {
    Map<String, Term> all = new LinkedHashMap<>(parts.apply(point));
    List<Term> priors = parameters.priors(point);
    if (!priors.isEmpty()) {
      all.merge("priors", Term.join(priors).sum(), Term::plus);
    }
    return all;
  }

  private Term total(Term point) {
    return Term.join(List.copyOf(withPriors(point).values())).sum();
  }

  /** The value alone, with nothing taped. */
  public double valueAt(double[] point) {
    return total(Term.of(point)).value();
  }

  @Override
  public double valueAt(double[] point, double[] gradient) {
    return Term.differentiate(this::total).valueAt(point, gradient);
  }

  public Map<String, Double> components(double[] point) {
    Map<String, Double> values = new LinkedHashMap<>();
    withPriors(Term.of(point)).forEach((name, part) -> values.put(name, part.value()));
    return values;
  }

  /** One search, with every estimated parameter free. */
  public Minimum minimise(double[] start) {
    return QuasiNewton.minimise(this, start, parameters.bounds());
  }

  /** Frees the parameters phase by phase, each search starting where the last one stopped. */
  public Minimum minimiseInPhases(double[] start) {
    int[] phases =
        IntStream.range(0, parameters.size())
            .mapToObj(parameters::get)
            .filter(one -> !one.isFixed())
            .mapToInt(Parameter::phase)
            .sorted()
            .distinct()
            .toArray();
    double[] point = parameters.bounds().clamp(start);
    for (int stage = 0; stage < phases.length - 1; stage++) {
      Bounds bounds = parameters.bounds();
      for (int i = 0; i < point.length; i++) {
        bounds = parameters.get(i).phase() > phases[stage] ? bounds.fixing(i, point[i]) : bounds;
      }
      point = QuasiNewton.approach(this, point, bounds).point();
    }
    return minimise(point);
  }
}
