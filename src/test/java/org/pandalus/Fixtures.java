package org.pandalus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.pandalus.build.Assessment;
import org.pandalus.build.OutputFolder;
import org.pandalus.build.Progress;
import org.pandalus.build.RunCache;
import org.pandalus.build.Runner;
import org.pandalus.cli.Main;
import org.pandalus.input.Folder;
import org.pandalus.input.Sources;
import org.pandalus.result.Results;
import org.pandalus.result.RunResult;

/** Assessments written in a test, and the command line run on them. */
public final class Fixtures {
  private Fixtures() {}

  /** What a command left behind. */
  public record Outcome(int status, String out, String err) {}

  /** Runs a command in this JVM. Each argument is taken as its text. */
  public static Outcome pandalus(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            new PrintWriter(out),
            new PrintWriter(err),
            Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    return new Outcome(status, out.toString(), err.toString());
  }

  /** Runs a command that must succeed, and gives its standard output. */
  public static String succeed(Object... arguments) {
    Outcome outcome = pandalus(arguments);
    assertThat(outcome.status()).as(outcome.err()).isZero();
    return outcome.out();
  }

  /** An assessment in memory. Its YAML may leave out {@code format} and {@code title}. */
  public static Sources sources(String yaml, String... namesAndTexts) {
    return Sources.open(Folder.of("", files(yaml, namesAndTexts)), Optional.empty());
  }

  /** Every result of an assessment in memory. */
  public static Results results(String yaml, String... namesAndTexts) {
    return results(sources(yaml, namesAndTexts));
  }

  public static Results results(Sources sources) {
    try (Runner runner = runner()) {
      return runner.results(Assessment.read(sources));
    }
  }

  /** The last run of an assessment in memory. */
  public static RunResult lastRun(String yaml, String... namesAndTexts) {
    List<RunResult> runs = results(yaml, namesAndTexts).runs();
    return runs.get(runs.size() - 1);
  }

  public static Runner runner() {
    return new Runner(2, RunCache.inMemory(), Progress.SILENT);
  }

  /** Writes an assessment into a folder, and gives that folder. */
  public static Path write(Path folder, String yaml, String... namesAndTexts) {
    OutputFolder.write(folder, files(yaml, namesAndTexts));
    return folder;
  }

  /** Copies a folder with all below it, and gives the copy. */
  public static Path copy(Path from, Path to) {
    try {
      FileUtils.copyDirectory(from.toFile(), to.toFile());
      return to;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Changes a file's text, which must come out different. */
  public static void edit(Path file, UnaryOperator<String> change) {
    String before = read(file);
    String after = change.apply(before);
    assertThat(after).as("the edit of " + file).isNotEqualTo(before);
    OutputFolder.write(
        file.getParent(), Map.of(file.getFileName().toString(), after.getBytes(UTF_8)));
  }

  private static Map<String, byte[]> files(String yaml, String... namesAndTexts) {
    Map<String, byte[]> files = new TreeMap<>();
    files.put(
        Sources.MAIN_FILE,
        (yaml.contains("format:") ? yaml : yaml + "\nformat: 1\ntitle: Test stock\n")
            .getBytes(UTF_8));
    for (int i = 0; i < namesAndTexts.length; i += 2) {
      files.put(namesAndTexts[i], namesAndTexts[i + 1].getBytes(UTF_8));
    }
    return files;
  }
}
