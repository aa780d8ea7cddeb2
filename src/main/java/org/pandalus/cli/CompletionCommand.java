package org.pandalus.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Prints a script that completes these commands in bash and zsh.",
    footer = "  source <(pandalus completion)")
final class CompletionCommand extends Subcommand {
  @Override
  int execute() {
    out().print(AutoComplete.bash(spec.root().name(), spec.root().commandLine()));
    return Exit.SUCCESS;
  }
}
