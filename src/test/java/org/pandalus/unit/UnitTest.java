package org.pandalus.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class UnitTest {
  @Test
  void convertsMassesCountsAndRatios() {
    assertThat(Unit.of("Tonnes").convert(9000, Unit.of("kt"))).isEqualTo(9);
    assertThat(Unit.of("thousands").convert(2500, Unit.MILLION)).isEqualTo(2.5);
    assertThat(Unit.NONE.convert(0.25, Unit.PERCENT)).isEqualTo(25);
    assertThat(Unit.of("lbs per hour").convert(100, Unit.of("kg/h")))
        .isCloseTo(45.359237, withinPercentage(1e-10));
    assertThat(Unit.of("USD/lb").convert(0.45359237, Unit.of("USD/kg")))
        .isCloseTo(1, withinPercentage(1e-10));
  }

  @Test
  void hasOneSpelling() {
    assertThat(Unit.of("per year")).isEqualTo(Unit.PER_YEAR).hasToString("1/yr");
  }

  @Test
  void refusesAnotherDimension() {
    assertThatIllegalArgumentException().isThrownBy(() -> Unit.TONNE.convert(1, Unit.MILLION));
  }

  @Property(seed = "1")
  void thereAndBackChangesNothing(@ForAll @DoubleRange(min = 0.01, max = 1e9) double value) {
    Unit pound = Unit.of("lb");
    assertThat(Unit.TONNE.convert(pound.convert(value, Unit.TONNE), pound))
        .isCloseTo(value, withinPercentage(1e-12));
  }
}
