package org.pandalus.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.pandalus.build.Assessment;
import org.pandalus.build.Report;
import org.pandalus.input.InputException;
import org.pandalus.input.Problems;
import org.pandalus.input.Sources;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Reads everything, fits nothing, and lists every problem.",
    footer = "  pandalus check inputs/gulf-of-maine-2007")
final class CheckCommand extends ReadingCommand {
  @Parameters(paramLabel = "DIR", description = "The assessment's folder.")
  Path directory;

  @Override
  int execute() {
    Sources sources = sources(directory);
    Problems problems = new Problems();
    Optional<Assessment> assessment = problems.attempt(() -> Assessment.read(sources));
    assessment.ifPresent(sound -> warn(sound.warnings()));
    problems
        .attempt(() -> Report.check(sources))
        .ifPresent(
            findings -> {
              warn(findings.warnings());
              findings.errors().forEach(error -> problems.add(new InputException(error)));
            });
    problems.throwIfAny();
    say("No errors in " + directory);
    return Exit.SUCCESS;
  }
}
