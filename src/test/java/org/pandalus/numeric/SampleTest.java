package org.pandalus.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SampleTest {
  private static final double[] ODD = {
    -0.0, 0, Double.MIN_VALUE, 1e300, -Double.MAX_VALUE, Double.POSITIVE_INFINITY
  };

  /** With 2^k + 1 values, each quantile at a multiple of 2^-k is exactly an order statistic. */
  @Property(tries = 300, seed = "7")
  void ordersValuesAsJavaSortsThem(
      @ForAll long seed,
      @ForAll @IntRange(max = 9) int power,
      @ForAll @IntRange(max = 6) int oddKinds,
      @ForAll boolean tied) {
    RandomStream random = RandomStream.of(seed, "sample");
    int gaps = 1 << power;
    double[] values =
        Vectors.of(gaps + 1, i -> tied ? random.nextInt(5) : Math.exp(3 * random.normal()) - 1);
    for (int i = 0; i < oddKinds; i++) {
      values[random.nextInt(values.length)] = ODD[i];
    }
    double[] withMissing = Arrays.copyOf(values, values.length + 1);
    withMissing[values.length] = Double.NaN;
    Sample sample = new Sample(withMissing);
    Arrays.sort(values);
    assertThat(Vectors.of(gaps + 1, i -> sample.quantile((double) i / gaps))).isEqualTo(values);
  }
}
