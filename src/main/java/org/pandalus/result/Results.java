package org.pandalus.result;

import java.util.List;
import java.util.Optional;

/** The whole outcome of an assessment. Runs and tables keep their declared order. */
public record Results(
    About about, List<RunResult> runs, List<DataTable> tables, List<Outline> outlines) {

  /** The name under which the stock's status stands among the runs. */
  public static final String STATUS = "status";

  public Optional<RunResult> run(String name) {
    return runs.stream().filter(run -> run.name().equals(name)).findFirst();
  }

  public Optional<DataTable> table(String name) {
    return tables.stream().filter(table -> table.name().equals(name)).findFirst();
  }
}
