package org.pandalus.model.survey;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.pandalus.input.Column;
import org.pandalus.input.Names;
import org.pandalus.input.Table;
import org.pandalus.model.Computed;
import org.pandalus.numeric.Sample;
import org.pandalus.result.Note;

/** A survey's strata, and what is done about one that a year sampled too thinly. */
final class Design {
  enum OneTow {
    POOL,
    OMIT
  }

  enum NoTow {
    REWEIGHT,
    SKIP_YEAR
  }

  /**
   * One stratum in one year.
   *
   * @param weight its share of the area that was sampled
   */
  record Stratum(String name, double weight, Table tows) {}

  private final SortedMap<String, Double> areas = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final OneTow oneTow;
  private final NoTow noTow;
  private final Set<String> single = new TreeSet<>();
  private final Set<String> unsampled = new TreeSet<>();
  private final Set<String> blank = new TreeSet<>();

  Design(Table strata, OneTow oneTow, NoTow noTow) {
    this.oneTow = oneTow;
    this.noTow = noTow;
    strata
        .by("stratum")
        .forEach(
            (name, row) -> {
              Column area = row.single("stratum " + name).column("area");
              if (area.required(0) <= 0) {
                throw area.problem(
                    0,
                    "stratum " + name + " has no area",
                    "Give one above zero, or remove the row");
              }
              areas.put(name, area.number(0));
            });
  }

  /** The strata that enter a year's mean of one column; none where the year is to have no index. */
  List<Stratum> sampled(int year, Table tows, String measure) {
    Column catches = tows.column(measure);
    Table filled = tows.where(row -> !catches.isMissing(row));
    if (filled.rowCount() < tows.rowCount()) {
      blank.add((tows.rowCount() - filled.rowCount()) + " without a " + measure + " in " + year);
    }
    SortedMap<String, Table> byStratum = filled.by("stratum");
    byStratum.forEach(
        (name, rows) -> {
          if (!areas.containsKey(name)) {
            throw rows.column("stratum")
                .problem(
                    0,
                    "stratum " + Names.quote(name) + " has no area",
                    "Add it to the strata, or leave its tows out with 'where:'");
          }
          rows.find("tow")
              .ifPresent(
                  ids ->
                      rows.where(row -> !ids.isMissing(row))
                          .by("tow")
                          .forEach(
                              (id, tow) ->
                                  tow.single("tow " + id + " of stratum " + name + " in " + year)));
        });
    for (String name : areas.keySet()) {
      int count = Optional.ofNullable(byStratum.get(name)).map(Table::rowCount).orElse(0);
      if (count < 2) {
        (count == 0 ? unsampled : single).add(year + ", stratum " + name);
      }
    }
    if (noTow == NoTow.SKIP_YEAR && byStratum.size() < areas.size()) {
      return List.of();
    }
    byStratum.values().removeIf(rows -> oneTow == OneTow.OMIT && rows.rowCount() == 1);
    double total = Sample.sumOf(byStratum.keySet(), this::area);
    return byStratum.entrySet().stream()
        .map(one -> new Stratum(one.getKey(), area(one.getKey()) / total, one.getValue()))
        .toList();
  }

  private double area(String stratum) {
    return Objects.requireNonNull(areas.get(stratum));
  }

  List<Note> notes() {
    return Stream.of(
            Computed.listing(
                Note.Level.INFO,
                oneTow == OneTow.POOL
                    ? "A stratum with one tow takes the pooled variance of that year's others"
                    : "A stratum with one tow is left out",
                single),
            Computed.listing(
                Note.Level.INFO,
                noTow == NoTow.REWEIGHT
                    ? "Where a stratum has no tow, the index is the mean over the others"
                    : "Where a stratum has no tow, the year has no index",
                unsampled),
            Computed.listing(
                Note.Level.INFO, "Tows with an empty cell are left out of that mean", blank))
        .flatMap(Optional::stream)
        .toList();
  }
}
