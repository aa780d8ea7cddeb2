package org.pandalus.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.pandalus.build.Program;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The program's entry point. */
@Command(
    name = "pandalus",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    description = "Runs a stock assessment from declared inputs and writes its report.",
    footerHeading = "%nExample:%n",
    footer = {"  pandalus init my-stock --model csa", "  pandalus build my-stock"})
public final class Main {
  private static final List<Class<? extends Subcommand>> SUBCOMMANDS =
      List.of(
          BuildCommand.class,
          PreviewCommand.class,
          RunCommand.class,
          CheckCommand.class,
          InitCommand.class,
          ImportCommand.class,
          NextCommand.class,
          DiffCommand.class,
          SnapshotCommand.class,
          VerifyCommand.class,
          BuildAllCommand.class,
          CompletionCommand.class);

  private Main() {}

  public static void main(String[] arguments) {
    Relaunch.ifNeeded(arguments).ifPresent(System::exit);
    if (Stream.of(arguments).noneMatch(List.of("preview", "--watch")::contains)) {
      CompilerHint.giveInBackground();
    }
    System.setProperty("java.awt.headless", "true");
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("org.freemarker.loggerLibrary", "none");
    Locale.setDefault(Locale.ROOT);
    System.exit(
        run(
            new PrintWriter(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8)),
            new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true),
            arguments));
  }

  /** Runs one command, and gives its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine commands =
        commandsFor(arguments)
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true);
    try {
      int status = commands.execute(arguments);
      if (out.checkError()) {
        err.println(
            "error: standard output could not be written, so what it holds is incomplete. Check the"
                + " free space, or the program that reads it.");
        return Math.max(status, Exit.BAD_INPUT);
      }
      return status;
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Only the command that is named, where that is all that is needed: each takes time to read. */
  static CommandLine commandsFor(String... arguments) {
    List<Class<? extends Subcommand>> named =
        SUBCOMMANDS.stream()
            .filter(one -> one != CompletionCommand.class && arguments.length > 0)
            .filter(one -> one.getAnnotation(Command.class).name().equals(arguments[0]))
            .toList();
    CommandLine commands = new CommandLine(new Main());
    for (Class<? extends Subcommand> subcommand : named.isEmpty() ? SUBCOMMANDS : named) {
      commands.addSubcommand(subcommand);
    }
    return commands;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Pandalus " + Program.version()};
    }
  }
}
