package org.pandalus.legacy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pandalus.legacy.UMaineGears.Gear;
import org.pandalus.numeric.Sample;
import org.pandalus.result.Csv;
import org.pandalus.result.Decimals;

/** The University of Maine model's data as tidy tables. */
record UMaineTables(UMaineBiology frame, UMaineGears gears, UMaineGrowth growth) {
  static String declarations(Collection<String> files) {
    StringBuilder yaml = new StringBuilder("data:\n");
    for (String file : files) {
      String units =
          file.equals("catch.csv")
              ? ", units: {catch: million, catch_kt: kt}"
              : file.equals("biology.csv") ? ", units: {weight: g}" : "";
      yaml.append("  ")
          .append(file.replace(".csv", ""))
          .append(": {file: ")
          .append(file)
          .append(", source: The model's input files")
          .append(units)
          .append("}\n");
    }
    return yaml.toString();
  }

  SortedMap<String, String> files() {
    SortedMap<String, String> files = new TreeMap<>();
    Csv catches =
        new Csv()
            .row(
                "year",
                "step",
                "fleet",
                "catch",
                "catch_kt",
                "cv",
                "index",
                "index_cv",
                "sample_size");
    Csv catchLengths = new Csv().row("year", "step", "fleet", "bin", "number");
    for (int i = 0; i < gears.fleets.size(); i++) {
      Gear gear = gears.fleets.get(i);
      int step = i / gears.fleetCount + 1;
      int fleet = i % gears.fleetCount + 1;
      for (int year = frame.firstYear;
          year < frame.firstYear + frame.years && gear.fished();
          year++) {
        UMaineGears.Row row = gear.rows.get(year);
        if (row != null) {
          double none = Double.NaN;
          add(
              catches,
              year,
              step,
              fleet,
              gear.inWeight ? none : row.landed(),
              gear.inWeight ? row.landed() : none,
              row.landedCv(),
              row.index(),
              row.indexCv(),
              row.sampleSize());
          addLengths(catchLengths, row, year, step, fleet);
        }
      }
    }
    Csv surveys = new Csv().row("year", "survey", "month", "index", "cv", "sample_size");
    Csv surveyLengths = new Csv().row("year", "survey", "bin", "number");
    for (int i = 0; i < gears.surveys.size(); i++) {
      int survey = i + 1;
      gears
          .surveys
          .get(i)
          .rows
          .forEach(
              (year, row) -> {
                add(
                    surveys,
                    year,
                    survey,
                    row.month(),
                    row.index(),
                    row.indexCv(),
                    row.sampleSize());
                addLengths(surveyLengths, row, year, survey);
              });
    }
    files.put("catch.csv", catches.toString());
    files.put("surveys.csv", surveys.toString());
    if (gears.fleets.stream().anyMatch(gear -> gear.fished() && hasLengths(gear))) {
      files.put("catch-lengths.csv", catchLengths.toString());
    }
    if (gears.surveys.stream().anyMatch(UMaineTables::hasLengths)) {
      files.put("survey-lengths.csv", surveyLengths.toString());
    }
    files.put("biology.csv", biology());
    files.put("years.csv", years());
    for (int block = 0; block < growth.matrices().size(); block++) {
      Csv matrix = new Csv().row("from", "to", "share");
      for (int cell = 0; cell < frame.bins * frame.bins; cell++) {
        add(
            matrix,
            frame.edges[cell / frame.bins],
            frame.edges[cell % frame.bins],
            growth.matrices().get(block)[cell]);
      }
      files.put("growth-" + (block + 1) + ".csv", matrix.toString());
    }
    return files;
  }

  static boolean hasLengths(Gear gear) {
    return gear.rows.values().stream().anyMatch(row -> row.sampleSize() > 0);
  }

  private void addLengths(Csv table, UMaineGears.Row row, double... keys) {
    for (int k = 0; k < frame.bins && row.sampleSize() > 0; k++) {
      double[] cells = Arrays.copyOf(keys, keys.length + 2);
      cells[keys.length] = frame.edges[k];
      cells[keys.length + 1] = Math.max(0, row.lengths()[k]);
      add(table, cells);
    }
  }

  private String biology() {
    Csv table = new Csv().row("year", "bin", "weight", "maturity", "female", "mortality_by_size");
    for (int y = 0; y < frame.years; y++) {
      for (int k = 0; k < frame.bins; k++) {
        double female = gears.female[y][k];
        add(
            table,
            frame.firstYear + y,
            frame.edges[k],
            frame.grams[y][k],
            frame.maturity[y][k],
            female < 0 ? Double.NaN : female,
            frame.mortalityBySize[k]);
      }
    }
    return table.toString();
  }

  /** A variable bears on the next year's recruits, and its score on those of its own year. */
  private String years() {
    Csv table =
        new Csv()
            .row("year", "multiplier", "environment_score", "lagged_1", "lagged_2", "lagged_3");
    Sample first = new Sample(frame.environment[0]);
    for (int y = 0; y < frame.years; y++) {
      int before = Math.max(0, y - 1);
      double score = (frame.environment[0][y] - first.mean()) / first.standardDeviation();
      add(
          table,
          frame.firstYear + y,
          frame.mortalityByYear[y],
          Double.isFinite(score) ? score : 0,
          frame.environment[0][before],
          frame.environment[1][before],
          frame.environment[2][before]);
    }
    return table.toString();
  }

  private static void add(Csv table, double... cells) {
    List<String> texts = new ArrayList<>();
    for (double cell : cells) {
      texts.add(Decimals.text(cell));
    }
    table.row(texts);
  }
}
