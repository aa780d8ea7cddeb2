package org.pandalus.model.fishery;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pandalus.input.Names;
import org.pandalus.input.Table;
import org.pandalus.model.LengthBins;
import org.pandalus.numeric.Sample;
import org.pandalus.result.Key;
import org.pandalus.result.Values;
import org.pandalus.unit.Unit;

/**
 * Catch at length. A cell's measured samples stand for its whole catch, and the cells that have
 * some stand for the year's.
 */
final class SampleLengths {
  /**
   * The catch that one cell's samples stand for.
   *
   * @param year in which the samples were taken
   * @param samples the number that each counts for, by its name
   */
  record Part(int year, double millions, SortedMap<String, Double> samples) {}

  private final LengthBins bins;
  private final int[] span;
  private final Map<Integer, SortedMap<String, Table>> measured = new HashMap<>();

  SampleLengths(Table lengths, Table samples, LengthBins bins) {
    this.bins = bins;
    this.span = bins.span(lengths);
    Map<Integer, Table> taken = samples.byYear();
    lengths
        .byYear()
        .forEach(
            (year, rows) -> {
              Map<String, Table> known =
                  Optional.ofNullable(taken.get(year))
                      .map(ofYear -> ofYear.by("sample"))
                      .orElseGet(TreeMap::new);
              known.forEach((name, row) -> row.single("sample " + name + " of " + year));
              SortedMap<String, Table> bySample = rows.by("sample");
              bySample.forEach(
                  (name, records) -> {
                    if (!known.containsKey(name)) {
                      throw records
                          .column("sample")
                          .problem(
                              0,
                              "there is no sample " + Names.quote(name) + " in " + year,
                              "Correct the name, or add the sample");
                    }
                  });
              measured.put(year, bySample);
            });
  }

  void report(int year, List<Part> parts, Values values) {
    double[] numbers = new double[span.length];
    for (Part part : parts) {
      double[] ofPart = new double[span.length];
      SortedMap<String, Table> ofYear =
          measured.getOrDefault(part.year, Collections.emptySortedMap());
      part.samples.forEach(
          (name, number) ->
              Optional.ofNullable(ofYear.get(name))
                  .ifPresent(
                      records ->
                          bins.shares(records)
                              .forEach((bin, share) -> ofPart[bin - span[0]] += number * share)));
      double total = Sample.sumOf(ofPart);
      for (int i = 0; total > 0 && i < span.length; i++) {
        numbers[i] += part.millions * ofPart[i] / total;
      }
    }
    double scale = Sample.sumOf(parts, Part::millions) / Sample.sumOf(numbers);
    for (int i = 0; Double.isFinite(scale) && i < span.length; i++) {
      values.add(
          Key.of("catch_at_length", year).withBin(bins.lowerEdge(span[i])),
          scale * numbers[i],
          Unit.MILLION);
    }
  }
}
