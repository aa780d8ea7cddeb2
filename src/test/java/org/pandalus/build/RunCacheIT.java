package org.pandalus.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandalus.Fixtures.succeed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pandalus.Fixtures;
import org.pandalus.Starters;
import org.pandalus.result.ResultsCsv;

class RunCacheIT {
  @TempDir Path temp;

  private final AtomicInteger steps = new AtomicInteger();

  /** As a new process would: with nothing in memory. */
  private String resultsWithCache(Path folder) {
    steps.set(0);
    RunCache cache = RunCache.in(temp.resolve("cache"));
    try (Runner runner = new Runner(1, cache, (run, done, total) -> steps.incrementAndGet())) {
      String results =
          ResultsCsv.write(
              runner.results(Assessment.read(org.pandalus.model.Runs.open(folder))).runs());
      cache.save();
      return results;
    }
  }

  @Test
  void aCachedBuildEqualsACleanOne() {
    Path folder = Starters.csa(temp.resolve("stock"));
    succeed("build", folder, "--out", temp.resolve("cached"));
    succeed("build", folder, "--out", temp.resolve("cached"));
    succeed("build", folder, "--out", temp.resolve("clean"), "--no-cache");
    assertThat(temp.resolve("cached/.cache")).isNotEmptyDirectory();
    assertThat(Starters.hashes(temp.resolve("cached")))
        .containsKey("report.pdf")
        .isEqualTo(Starters.hashes(temp.resolve("clean")));
  }

  @Test
  void fitsNothingAgainUntilSomethingChanges() {
    Path folder = Starters.csa(temp.resolve("stock"));
    String first = resultsWithCache(folder);
    assertThat(steps).hasPositiveValue();
    Fixtures.edit(Starters.yaml(folder), text -> text.replace("My stock", "Another title"));
    assertThat(resultsWithCache(folder)).isEqualTo(first);
    assertThat(steps).hasValue(0);
  }

  @ParameterizedTest
  @CsvSource({
    "data.csv, 225.3, 225.4",
    "assessment.yaml, 0.25, 0.26",
    "assessment.yaml, catch: million, catch: thousand",
    "assessment.yaml, simulated: true, 'seed: 22 #    '"
  })
  void missesNoChangeEvenWithTheOldFileTime(String name, String from, String to)
      throws IOException {
    Path folder = Starters.csa(temp.resolve("stock"));
    String first = resultsWithCache(folder);
    Path file = folder.resolve(name);
    java.nio.file.attribute.FileTime time = Files.getLastModifiedTime(file);
    Fixtures.edit(file, text -> text.replace(from, to));
    Files.setLastModifiedTime(file, time);
    assertThat(resultsWithCache(folder)).isNotEqualTo(first).isEqualTo(succeed("run", folder));
  }

  @Test
  void passesOverADamagedEntry() throws IOException {
    Path folder = Starters.csa(temp.resolve("stock"));
    String first = resultsWithCache(folder);
    try (Stream<Path> entries = Files.list(temp.resolve("cache"))) {
      Path entry = entries.findFirst().orElseThrow();
      byte[] bytes = Files.readAllBytes(entry);
      bytes[bytes.length / 2] ^= 1;
      Files.write(entry, bytes);
    }
    assertThat(resultsWithCache(folder)).isEqualTo(first);
    assertThat(steps).hasPositiveValue();
  }
}
