package org.pandalus.model.fishery;

import static org.pandalus.input.Shape.required;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.pandalus.input.Column;
import org.pandalus.input.Shape;
import org.pandalus.input.Table;
import org.pandalus.model.Computed;
import org.pandalus.model.Model;
import org.pandalus.model.Problem;
import org.pandalus.model.RunInputs;
import org.pandalus.numeric.Sample;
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
  private static final Unit TRIPS = Unit.of("trips");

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
    Table table = checked(inputs.table("logbooks"));
    Map<Cell, Table> logbooks = cells.split(table);
    logbooks.values().removeIf(rows -> total(rows, "landings") == 0);
    Values values = new Values();
    List<String> exceeded = new ArrayList<>();
    cells
        .byYear()
        .forEach(
            (year, landed) -> {
              SortedMap<Cell, Double> tonnes =
                  cells.represented(landed, logbooks::containsKey, RECORDS);
              // Logbooks that show more than the dealers did are the fuller record.
              for (Cell cell : landed) {
                double excess = logged(logbooks, cell) - cells.landed(cell);
                if (excess > 0) {
                  tonnes.merge(cell, excess, Double::sum);
                  exceeded.add(cell.description());
                }
              }
              List<Raised> parts = new ArrayList<>();
              tonnes.forEach(
                  (cell, raisedTo) ->
                      parts.add(new Raised(Objects.requireNonNull(logbooks.get(cell)), raisedTo)));
              double total = Sample.sumOf(parts, Raised::tonnes);
              double trips = Sample.sumOf(parts, Raised::trips);
              values.add(Key.of("trips", year), trips, TRIPS);
              values.add(Key.of("catch_per_trip", year), 1000 * total / trips, Unit.of("kg/trip"));
              values.add(
                  Key.of("logbook_share", year),
                  Sample.sumOf(landed, cell -> logged(logbooks, cell)) / total,
                  Unit.NONE);
              if (table.find("hours").isPresent()) {
                values.add(
                    Key.of("catch_per_hour", year),
                    1000 * total / Sample.sumOf(parts, Raised::hours),
                    Unit.of("kg/h"));
              }
            });
    List<Note> notes = cells.notes(RECORDS, logbooks.keySet());
    Computed.listing(
            Note.Level.INFO,
            "Where logbooks show more than the declared landings, their trips are taken as they"
                + " stand",
            exceeded)
        .ifPresent(notes::add);
    return new Computed(values.list(), notes);
  }

  /** In tonnes, trips and hours. A zero effort that landed something stands for an unknown one. */
  private static Table checked(Table logbooks) {
    Column landings = logbooks.column("landings").in(Unit.TONNE);
    Table checked = logbooks.with(landings);
    for (Column effort :
        Stream.concat(
                logbooks
                    .find("trips")
                    .map(
                        trips ->
                            trips.unit().convertsTo(Unit.NUMBER)
                                ? trips.in(Unit.NUMBER)
                                : trips.assuming(TRIPS))
                    .stream(),
                logbooks.find("hours").map(hours -> hours.assuming(Unit.of("h"))).stream())
            .toList()) {
      for (int row = 0; row < effort.size(); row++) {
        if (effort.number(row) == 0 && landings.number(row) > 0) {
          throw effort.problem(
              row,
              "'" + effort.name() + "' is zero, yet something was landed",
              "Correct it; hours that are not known may be left empty");
        }
      }
      checked = checked.with(effort);
    }
    return checked;
  }

  private static double logged(Map<Cell, Table> logbooks, Cell cell) {
    return Optional.ofNullable(logbooks.get(cell)).map(rows -> total(rows, "landings")).orElse(0.0);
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
    return Sample.sumOf(rows.column(column).amounts());
  }
}
