package org.pandalus.build;

import java.util.List;
import java.util.function.Supplier;
import org.pandalus.result.About;
import org.pandalus.result.Results;
import org.pandalus.result.RunInfo;
import org.pandalus.result.RunResult;

/**
 * An assessment with its results, to be compared with another.
 *
 * @param markdown gives its report's text, which not every comparison needs
 */
public record Edition(Assessment assessment, Results results, Supplier<String> markdown) {
  /** An assessment with the results that some version recorded for it, not fitted again. */
  public static Edition recorded(
      Assessment assessment, List<RunResult> runs, String version, String markdown) {
    Results now =
        Provenance.results(
            assessment, runs.stream().map(run -> described(assessment, run)).toList());
    About about = now.about();
    About then =
        new About(
            about.title(),
            about.subtitle(),
            about.authors(),
            about.date(),
            about.credit(),
            about.simulated(),
            about.seed(),
            version);
    return new Edition(
        assessment, new Results(then, now.runs(), now.tables(), now.outlines()), () -> markdown);
  }

  private static RunResult described(Assessment assessment, RunResult run) {
    RunInfo info =
        assessment.runs().all().stream()
            .filter(declared -> declared.name().equals(run.name()))
            .map(Run::info)
            .findFirst()
            .orElse(run.info());
    return new RunResult(info, List.copyOf(run.values()), run.notes(), run.draws());
  }
}
