package org.pandalus.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.BinaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.distribution.CauchyDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.pandalus.model.Runs;

class TermTest {
  private static final List<BinaryOperator<Term>> OPERATIONS =
      List.of(
          Term::plus,
          Term::minus,
          Term::times,
          Term::over,
          Term::pow,
          (a, b) -> a.plus(2).times(-3).negate().complement(),
          (a, b) -> a.square(),
          (a, b) -> a.exp(),
          (a, b) -> a.log(),
          (a, b) -> a.sqrt(),
          (a, b) -> a.minus(b).abs(),
          (a, b) -> a.minus(b).positivePart(),
          (a, b) -> a.minus(b).logistic(),
          (a, b) -> a.minus(b).normalTail(),
          (a, b) -> a.sum(),
          (a, b) -> a.shares(),
          (a, b) -> a.max(),
          (a, b) -> a.at(0, 0),
          (a, b) -> Term.join(List.of(a, Term.of(1), b)),
          (a, b) -> Term.join(List.of(a.sum(), b.sum())).addedAt(new int[] {2, 2}, 3),
          (a, b) ->
              Term.join(List.of(a.sum(), b.max()))
                  .through(Term.join(List.of(b.sum(), a.max(), Term.of(2), b.at(0)))));

  @Property(tries = 20, seed = "6")
  void differentiatesEveryOperation(@ForAll long seed) {
    RandomStream random = RandomStream.of(seed, "term");
    double[] point = Vectors.of(6, i -> random.uniform(0.3, 3));
    for (BinaryOperator<Term> operation : OPERATIONS) {
      Runs.assertGradient(
          Term.differentiate(x -> mixed(operation.apply(x.at(0, 1, 2), x.at(3, 4, 5)))), point);
      Runs.assertGradient(
          Term.differentiate(x -> mixed(operation.apply(x.at(0), x.at(3, 4, 5)))), point);
      Runs.assertGradient(
          Term.differentiate(x -> mixed(operation.apply(x.at(0, 1, 2), x.at(3)))), point);
      Runs.assertGradient(
          Term.differentiate(x -> mixed(operation.apply(Term.of(0.5, 1, 2), x.at(3, 4, 5)))),
          point);
    }
    for (Density density : Density.values()) {
      Runs.assertGradient(
          Term.differentiate(x -> density.cost(x.at(0, 1), x.at(2, 3), x.at(4))), point);
    }
  }

  private static Term mixed(Term term) {
    return term.times(Term.of(Vectors.of(term.size(), i -> 1 + i))).sum();
  }

  @Test
  void multipliesARowByAMatrix() {
    assertThat(Term.of(1, 10).through(Term.of(1, 2, 3, 4)).values()).containsExactly(31, 42);
  }

  @Property(seed = "7")
  void givesTheNormalTail(@ForAll @DoubleRange(min = -11.9, max = 11.9) double z) {
    double expected = Erf.erfc(z / Math.sqrt(2)) / 2;
    assertThat(Normal.tail(z)).isCloseTo(expected, within(1e-12 * expected));
  }

  @Test
  void costsAsTheDistributionsOfCommonsMathDo() {
    double z = Math.log(3.0 / 2) / 0.4;
    double normal = -new NormalDistribution(Math.log(2), 0.4).logDensity(Math.log(3));
    double[] expected = {
      -Math.log(Math.exp(-normal) + 0.01 / (0.4 * Math.sqrt(2 * Math.PI))),
      -Math.log(new TDistribution(4).density(z) / 0.4),
      normal,
      -new LogNormalDistribution(Math.log(2), 0.4).logDensity(3),
      normal,
      -new NormalDistribution(2, 0.4).logDensity(3),
      -new CauchyDistribution(2, 0.675 * 0.4).logDensity(3)
    };
    Runs.assertNear(
        Vectors.of(7, i -> Density.values()[i].cost(Term.of(3), Term.of(2), Term.of(0.4)).value()),
        expected,
        1e-12);
  }
}
