package org.pandalus.model.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.pandalus.input.Column;
import org.pandalus.input.Table;
import org.pandalus.model.Computed;
import org.pandalus.model.LengthBins;
import org.pandalus.numeric.Sample;
import org.pandalus.result.Key;
import org.pandalus.result.Note;
import org.pandalus.result.Values;
import org.pandalus.unit.Amount;

/**
 * Numbers at length. What was measured is raised to its tow's catch, a stratum's measured tows
 * stand for all of its tows, strata count by area times mean catch, and the whole is scaled to the
 * index.
 */
final class LengthComposition {
  private final SortedMap<Integer, Table> byYear;
  private final LengthBins bins;
  private final int[] span;
  private final Set<String> stages;
  private final List<String> unmatched = new ArrayList<>();
  private final List<String> unmeasured = new ArrayList<>();

  LengthComposition(Table lengths, LengthBins bins) {
    this.byYear = lengths.byYear();
    this.bins = bins;
    this.span = bins.span(lengths);
    this.stages = lengths.find("stage").isPresent() ? lengths.by("stage").keySet() : Set.of();
  }

  /** The records of one tow, and how many animals of the year's mean tow each one stands for. */
  private record Raised(Table records, double factor) {}

  void report(int year, List<Design.Stratum> strata, Amount index, Values values) {
    Table lengths = byYear.get(year);
    if (lengths == null) {
      return;
    }
    SortedMap<String, Table> byStratum = lengths.by("stratum");
    List<Raised> tows = new ArrayList<>();
    for (Design.Stratum stratum : strata) {
      List<Raised> measured =
          Optional.ofNullable(byStratum.get(stratum.name()))
              .map(records -> raise(stratum, records))
              .orElse(List.of());
      if (measured.isEmpty() && count(stratum.tows()) > 0) {
        unmeasured.add(year + ", stratum " + stratum.name());
      }
      tows.addAll(measured);
    }
    int left = lengths.rowCount() - tows.stream().mapToInt(tow -> tow.records.rowCount()).sum();
    if (left > 0) {
      unmatched.add(left + " in " + year);
    }
    double total = Sample.sumOf(tows, tow -> tow.factor * count(tow.records));
    if (total > 0) {
      Amount each = new Amount(index.value() / total, index.unit());
      add(Key.of("number_at_length", year), tows, each, values);
      for (String stage : stages) {
        add(
            Key.of("number_at_stage", year).withSeries(stage),
            tows.stream().map(tow -> ofStage(tow, stage)).toList(),
            each,
            values);
      }
    }
  }

  private static Raised ofStage(Raised tow, String stage) {
    Column labels = tow.records.column("stage");
    return new Raised(
        tow.records.where(row -> labels.text(row).equalsIgnoreCase(stage)), tow.factor);
  }

  private static List<Raised> raise(Design.Stratum stratum, Table records) {
    SortedMap<String, Table> measured = records.by("tow");
    List<Raised> tows = new ArrayList<>();
    stratum
        .tows()
        .by("tow")
        .forEach(
            (name, tow) -> {
              double caught = tow.column("number").number(0);
              Optional.ofNullable(measured.get(name))
                  .filter(rows -> count(rows) > 0 && caught > 0)
                  .ifPresent(rows -> tows.add(new Raised(rows, caught / count(rows))));
            });
    double scale =
        stratum.weight()
            * new Sample(stratum.tows().column("number").numbers()).mean()
            / Sample.sumOf(tows, tow -> tow.factor * count(tow.records));
    return tows.stream().map(tow -> new Raised(tow.records, tow.factor * scale)).toList();
  }

  private void add(Key key, List<Raised> tows, Amount each, Values values) {
    double[] numbers = new double[span.length];
    for (Raised tow : tows) {
      double raised = tow.factor * count(tow.records);
      bins.shares(tow.records).forEach((bin, share) -> numbers[bin - span[0]] += raised * share);
    }
    for (int i = 0; i < span.length; i++) {
      values.add(key.withBin(bins.lowerEdge(span[i])), numbers[i] * each.value(), each.unit());
    }
  }

  private static double count(Table records) {
    return Sample.sumOf(records.column("number").amounts());
  }

  List<Note> notes() {
    return Stream.of(
            Computed.listing(
                Note.Level.INFO,
                "Length records that belong to no tow with a catch in the index are left out",
                unmatched),
            Computed.listing(
                Note.Level.INFO,
                "A stratum with a catch and no lengths takes the composition of that year's others",
                unmeasured))
        .flatMap(Optional::stream)
        .toList();
  }
}
