package org.pandalus.cli;

import java.nio.file.Path;
import org.pandalus.archive.Verification;
import org.pandalus.build.RunCache;
import org.pandalus.build.Runner;
import org.pandalus.input.Limits;
import org.pandalus.input.TextFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description = "Checks a snapshot's hashes and rebuilds it. Exits 1 unless every byte agrees.",
    footer = "  pandalus verify 2007.zip")
final class VerifyCommand extends FittingCommand {
  @Parameters(paramLabel = "FILE.zip", description = "The snapshot.")
  Path file;

  @Override
  int execute() {
    try (Runner runner = runner(RunCache.inMemory())) {
      Verification found =
          Verification.of(
              file.toString(),
              TextFile.bytes(file, Limits.SNAPSHOT_BYTES),
              dataFolder(),
              runner,
              () -> say("Every file in the snapshot matches its hash."));
      print(found.outcome().sentence());
      found.details().forEach(detail -> print("  " + detail));
      return found.outcome() == Verification.Outcome.IDENTICAL ? Exit.SUCCESS : Exit.DIFFERENT;
    }
  }
}
