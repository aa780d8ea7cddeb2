package org.pandalus.cli;

import java.io.IOException;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Under Linux's plain C locale, as in cron and most containers, Java cannot name a file that has an
 * accent, and has mangled its arguments before any code of ours runs. Their bytes are still in
 * /proc, so the same command is started again under a UTF-8 locale.
 */
final class Relaunch {
  private static final String LOCALE = "C.UTF-8";
  private static final String AGAIN =
      "mapfile -d '' words < /proc/$PPID/cmdline && exec \"$0\" \"${words[@]:1}\"";

  private Relaunch() {}

  /** The exit status of the command, where it had to be run again. */
  static OptionalInt ifNeeded(String... arguments) {
    boolean ascii =
        "ANSI_X3.4-1968".equals(System.getProperty("sun.jnu.encoding"))
            && !LOCALE.equals(System.getenv("LC_ALL"));
    boolean accented =
        Stream.concat(Stream.of(arguments), Stream.of(System.getProperty("user.dir")))
            .anyMatch(word -> word.chars().anyMatch(letter -> letter > '~'));
    if (!ascii || !accented) {
      return OptionalInt.empty();
    }
    ProcessBuilder again =
        new ProcessBuilder("bash", "-c", AGAIN, System.getProperty("java.home") + "/bin/java")
            .inheritIO();
    again.environment().put("LC_ALL", LOCALE);
    try {
      Process process = again.start();
      Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
      return OptionalInt.of(process.onExit().join().exitValue());
    } catch (IOException noShell) {
      return OptionalInt.empty();
    }
  }
}
