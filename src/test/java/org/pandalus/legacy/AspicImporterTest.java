package org.pandalus.legacy;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pandalus.Fixtures;
import org.pandalus.input.InputException;
import org.pandalus.model.Runs;
import org.pandalus.numeric.RandomStream;
import org.pandalus.result.RunResult;

class AspicImporterTest {
  private static final String BLOCKS =
      """
      'Trawl: "big" boats'
      CC
      2001 9.5 100
      2002 8.8 220
      2003 7.1 260
      2004 5.9 240
      2005 -1 150
      2006 5.2 0
      2007 6.6 60
      2008 7.3 80
      "Acoustic"
      B2
      2001 -9999
      2002 760
      2003 -9999
      2004 520
      2005 -9999
      2006 600
      2007 -9999
      2008 770
      """;

  private static final String VERSION_5 =
      """
      FIT  ## mode
      "*A simulated stock"
      LOGISTIC YLD SSE
      2
      0 50
      0 20000
      1d-8
      3d-8 8
      1d-4 24
      8d0
      0
      2
      2*1d0
      1
      120
      1000
      0.01, 1
      0 1 1 1 0
      10 1000
      100 10000
      42
      8
      """
          + BLOCKS;

  private static final String VERSION_7 =
      """
      ASPIC-V7
      # a comment
      "A simulated stock"
      FIT 2 0
      LOGISTIC YLD SSE
      8 2
      0 30000
      1e-8 3e-8 1e-4
      8 6 24
      42
      B1K 1 0 0.1 2 penalty 0
      MSY 120 1 10 1000
      Fmsy 0.2 1 0.01 2
      q 0.01 1 1 1e-5 1
      q 1 0 1 1e-5 1
      DATA
      """
          + BLOCKS;

  @TempDir Path folder;

  private Map<String, String> convert(String text) throws IOException {
    return Importers.convert(Files.writeString(folder.resolve("stock.inp"), text));
  }

  private RunResult fit(String text) throws IOException {
    Map<String, String> files = convert(text);
    return Fixtures.lastRun(files.get("assessment.yaml"), "data.csv", files.get("data.csv"));
  }

  @Test
  void readsBothVersionsToTheSameFit() throws IOException {
    RunResult five = fit(VERSION_5);
    assertThat(five.name()).isEqualTo("aspic");
    assertThat(Runs.number(five, "q", "Acoustic")).isEqualTo(1);
    assertThat(Runs.number(five, "observations", "Trawl: \"big\" boats")).isEqualTo(7);
    assertThat(Runs.number(five, "f", 2006)).isZero();
    assertThat(Runs.number(fit(VERSION_7), "msy"))
        .isCloseTo(Runs.number(five, "msy"), within(1e-3));
  }

  @Test
  void readsAFileAsWindowsSavesIt() throws IOException {
    Map<String, String> clean = convert(VERSION_5);
    Path saved =
        Files.write(
            folder.resolve("stock.inp"),
            VERSION_5.replace("\n", " \r\n\r\n").replace("2001 ", "2001\t").getBytes(UTF_16));
    assertThat(Importers.convert(saved)).isEqualTo(clean);
  }

  @Test
  void readsModesAndWeights() throws IOException {
    assertThat(convert(VERSION_5.replace("FIT ", "IRF ")).get("assessment.yaml"))
        .contains("reweight: true");
    assertThat(
            Runs.number(
                fit(VERSION_5.replace("FIT ", "BOT ").replace("0 50\n", "20 90\n")), "interval"))
        .isEqualTo(0.9);
    String doubled = VERSION_5.replace(" SSE", " WTDSSE").replaceAll("(?m)^(200\\d .*)$", "$1 2");
    assertThat(Runs.number(fit(doubled), "objective"))
        .isCloseTo(2 * Runs.number(fit(VERSION_5), "objective"), within(1e-8));
  }

  @Test
  void keepsTheCatchOfAFleetWithNoCatchRate() throws IOException {
    RunResult run = fit(VERSION_5.replace("2*1d0", "0 1"));
    assertThat(Runs.number(run, "catch", 2003)).isEqualTo(260);
    assertThat(Runs.number(run, "observations")).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "LOGISTIC|GENGRID|stock.inp:3:1: the shape 'GENGRID' is not offered",
        "YLD SSE|YLD MAP|the objective 'MAP' is not offered",
        "YLD|EFT|stock.inp:29:6: the effort is unknown",
        "2003 7.1|2003 0|stock.inp:27:6: the index is zero",
        "7.1 260|7.1 -1|the catch is missing",
        "2004 520|2014 520|this row should be for 2004",
        "2008 770|\"\"|the file ends before",
        "10 1000|200 1000|'120' is out of range for the starting MSY"
      })
  void refusesByName(String from, String to, String message) {
    assertThatThrownBy(() -> convert(VERSION_5.replace(from, to)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  @Timeout(120)
  void survivesMutation() throws IOException {
    int fitted = 0;
    for (int trial = 0; trial < 200; trial++) {
      String text =
          Mutations.of(
              trial % 2 == 0 ? VERSION_5 : VERSION_7, RandomStream.of(5, "aspic").child(trial));
      Path file = Files.writeString(folder.resolve("stock.inp"), text);
      fitted += Mutations.fitsOrExplains(file, text) ? 1 : 0;
    }
    assertThat(fitted).isBetween(20, 180);
  }
}
