package org.pandalus.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.util.Locale;
import org.pandalus.build.Progress;

/** A one-line bar, drawn only where a person is watching. */
final class ProgressBar implements Progress {
  private static final int WIDTH = 30;
  private static final int LINE = 70;
  private static final boolean ON_TERMINAL = isTerminal();

  private final PrintWriter err;
  private volatile long shownPercent = -1;

  ProgressBar(PrintWriter err) {
    this.err = err;
  }

  static Progress on(PrintWriter err) {
    return ON_TERMINAL ? new ProgressBar(err) : Progress.SILENT;
  }

  /** What to print before a message, so that no part of a bar is left beside it. */
  static String erase() {
    return ON_TERMINAL ? "\r" + " ".repeat(LINE) + "\r" : "";
  }

  @Override
  public void report(String run, long done, long total) {
    long percent = Math.min(100, 100 * done / Math.max(1, total));
    if (percent != shownPercent) {
      shownPercent = percent;
      int filled = (int) (percent * WIDTH / 100);
      err.print(
          String.format(
              Locale.ROOT,
              "\r[%s%s] %3d%% %-30.30s",
              "#".repeat(filled),
              "-".repeat(WIDTH - filled),
              percent,
              run));
      err.flush();
    }
  }

  /** JDK 22 to 24 give a console even for a pipe, and answer through a method that 17 lacks. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }
}
