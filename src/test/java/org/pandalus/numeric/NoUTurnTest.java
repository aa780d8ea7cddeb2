package org.pandalus.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NoUTurnTest {
  private static List<NoUTurn.Chain> sample(Differentiable density, Bounds bounds) {
    NoUTurn sampler = NoUTurn.of(density, Vectors.filled(bounds.size(), 0.5), bounds).orElseThrow();
    return IntStream.range(0, 4)
        .mapToObj(i -> sampler.run(300, 4000, 0.9, RandomStream.of(8, "chain").child(i)))
        .toList();
  }

  private static double[] draws(List<NoUTurn.Chain> chains, int index) {
    return chains.stream()
        .flatMap(chain -> chain.points().stream())
        .mapToDouble(point -> point[index])
        .toArray();
  }

  @Test
  void recoversACorrelatedNormal() {
    Differentiable density =
        Term.differentiate(
            p -> {
              Term x = p.at(0).plus(-1).times(1 / 2.0);
              Term y = p.at(1).plus(3).times(1 / 0.1);
              return x.square()
                  .plus(y.square())
                  .minus(x.times(y).times(2 * 0.9))
                  .times(0.5 / (1 - 0.81));
            });
    List<NoUTurn.Chain> chains = sample(density, Bounds.none(2));
    assertThat(new Sample(draws(chains, 0)).mean()).isCloseTo(1, within(0.06));
    assertThat(new Sample(draws(chains, 0)).standardDeviation()).isCloseTo(2, within(0.06));
    assertThat(new Sample(draws(chains, 1)).standardDeviation()).isCloseTo(0.1, within(0.003));
    assertThat(Sample.correlation(draws(chains, 0), draws(chains, 1))).isCloseTo(0.9, within(0.01));
    assertThat(chains).allMatch(chain -> chain.divergences() == 0);
  }

  /** A gamma of shape 3, and a density of 2x between bounds of 0 and 1. */
  @Test
  void recoversSkewedAndBoundedDensities() {
    Differentiable density =
        Term.differentiate(p -> p.at(0).minus(p.at(0).log().times(2)).minus(p.at(1).log()));
    List<NoUTurn.Chain> chains =
        sample(density, new Bounds(new double[2], new double[] {Double.POSITIVE_INFINITY, 1}));
    double[] gamma = draws(chains, 0);
    assertThat(Vectors.mean(gamma)).isCloseTo(3, within(0.08));
    assertThat(new Sample(gamma).standardDeviation()).isCloseTo(Math.sqrt(3), within(0.08));
    assertThat(Vectors.mean(Vectors.map(gamma, x -> Math.pow(x - 3, 3)))).isCloseTo(6, within(1.2));
    assertThat(Vectors.mean(draws(chains, 1))).isCloseTo(2.0 / 3, within(0.01));
  }

  @Test
  void countsDivergencesInAFunnel() {
    Differentiable funnel =
        Term.differentiate(
            p ->
                p.at(0)
                    .square()
                    .times(1 / 18.0)
                    .plus(p.at(1).square().times(p.at(0).times(-2).exp()).times(0.5))
                    .plus(p.at(0)));
    NoUTurn sampler = NoUTurn.of(funnel, new double[] {-9, 0}, Bounds.none(2)).orElseThrow();
    assertThat(sampler.run(50, 200, 0.6, RandomStream.of(8, "funnel")).divergences()).isPositive();
  }

  /** An autoregression of 0.6 is worth a quarter of its draws. */
  @Test
  void measuresMixing() {
    RandomStream random = RandomStream.of(9, "mixing");
    double[][] chains = new double[4][10_000];
    for (double[] chain : chains) {
      for (int i = 1; i < chain.length; i++) {
        chain[i] = 0.6 * chain[i - 1] + 0.8 * random.normal();
      }
    }
    Mixing mixed = Mixing.of(List.of(chains));
    assertThat(mixed.effectiveSize()).isCloseTo(10_000, within(1000.0));
    assertThat(mixed.rHat()).isCloseTo(1, within(0.002));
    Mixing apart = Mixing.of(List.of(chains[0], Vectors.map(chains[1], x -> x + 2)));
    assertThat(apart.rHat()).isCloseTo(Math.sqrt(1 + 4.0 / 3), within(0.05));
  }
}
