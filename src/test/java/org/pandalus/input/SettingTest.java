package org.pandalus.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pandalus.Fixtures;
import org.pandalus.build.Assessment;

class SettingTest {
  private static final String RUN =
      "data: {d: {file: d.csv}}\nruns:\n  a:\n    model: combine\n    columns: {x: {from: d}}\n";

  private static void read(String yaml) {
    Assessment.read(Fixtures.sources(yaml, "d.csv", "year,x\n2001,1\n"));
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of(
            RUN.replace("columns", "colums"),
            "assessment.yaml:5:5: 'colums' is not a key of 'a'. Write 'columns' if"),
        Arguments.of(
            RUN.replace("combine", "combin"),
            "assessment.yaml:4:12: 'combin' is not a choice for 'model'. Write 'combine'"),
        Arguments.of(
            RUN + "sead: 1", "6:1: 'sead' is not a key of 'assessment.yaml'. Write 'seed'"),
        Arguments.of(RUN + "    model: csa", "6:5: 'model' is given twice, first on line 4"),
        Arguments.of(RUN.replace("    model", "\tmodel"), "4:1: this is not valid YAML"),
        Arguments.of(RUN.replace("from: d", "from: d, times: 0,5"), "write numbers without commas"),
        Arguments.of(RUN.replace("d.csv", "../d.csv"), "not a file within the assessment's folder"),
        Arguments.of(RUN.replace("d.csv", "e.csv"), "1:18: there is no file 'e.csv'"),
        Arguments.of(RUN + "format: 2\ntitle: x", "format 2 is newer than this version reads"),
        Arguments.of(RUN + "seed: " + "[".repeat(1000), "limit of 20 levels"),
        Arguments.of(RUN + "a: &a 1\nb: [" + "*a,".repeat(60) + "]", "limit of 50 aliases"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void namesTheLineAndTheRemedy(String yaml, String message) {
    assertThatThrownBy(() -> read(yaml))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void listsEveryFaultAtOnce() {
    assertThatThrownBy(
            () -> read(RUN.replace("columns", "colums").replace("file", "flie") + "sead: 1"))
        .hasMessageContainingAll("'colums'", "'flie'", "'sead'");
  }

  @Test
  void leavesTextAsItWasTyped() {
    Setting root = Setting.parse("y", "{country: NO, version: 1.10, code: 010}");
    assertThat(Stream.of("country", "version", "code").map(key -> root.get(key).text()))
        .containsExactly("NO", "1.10", "010");
    assertThat(root.get("code").number()).isEqualTo(10);
  }

  @Test
  void readsNoBreakSpacesInAnIndentAndAfterAKeyAsSpaces() {
    assertThat(Setting.parse("y", "a:\n\u00a0\u00a0b:\u00a0c\u00a0d").get("a").get("b").text())
        .isEqualTo("c\u00a0d");
  }

  @Property(tries = 300, seed = "1")
  void readsBackAnyTextThatItWrites(@ForAll String text) {
    String padded = "<" + text + ">";
    assertThat(Setting.parse("y", "key: " + YamlWriter.scalar(padded)).get("key").text())
        .isEqualTo(padded);
  }
}
