package org.pandalus.legacy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pandalus.Fixtures.pandalus;
import static org.pandalus.Fixtures.succeed;
import static org.pandalus.model.Runs.assertNear;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pandalus.Fixtures;
import org.pandalus.Outside;
import org.pandalus.Starters;
import org.pandalus.build.OutputFolder;
import org.pandalus.model.Runs;
import org.pandalus.numeric.Vectors;
import org.pandalus.result.RunResult;
import org.pandalus.result.Value;

class LowestoftImporterTest {
  private static final String CATCH =
      "Catch\n1 2\n2001 2004\n1 3\n1\n10 30 8\n12 25 9\n9 28 7\n11 20 8\n";
  private static final String MORTALITY = "\n1 5\n2001 2004\n1 3\n3\n0.2\n";
  private static final String SURVEY =
      "Surveys\n"
          + "101\n"
          + "Autumn: trawl\n"
          + "2001 2004\n"
          + "1 1 0.5 1\n"
          + "1 2\n"
          + "2 50 40\n"
          + "1 30 -1\n"
          + "1 20 22\n"
          + "1 26 15\n";

  @TempDir Path temp;

  private Path files(String catches) {
    OutputFolder.write(
        temp.resolve("in"),
        Map.of(
            "CANUM.TXT",
            catches.getBytes(UTF_8),
            "natmor.txt",
            MORTALITY.getBytes(UTF_8),
            "fleet.dat",
            SURVEY.getBytes(UTF_8)));
    return temp.resolve("in");
  }

  @Test
  void dividesByEffortAndSpreadsOneValueOverAllAges() {
    Path folder = temp.resolve("stock");
    succeed("import", files(CATCH).resolve("CANUM.TXT"), folder);
    assertThat(Fixtures.read(folder.resolve("data.csv")))
        .contains("year,age,catch,natural_mortality\n", "2003,2,28,0.2\n");
    assertThat(Fixtures.read(folder.resolve("surveys.csv")))
        .contains("Autumn: trawl,2001,1,25\n", "Autumn: trawl,2002,2,\n");
    assertThat(Fixtures.read(Starters.yaml(folder))).contains("time: 0.75");
    succeed("build", folder, "--out", temp.resolve("out"), "--format", "html");
  }

  @ParameterizedTest
  @CsvSource({
    "'1 3', '1 2', CANUM.TXT:6:7: this row has more than its 2 values",
    "2004, 2003, CANUM.TXT:9:1: there are more rows than years",
    "2004, 2005, the file ends before the values of 2005",
    "25, x, CANUM.TXT:7:4: 'x' is not a number"
  })
  void refusesAFileWhoseValuesWouldBeMisplaced(String from, String to, String message) {
    assertThat(pandalus("import", files(CATCH.replace(from, to)), temp.resolve("stock")).err())
        .contains(message);
  }

  @ParameterizedTest
  @CsvSource({"pope, pope", "exact, baranov"})
  void northSeaCodMatchesFrasyr(String name, String equation) {
    Path folder = temp.resolve("cod");
    succeed("import", Outside.path("adapt-nscod/lowestoft"), folder);
    // The set-up of its notes: from 1983, on the first survey alone, against 1 January.
    Fixtures.edit(
        Starters.yaml(folder),
        yaml ->
            yaml.replace(
                    "    data: data\n",
                    "    data: {table: data, where: {year: {min: 1983}}}\n    catch-equation: "
                        + equation
                        + "\n    terminal-equation: "
                        + equation
                        + "\n")
                .replaceFirst("(?s)time: 0.125.*", "time: 0\n"));
    RunResult run = Runs.fit(Runs.open(folder), "adapt");
    Map<String, Double> expected = Runs.expected(Outside.path("adapt-nscod/expected.csv"));
    assertThat(Runs.number(run, "objective"))
        .isCloseTo(expected.get(name + "_objective"), withinPercentage(0.1));
    assertNear(
        run.values("q").stream().mapToDouble(Value::number).toArray(),
        Vectors.of(5, a -> expected.get(name + "_q_age" + (a + 1))),
        1e-3);
    List<Map<String, String>> cells =
        Runs.rows(Outside.path("adapt-nscod/expected_at_age.csv")).stream()
            .filter(row -> row.get("method").equals(name))
            .toList();
    Map.of("N", "number_at_age", "F", "f_at_age")
        .forEach(
            (theirs, ours) ->
                assertNear(
                    Runs.numbers(run, ours),
                    cells.stream()
                        .mapToDouble(row -> Double.parseDouble(row.get(theirs)))
                        .toArray(),
                    1e-3));
  }

  @Test
  void refusesATuningFileThatLacksASurvey() {
    Fixtures.edit(files(CATCH).resolve("fleet.dat"), text -> text.replace("101", "102"));
    assertThat(pandalus("import", temp.resolve("in"), temp.resolve("stock")).err())
        .contains("fleet.dat:2:1: this line announces 2 surveys, but the file has 1");
  }
}
