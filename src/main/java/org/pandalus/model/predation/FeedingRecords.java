package org.pandalus.model.predation;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.pandalus.input.Column;
import org.pandalus.input.Names;
import org.pandalus.input.Table;
import org.pandalus.model.Computed;
import org.pandalus.result.Note;
import org.pandalus.unit.Unit;

/** Joins each predator's diets to the temperatures and its abundance, and fills the gaps. */
final class FeedingRecords {
  private static final double DAYS_A_YEAR = 365;
  private static final int COLDEST = -3;
  private static final int WARMEST = 35;

  private final int first;
  private final int last;
  private final Table temperatures;
  private final Table abundances;
  private final SortedMap<String, Table> bySeason;
  private final SortedMap<String, Table> byPredator;
  private final Set<String> filled = new TreeSet<>();

  FeedingRecords(int first, int last, Table temperatures, Table abundances) {
    this.first = first;
    this.last = last;
    this.temperatures = temperatures;
    this.abundances = abundances;
    this.bySeason = temperatures.with(celsius(temperatures.column("temperature"))).by("season");
    this.byPredator =
        abundances
            .with(abundances.column("abundance").notNegative().in(Unit.MILLION))
            .by("predator");
  }

  /** Degrees Fahrenheit, or a code such as -99, would pass for a rate many times off. */
  private static Column celsius(Column declared) {
    Column degrees =
        declared.unit().symbol().equalsIgnoreCase("C")
            ? declared
            : declared.assuming(Unit.of("celsius"));
    for (int row = 0; row < degrees.size(); row++) {
      if (degrees.number(row) < COLDEST || degrees.number(row) > WARMEST) {
        throw degrees.problem(
            row,
            "a sea temperature of "
                + degrees.text(row)
                + " is outside "
                + COLDEST
                + " to "
                + WARMEST
                + " degrees Celsius",
            "Correct it, or leave the cell empty if it is missing");
      }
    }
    return degrees;
  }

  Feeding of(Predator predator) {
    List<Feeding.Season> seasons = new ArrayList<>();
    predator
        .diets()
        .forEach(
            (season, known) -> {
              List<Diet> diets =
                  IntStream.rangeClosed(first, last)
                      .mapToObj(year -> diet(known, year, predator.name() + ", " + season))
                      .toList();
              seasons.add(
                  new Feeding.Season(
                      season,
                      DAYS_A_YEAR / predator.diets().size(),
                      yearly(temperatures, bySeason, season, "temperature"),
                      diets));
            });
    return new Feeding(
        predator.name(), seasons, yearly(abundances, byPredator, predator.name(), "abundance"));
  }

  private Diet diet(NavigableMap<Integer, Diet> known, int year, String name) {
    Diet diet = known.get(year);
    if (diet != null) {
      return diet;
    }
    filled.add("diet of " + name + " " + year);
    return new Diet(
        0,
        Gaps.interpolate(known, year, Diet::contents),
        Gaps.interpolate(known, year, Diet::share),
        Double.NaN);
  }

  private double[] yearly(Table whole, SortedMap<String, Table> parts, String name, String column) {
    NavigableMap<Integer, Double> known = new TreeMap<>();
    Optional.ofNullable(parts.get(name))
        .ifPresent(
            rows ->
                rows.byYear()
                    .forEach(
                        (year, row) ->
                            known.put(
                                year, row.single(name + " in " + year).column(column).number(0))));
    known.values().removeIf(value -> value.isNaN());
    if (known.subMap(first, last + 1).isEmpty()) {
      throw whole
          .location()
          .problem(
              "table '"
                  + whole.name()
                  + "' has no "
                  + column
                  + " for "
                  + Names.quote(name)
                  + " from "
                  + first
                  + " to "
                  + last,
              Names.suggest(name, parts.keySet()));
    }
    IntStream.rangeClosed(first, last)
        .filter(year -> !known.containsKey(year))
        .forEach(year -> filled.add(column + " of " + name + " " + year));
    return IntStream.rangeClosed(first, last)
        .mapToDouble(year -> Gaps.interpolate(known, year, value -> value))
        .toArray();
  }

  Optional<Note> note() {
    return Computed.listing(
        Note.Level.INFO, "Gaps are filled on a straight line between the nearest years", filled);
  }
}
