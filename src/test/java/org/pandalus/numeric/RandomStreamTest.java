package org.pandalus.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;

class RandomStreamTest {
  @Test
  void followsTheJdksSplitMix() {
    RandomStream ours = new RandomStream(42);
    SplittableRandom theirs = new SplittableRandom(42);
    for (int i = 0; i < 10; i++) {
      assertThat(ours.nextLong()).isEqualTo(theirs.nextLong());
    }
  }

  @Test
  void childrenDependOnThePathAlone() {
    RandomStream used = RandomStream.of(1, "csa");
    used.normal();
    double first = RandomStream.of(1, "csa").child(3).uniform();
    assertThat(used.child(3).uniform()).isEqualTo(first);
    assertThat(used.child(4).uniform()).isNotEqualTo(first);
    assertThat(RandomStream.of(2, "csa").child(3).uniform()).isNotEqualTo(first);
    assertThat(RandomStream.of(1, "aspic").child(3).uniform()).isNotEqualTo(first);
  }

  @Test
  void firstDrawsOfSiblingsAreStandardNormal() {
    RandomStream parent = RandomStream.of(7, "trials");
    DescriptiveStatistics draws = new DescriptiveStatistics();
    for (int i = 0; i < 40_000; i++) {
      draws.addValue(parent.child(i).normal());
    }
    assertThat(draws.getMean()).isCloseTo(0, within(0.02));
    assertThat(draws.getVariance()).isCloseTo(1, within(0.03));
    assertThat(draws.getKurtosis()).isCloseTo(0, within(0.1));
  }
}
