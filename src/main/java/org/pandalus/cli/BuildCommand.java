package org.pandalus.cli;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pandalus.archive.Editions;
import org.pandalus.build.Assessment;
import org.pandalus.build.Format;
import org.pandalus.build.RunCache;
import org.pandalus.build.Runner;
import org.pandalus.input.Folder;
import org.pandalus.input.Sources;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "build",
    description = "Fits every run and writes the report, results.csv, figures and tables.",
    footer = "  pandalus build inputs/gulf-of-maine-2007 --format html,pdf")
final class BuildCommand extends ReportingCommand {
  @Parameters(paramLabel = "DIR", description = "The assessment's folder.")
  Path directory;

  @Option(
      names = "--out",
      paramLabel = "OUT",
      description = "Where to write; by default reports/NAME, after the assessment's folder.")
  @Nullable Path out;

  @Option(
      names = "--watch",
      description =
          "Build again whenever a file changes, until stopped. Writes HTML alone unless --format"
              + " says otherwise.")
  boolean watch;

  @Override
  int execute() {
    Path folder = out != null ? out : Path.of("reports", name());
    Set<Format> wanted = formatsOr(watch ? EnumSet.of(Format.HTML) : EnumSet.allOf(Format.class));
    RunCache cache = cache(folder);
    try (Runner runner = runner(cache)) {
      Watcher watcher = new Watcher();
      while (true) {
        int status =
            guarded(
                () -> {
                  Sources sources =
                      Sources.open(
                          watcher.watch(Folder.of(folderPath(directory))),
                          dataFolder().map(watcher::watch));
                  build(
                      Assessment.read(sources),
                      Editions.previous(sources, runner),
                      folder,
                      wanted,
                      runner);
                  cache.save();
                  return Exit.SUCCESS;
                });
        if (!watch) {
          return status;
        }
        say("Watching for changes; press Ctrl-C to stop.");
        if (!watcher.awaitChange()) {
          return status;
        }
      }
    }
  }

  private String name() {
    return Objects.toString(
        folderPath(directory).toAbsolutePath().normalize().getFileName(), "assessment");
  }
}
