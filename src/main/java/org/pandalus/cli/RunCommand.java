package org.pandalus.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pandalus.build.Assessment;
import org.pandalus.build.RunCache;
import org.pandalus.build.Runner;
import org.pandalus.result.ResultsCsv;
import org.pandalus.result.RunResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    description = "Fits runs, with their analyses, and prints results.csv.",
    footer = "  pandalus run inputs/gulf-of-maine-2007 csa aspic > results.csv")
final class RunCommand extends FittingCommand {
  @Parameters(index = "0", paramLabel = "DIR", description = "The assessment's folder.")
  Path directory;

  @Parameters(
      index = "1..*",
      paramLabel = "RUN",
      description = "The runs to fit; by default all, and the status.")
  List<String> names = new ArrayList<>();

  @Override
  int execute() {
    Assessment assessment = read(directory);
    warn(assessment.warnings());
    try (Runner runner = runner(RunCache.inMemory())) {
      List<RunResult> runs =
          names.isEmpty() ? runner.results(assessment).runs() : runner.fit(assessment, names);
      clearProgress();
      warnOfDoubts(runs);
      out().print(ResultsCsv.write(runs));
    }
    return Exit.SUCCESS;
  }
}
