package org.pandalus.archive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.pandalus.build.Assessment;
import org.pandalus.build.Format;
import org.pandalus.build.Program;
import org.pandalus.build.Report;
import org.pandalus.build.Runner;
import org.pandalus.compare.Kind;
import org.pandalus.compare.ResultChange;
import org.pandalus.input.Folder;
import org.pandalus.input.Sources;
import org.pandalus.result.Decimals;
import org.pandalus.result.Key;

/**
 * What came of checking a snapshot's hashes and building it again from its own contents.
 *
 * @param details which files or numbers differ, and by how much
 */
public record Verification(Verification.Outcome outcome, List<String> details) {
  private static final int MOST_LISTED = 40;

  /** From best to worst. */
  public enum Outcome {
    IDENTICAL("Identical: the rebuilt report has the same bytes as the archived one."),
    SAME_NUMBERS("Same numbers, rendered differently: every archived result was reproduced."),
    DIFFERENT_NUMBERS("Different numbers: the rebuild does not reproduce the archived results."),
    DAMAGED("Damaged or altered: the snapshot does not match its own hashes, and was not rebuilt.");

    private final String sentence;

    Outcome(String sentence) {
      this.sentence = sentence;
    }

    public String sentence() {
      return sentence;
    }
  }

  /**
   * Checks and rebuilds.
   *
   * @param hashesHold called once every file within is known to be sound
   * @throws org.pandalus.input.InputException where restricted files are lacking
   */
  public static Verification of(
      String display, byte[] zip, Optional<Folder> data, Runner runner, Runnable hashesHold) {
    Snapshot snapshot = Snapshot.open(display, zip);
    List<String> damage = snapshot.damage();
    if (!damage.isEmpty()) {
      return new Verification(Outcome.DAMAGED, shortened(damage));
    }
    hashesHold.run();
    Sources sources = snapshot.sound().sources(data);
    Report rebuilt =
        Report.of(
            Assessment.read(sources),
            Editions.previous(sources, runner),
            EnumSet.allOf(Format.class),
            runner);
    Map<String, byte[]> archived = snapshot.report();
    List<String> files =
        Stream.concat(archived.keySet().stream(), rebuilt.files().keySet().stream())
            .distinct()
            .filter(name -> !Arrays.equals(archived.get(name), rebuilt.files().get(name)))
            .map(name -> name + " differs")
            .toList();
    if (files.isEmpty()) {
      return new Verification(Outcome.IDENTICAL, List.of());
    }
    // A later version may report more than an earlier one did; that is no disagreement.
    List<String> numbers =
        ResultChange.between(Editions.results(snapshot.reportFolder()), rebuilt.results().runs())
            .stream()
            .filter(change -> change.kind() != Kind.ADDED)
            .sorted(
                Comparator.comparingDouble((ResultChange change) -> Math.abs(change.relative()))
                    .reversed())
            .map(Verification::describe)
            .toList();
    List<String> details = new ArrayList<>(shortened(numbers.isEmpty() ? files : numbers));
    details.add(
        "Archived by Pandalus "
            + Editions.version(snapshot.reportFolder())
            + ", rebuilt by "
            + Program.version());
    return new Verification(
        numbers.isEmpty() ? Outcome.SAME_NUMBERS : Outcome.DIFFERENT_NUMBERS, details);
  }

  private static String describe(ResultChange change) {
    Key key = change.key();
    String name =
        String.join(
            " ",
            Stream.of(
                    change.run(),
                    key.quantity(),
                    key.series(),
                    Objects.toString(key.year(), ""),
                    key.binText(),
                    key.statistic())
                .filter(part -> !part.isEmpty())
                .toList());
    String then =
        (name + ": archived " + Decimals.text(change.before()) + " " + change.unit()).strip();
    if (change.kind() == Kind.REMOVED) {
      return then + ", not rebuilt";
    }
    double percent = 100 * change.relative();
    return then
        + ", rebuilt "
        + Decimals.text(change.after())
        + (Double.isFinite(percent)
            ? " (" + (percent > 0 ? "+" : "") + Decimals.text(percent, 3) + "%)"
            : "");
  }

  private static List<String> shortened(List<String> lines) {
    return lines.size() <= MOST_LISTED
        ? lines
        : Stream.concat(
                lines.stream().limit(MOST_LISTED),
                Stream.of("and " + (lines.size() - MOST_LISTED) + " more"))
            .toList();
  }
}
