package org.pandalus.cli;

import org.pandalus.build.RunCache;
import org.pandalus.build.Runner;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** A command that fits runs. */
abstract class FittingCommand extends ReadingCommand {
  private static final int MOST_THREADS = 1024;

  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description =
          "How many threads fit and write; by default one a core. No result depends on it.")
  final void threads(int count) {
    if (count < 1 || count > MOST_THREADS) {
      throw new ParameterException(
          spec.commandLine(), "--threads must be from 1 to " + MOST_THREADS);
    }
    threads = count;
  }

  final Runner runner(RunCache cache) {
    return new Runner(threads, cache, ProgressBar.on(err()));
  }
}
