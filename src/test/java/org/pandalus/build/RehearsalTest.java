package org.pandalus.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A build awaits no rehearsal, so only these tests would see one fail. */
class RehearsalTest {
  @ParameterizedTest
  @EnumSource(Format.class)
  void writesTheScrapInEachFormat(Format format) {
    assertThat(Rehearsal.write(Rehearsal.scrap(), format)).isNotEmpty();
  }

  @Test
  void theScrapHasALinkMathematicsAndATable() {
    assertThat(new String(Rehearsal.write(Rehearsal.scrap(), Format.HTML), UTF_8))
        .contains("href=\"#sec", "class=\"math\"", "<table");
  }
}
