package org.pandalus.model.fishery;

import static org.pandalus.input.Shape.required;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import org.pandalus.input.Column;
import org.pandalus.input.Shape;
import org.pandalus.input.Table;
import org.pandalus.model.Computed;
import org.pandalus.model.Model;
import org.pandalus.model.Problem;
import org.pandalus.model.RunInputs;
import org.pandalus.numeric.Moments;
import org.pandalus.result.Key;
import org.pandalus.result.Note;
import org.pandalus.result.Values;
import org.pandalus.unit.Unit;

/**
 * Trips and catch rates. A cell's trips are its landings over the landings per trip in its
 * logbooks, which is the logbook trips raised by total over logbook landings.
 */
public final class Effort implements Model {
  private static final String RECORDS = "logbooks";

  @Override
  public String name() {
    return "effort";
  }

  @Override
  public List<Shape.Field> settings() {
    List<Shape.Field> fields = new ArrayList<>(Cells.FIELDS);
    fields.add(
        required(
            "logbooks",
            Shape.TABLE,
            "Logbooks or interviews, with their cell and landings; a row is one trip unless there"
                + " is a column 'trips'; 'hours' gives a rate by the hour."));
    return fields;
  }

  @Override
  public Problem prepare(RunInputs inputs) {
    Cells cells = new Cells(inputs);
    Table table = inputs.table("logbooks");
    Map<Cell, Table> logbooks = cells.split(table.with(table.column("landings").in(Unit.TONNE)));
    logbooks.values().removeIf(rows -> total(rows, "landings") == 0);
    Values values = new Values();
    List<String> exceeded = new ArrayList<>();
    cells
        .byYear()
        .forEach(
            (year, landed) -> {
              SortedMap<Cell, Double> tonnes =
                  cells.represented(landed, logbooks::containsKey, RECORDS);
              List<Raised> parts = new ArrayList<>();
              tonnes.forEach(
                  (cell, declared) -> {
                    Table rows = Objects.requireNonNull(logbooks.get(cell));
                    // Logbooks that show more than the dealers did are the fuller record, and are
                    // not scaled down.
                    boolean fuller = cell.year() == year && total(rows, "landings") > declared;
                    parts.add(new Raised(rows, fuller ? total(rows, "landings") : declared));
                    if (fuller) {
                      exceeded.add(cell.description());
                    }
                  });
              double total = Moments.sumOf(parts, Raised::tonnes);
              double trips = Moments.sumOf(parts, Raised::trips);
              values.add(Key.of("trips", year), trips, Unit.of("trips"));
              values.add(Key.of("catch_per_trip", year), 1000 * total / trips, Unit.of("kg/trip"));
              values.add(
                  Key.of("logbook_share", year),
                  Moments.sumOf(
                          landed,
                          cell ->
                              Optional.ofNullable(logbooks.get(cell))
                                  .map(rows -> total(rows, "landings"))
                                  .orElse(0.0))
                      / total,
                  Unit.NONE);
              if (table.find("hours").isPresent()) {
                values.add(
                    Key.of("catch_per_hour", year),
                    1000 * total / Moments.sumOf(parts, Raised::hours),
                    Unit.of("kg/h"));
              }
            });
    List<Note> notes = cells.notes(RECORDS);
    Computed.listing(
            Note.Level.INFO,
            "Where logbooks show more than the declared landings, their trips are taken as they"
                + " stand",
            exceeded)
        .ifPresent(notes::add);
    return new Computed(values.list(), notes);
  }

  /** One cell's logbooks, and the tonnes that they stand for. */
  private record Raised(Table rows, double tonnes) {
    double trips() {
      return tonnes
          / total(rows, "landings")
          * (rows.find("trips").isPresent() ? total(rows, "trips") : rows.rowCount());
    }

    /** From the rows that state their hours; NaN where none does. */
    double hours() {
      Column hours = rows.column("hours");
      Table timed = rows.where(row -> !hours.isMissing(row));
      return tonnes / total(timed, "landings") * total(timed, "hours");
    }
  }

  private static double total(Table rows, String column) {
    return Moments.sumOf(rows.column(column).amounts());
  }
}
