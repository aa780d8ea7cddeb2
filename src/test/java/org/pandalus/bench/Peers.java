package org.pandalus.bench;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pandalus.Fixtures;
import org.pandalus.Jar;

/** The baselines in R and TMB that lie in the shared material, where both can be run. */
final class Peers {
  private Peers() {}

  /** The seconds that a script prints after a label; NaN where it cannot be run. */
  static double seconds(String script, String label) {
    Path file = Path.of("..", "shared", "peer", script);
    Fixtures.Outcome outcome = Jar.run(Jar.shell(Path.of("."), "Rscript " + file));
    Matcher figure = Pattern.compile(label + " ([\\d.]+)").matcher(outcome.out());
    return outcome.status() == 0 && figure.find()
        ? Double.parseDouble(figure.group(1))
        : Double.NaN;
  }
}
