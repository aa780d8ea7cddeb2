package org.pandalus.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.pandalus.Fixtures;
import org.pandalus.build.Models;
import org.pandalus.input.Folder;
import org.pandalus.input.InputException;
import org.pandalus.input.Sources;
import org.pandalus.model.FitException;
import org.pandalus.model.Starter;
import org.pandalus.numeric.RandomStream;

/** Whatever is done to a starter's files, the user gets a result or a located error. */
class MutationIT {
  private static final List<String> PIECES =
      List.of(
          "",
          " ",
          "\n",
          ",",
          ";",
          "\t",
          "\"",
          "'",
          ":",
          "-",
          "0",
          "-1",
          "1e308",
          "1e-308",
          "99999999999",
          "NA",
          "[",
          "]",
          "{",
          "}",
          "#",
          "&a",
          "*a",
          "~",
          "é",
          "\0",
          ".",
          "0.0",
          "year",
          "like: csa\n",
          "  ");

  private static String mutated(String text, RandomStream random) {
    String changed = text;
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      List<java.util.regex.MatchResult> words =
          Pattern.compile("[\\w.]+|[^\\w.]").matcher(changed).results().toList();
      int first = random.nextInt(words.size());
      int last =
          Math.min(words.size() - 1, first + (random.nextInt(5) == 0 ? random.nextInt(40) : 0));
      String piece =
          random.nextInt(6) == 0
              ? changed.substring(words.get(first).start(), words.get(last).end()).repeat(2)
              : PIECES.get(random.nextInt(PIECES.size()));
      changed =
          changed.substring(0, words.get(first).start())
              + piece
              + changed.substring(words.get(last).end());
    }
    return changed;
  }

  @Property(tries = 600, seed = "5")
  void aMutatedStarterGivesAResultOrALocatedError(
      @ForAll @IntRange(max = 1_000_000) int seed,
      @ForAll boolean production,
      @ForAll boolean inTable) {
    Starter starter =
        Models.find(production ? "aspic" : "csa").orElseThrow().starter().orElseThrow();
    RandomStream random = RandomStream.of(seed, "mutation");
    String quick =
        starter
            .yaml()
            .replace("trials: 500", "trials: 3")
            .replace("retrospective: 3", "retrospective: 1");
    byte[] yaml = (inTable ? quick : mutated(quick, random)).getBytes(UTF_8);
    byte[] data = (inTable ? mutated(starter.data(), random) : starter.data()).getBytes(UTF_8);
    try {
      assertThat(
              Fixtures.results(
                      Sources.open(
                          Folder.of("", Map.of(Sources.MAIN_FILE, yaml, "data.csv", data)),
                          Optional.empty()))
                  .runs())
          .isNotEmpty();
    } catch (InputException | FitException refused) {
      assertThat(refused.getMessage())
          .containsPattern("^(assessment\\.yaml|data\\.csv)(:\\d+)*: .*\\. \\S");
    }
  }
}
