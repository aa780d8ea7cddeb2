package org.pandalus.build;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.pandalus.input.Column;
import org.pandalus.input.DeclaredMap;
import org.pandalus.input.DeclaredTable;
import org.pandalus.input.Location;
import org.pandalus.input.Notation;
import org.pandalus.input.Setting;
import org.pandalus.input.Settings;
import org.pandalus.input.SourceFile;
import org.pandalus.result.Advised;
import org.pandalus.result.DataTable;
import org.pandalus.result.Footnote;
import org.pandalus.result.Outline;
import org.pandalus.result.Results;
import org.pandalus.result.RunResult;
import org.pandalus.result.Verdict;

/** Copies the declared tables and maps, with their sources and hashes, in beside the runs. */
final class Provenance {
  /** A run, with the names that its settings hold and the runs that it needs. */
  private record Reader(String name, Set<String> names, List<String> needs) {}

  private Provenance() {}

  static Results results(
      Assessment assessment,
      List<RunResult> runs,
      Optional<Verdict> verdict,
      Optional<Advised> advised) {
    List<Reader> inOrder =
        assessment.runs().inOrder(assessment.runNames()).stream()
            .map(
                run ->
                    new Reader(
                        run.name(), run.names(), run.needs().stream().map(Setting::text).toList()))
            .toList();
    return new Results(
        assessment.about(),
        runs.stream().map(run -> withJudgedYears(run, runs)).toList(),
        assessment.data().tables().values().stream()
            .map(table -> table(table, assessment, inOrder))
            .toList(),
        assessment.data().maps().stream().map(Provenance::outline).toList(),
        verdict,
        advised);
  }

  /** The status prints its years as the run that it judges does. */
  private static RunResult withJudgedYears(RunResult run, List<RunResult> runs) {
    return runs.stream()
        .filter(other -> run.name().equals(Results.STATUS) && other.info().judged())
        .findFirst()
        .map(judged -> run.with(run.info().with(judged.info().terms().years())))
        .orElse(run);
  }

  private static DataTable table(
      DeclaredTable declared, Assessment assessment, List<Reader> inOrder) {
    SourceFile file = declared.file();
    return new DataTable(
        declared.table().name(),
        file.name(),
        declared.source(),
        Sha256.of(file.bytes()),
        declared.restricted(),
        declared.keys(),
        declared.table().columns().stream()
            .map(column -> column(column, assessment.data().files()))
            .toList(),
        readers(declared.table().name(), assessment, inOrder));
  }

  private static Set<String> readers(String table, Assessment assessment, List<Reader> inOrder) {
    Setting root = assessment.sources().settings();
    Set<String> tables = new HashSet<>(Set.of(table));
    root.section("data").entries().values().stream()
        .filter(
            other ->
                other.find("revise").stream().flatMap(Settings::scalars).anyMatch(table::equals))
        .forEach(revised -> tables.add(revised.key()));
    Set<String> readers = new HashSet<>();
    for (Reader run : inOrder) {
      if (!Collections.disjoint(run.names, tables) || !Collections.disjoint(run.needs, readers)) {
        readers.add(run.name);
      }
    }
    for (String conclusion : List.of(Results.STATUS, Results.ADVICE)) {
      if (root.find(conclusion).stream()
              .flatMap(Settings::scalars)
              .anyMatch(word -> word.equals(table) || readers.contains(word))
          || (root.find(conclusion).isPresent() && readers.contains(Results.STATUS))) {
        readers.add(conclusion);
      }
    }
    return Set.copyOf(readers);
  }

  /** A cell's file by its declared name, which is no path on this machine, and its line. */
  private static String place(Location cell, Collection<SourceFile> files) {
    SourceFile found = null;
    for (SourceFile file : files) {
      if (cell.file().startsWith(file.display())
          && (found == null || file.display().length() > found.display().length())) {
        found = file;
      }
    }
    return found == null
        ? ""
        : found.name()
            + cell.file().substring(found.display().length())
            + (cell.line() > 0 ? ":" + cell.line() : "");
  }

  static DataTable.Column column(Column column, Collection<SourceFile> files) {
    Map<Integer, String> labels = new HashMap<>();
    Map<Integer, Footnote> footnotes = new HashMap<>();
    for (int row = 0; row < column.size(); row++) {
      Notation notation = column.notation(row);
      if (!notation.label().isEmpty()) {
        labels.put(row, notation.label());
      }
      if (!notation.mark().isEmpty()) {
        footnotes.put(row, new Footnote(notation.mark(), notation.meaning()));
      }
    }
    double[] numbers =
        IntStream.range(0, column.size())
            .mapToDouble(row -> column.isNumeric() ? column.number(row) : Double.NaN)
            .toArray();
    return new DataTable.Column(
        column.name(),
        column.unit(),
        column.isNumeric(),
        IntStream.range(0, column.size()).mapToObj(column::text).toList(),
        numbers,
        labels,
        footnotes,
        column.heading(),
        row -> place(column.location(row), files));
  }

  private static Outline outline(DeclaredMap map) {
    SourceFile file = map.file();
    return new Outline(
        map.name(),
        file.name(),
        map.source(),
        Sha256.of(file.bytes()),
        file.restricted(),
        map.areas().stream().map(Provenance::region).toList());
  }

  private static Outline.Region region(DeclaredMap.Area area) {
    return new Outline.Region(
        area.label(),
        area.rings().stream()
            .map(ring -> new Outline.Ring(ring.longitudes(), ring.latitudes()))
            .toList());
  }
}
