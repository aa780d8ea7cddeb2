package org.pandalus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandalus.Fixtures.succeed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pandalus.model.Runs;

/** The Unix launcher's archive of classes, and its options for Java. */
class LauncherIT {
  /** A Java that notes each lambda twice, as happens when two threads link one at once. */
  private static final String RACING_JAVA =
      """
      #!/bin/sh
      '%s/bin/java' "$@" || exit
      for option; do
        case $option in
          -XX:DumpLoadedClassList=*)
            list=${option#*=}
            grep '^@lambda-proxy ' "$list" >twice
            cat twice >>"$list" ;;
        esac
      done
      """;

  @TempDir static Path temp;
  private static Map<String, String> expected;

  @BeforeAll
  static void buildOnce() throws IOException {
    Files.writeString(
        Files.createDirectories(temp.resolve("jdk/bin")).resolve("java"),
        RACING_JAVA.formatted(Jar.THIS_JDK));
    Jar.output(
        Jar.shell(
            temp,
            "jar xf '"
                + Jar.FILE.resolveSibling("pandalus-dist.zip")
                + "'; mv pandalus-* dist; chmod +x jdk/bin/java"));
    succeed("init", temp.resolve("stock"), "--model", "aspic");
    succeed("build", temp.resolve("stock"), "--no-cache", "--out", temp.resolve("usual"));
    expected = Starters.hashes(temp.resolve("usual"));
    // Java crashes on a repeated lambda for Commons Math, which a starter would not use.
    Jar.output(launcher("", "build '" + Runs.GULF_OF_MAINE.toAbsolutePath() + "' --out first"));
  }

  private static ProcessBuilder launcher(String options, String arguments) {
    return Jar.shell(
        temp,
        "JAVA_HOME=$PWD/jdk PANDALUS_CACHE=$PWD/cache JAVA_OPTS='%s' sh dist/bin/pandalus %s"
            .formatted(options, arguments));
  }

  @Test
  void makesItsArchiveThoughALambdaWasNotedTwice() {
    assertThat(temp.resolve("twice")).isNotEmptyFile();
    assertThat(Jar.output(launcher("-Xlog:class+load", "--version")))
        .contains("org.pandalus.cli.Main source: shared objects file");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-XX:TieredStopAtLevel=4", "-Xmx128m", "-XX:+UseG1GC"})
  void writesTheSameBytesUnderAUsersOptions(String options, @TempDir Path out) {
    Jar.output(launcher(options, "build stock --no-cache --out '" + out + "'"));
    assertThat(Starters.hashes(out)).containsKey("report.pdf").isEqualTo(expected);
  }

  @Test
  void refusesATemplateThatExhaustsTheStack() throws IOException {
    Path folder = Fixtures.copy(temp.resolve("stock"), temp.resolve("endless"));
    Files.writeString(
        Files.createDirectories(folder.resolve("templates")).resolve("report.md"),
        "${" + "(".repeat(200_000) + "1" + ")".repeat(200_000) + "}\n");
    Fixtures.Outcome outcome = Jar.run(launcher("", "build endless --out never"));
    assertThat(outcome.out()).contains("report.md").doesNotContain("\tat ");
    assertThat(outcome.status()).isEqualTo(2);
  }
}
