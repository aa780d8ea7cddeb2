package org.pandalus.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.pandalus.build.Assessment;
import org.pandalus.build.Edition;
import org.pandalus.build.Manifest;
import org.pandalus.build.Report;
import org.pandalus.build.Runner;
import org.pandalus.input.Folder;
import org.pandalus.input.Limits;
import org.pandalus.input.Location;
import org.pandalus.input.Setting;
import org.pandalus.input.Sources;
import org.pandalus.result.Results;
import org.pandalus.result.ResultsCsv;
import org.pandalus.result.RunResult;

/** Opens an assessment for comparing: a folder is fitted, and a snapshot gives what it recorded. */
public final class Editions {
  /** Where a snapshot keeps, beside last year's inputs, the results of last year's snapshot. */
  private static final String RECORDED = "recorded";

  private Editions() {}

  public static Edition ofFolder(Sources sources, Runner runner) {
    Assessment assessment = Assessment.read(sources);
    Results results = runner.results(assessment);
    return new Edition(
        assessment,
        results,
        () -> Report.text(assessment, results, previous(sources, runner), runner));
  }

  public static Edition ofSnapshot(String display, byte[] zip, Optional<Folder> data) {
    Snapshot snapshot = Snapshot.open(display, zip).sound();
    return recorded(snapshot.sources(data), snapshot.reportFolder());
  }

  /** The assessment that {@code previous:} names. */
  public static Optional<Edition> previous(Sources sources, Runner runner) {
    return sources.settings().find("previous").map(path -> previous(sources, path, runner));
  }

  private static Edition previous(Sources sources, Setting path, Runner runner) {
    Optional<byte[]> zip = sources.folder().read(path.text(), Limits.SNAPSHOT_BYTES);
    if (zip.isPresent()) {
      return ofSnapshot(sources.folder().display(path.text()), zip.get(), sources.data());
    }
    Folder folder = sources.folder().resolve(path.text());
    if (folder.read(Sources.MAIN_FILE, Limits.TEXT_BYTES).isEmpty()) {
      throw path.problem(
          "'previous' names neither an assessment's folder nor a snapshot",
          "Give the path to one from this folder");
    }
    Sources earlier = Sources.open(folder, sources.data());
    return recordOfPrevious(sources).isEmpty()
        ? ofFolder(earlier, runner)
        : recorded(earlier, folder.resolve(RECORDED));
  }

  /** The previous assessment's results and manifest, where they were recorded and not fitted. */
  static Map<String, byte[]> recordOfPrevious(Sources sources) {
    String path = sources.settings().get("previous").text();
    Folder folder =
        sources
            .folder()
            .read(path, Limits.SNAPSHOT_BYTES)
            .map(zip -> Snapshot.open(path, zip).reportFolder())
            .orElseGet(() -> sources.folder().resolve(path).resolve(RECORDED));
    Map<String, byte[]> files = new TreeMap<>();
    for (String name : List.of(Report.RESULTS_FILE, Manifest.FILE)) {
      folder
          .read(name, Limits.SNAPSHOT_BYTES)
          .ifPresent(bytes -> files.put(RECORDED + "/" + name, bytes));
    }
    return files;
  }

  private static Edition recorded(Sources sources, Folder report) {
    String markdown =
        new String(report.read("report.md", Limits.SNAPSHOT_BYTES).orElse(new byte[0]), UTF_8);
    return Edition.recorded(Assessment.read(sources), results(report), version(report), markdown);
  }

  static List<RunResult> results(Folder report) {
    Location file = Location.of(report.display(Report.RESULTS_FILE));
    try {
      return ResultsCsv.read(
          new String(
              report
                  .read(Report.RESULTS_FILE, Limits.SNAPSHOT_BYTES)
                  .orElseThrow(
                      () -> file.problem("there is no such file", "Ask for the snapshot again")),
              UTF_8));
    } catch (IllegalArgumentException e) {
      throw file.problem(
          "these are not results of ours: " + e.getMessage(), "Ask for the snapshot again");
    }
  }

  static String version(Folder report) {
    return report
        .read(Manifest.FILE, Limits.TABLE_BYTES)
        .flatMap(Manifest::parse)
        .map(Manifest::version)
        .orElse("unknown");
  }
}
