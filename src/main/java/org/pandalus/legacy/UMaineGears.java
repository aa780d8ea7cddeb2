package org.pandalus.legacy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pandalus.input.Limits;
import org.pandalus.input.Location;

/** The University of Maine model's survey and catch files. Numbers count from 0 once read. */
final class UMaineGears {
  static final int CHECK = -22122;

  private static final int MOST_GEARS = 30;
  private static final int MOST_BLOCKS = 200;

  /** A survey, or one fleet in one season. */
  static final class Gear {
    /** Its rows under their years. */
    final Map<Integer, Row> rows = new TreeMap<>();

    boolean inWeight;
    int firstBin;
    int lastBin;
    int lengthsLikelihood;
    double lengthsWeight;
    int catchLikelihood;
    double catchWeight;
    boolean indexUsed;
    int indexLikelihood;
    double indexWeight;
    int[] qBlocks = {};
    int[] selectivityBlocks = {};

    /** The fleet whose selectivity a survey takes, or -1. */
    int borrowed = -1;

    boolean fished() {
      return rows.values().stream().anyMatch(row -> row.landed > 0);
    }
  }

  /** One year of a gear. NaN is missing. */
  record Row(
      double landed,
      double landedCv,
      double month,
      double index,
      double indexCv,
      double sampleSize,
      double[] lengths) {}

  /** The options that all surveys, or all fleets, share. */
  record Blocks(int catchabilities, boolean arithmetic, int[] forms, Location location) {}

  final List<Gear> surveys = new ArrayList<>();

  /** Season by season, and within each fleet by fleet. */
  final List<Gear> fleets = new ArrayList<>();

  final int fleetCount;
  final Blocks surveyBlocks;
  final Blocks fleetBlocks;
  final double sexWeight;
  final int sexSurvey;
  final double[][] female;

  private final UMaineBiology frame;

  UMaineGears(UMaineBiology frame, AdmbNumbers survey, AdmbNumbers fleet) {
    this.frame = frame;
    fleetCount = fleet.integer("the number of fleets", 1, MOST_GEARS);
    fleetBlocks = readFleets(fleet);
    readSurveyRows(survey);
    sexWeight = survey.number("the weight of sex change", 0, 1e6);
    sexSurvey = survey.integer("the survey of the shares of females", 1, surveys.size()) - 1;
    female = new double[frame.years][];
    Arrays.setAll(female, y -> survey.numbers("the share of females", frame.bins, -9999, 1));
    surveyBlocks = readSurveyBlocks(survey);
  }

  private void readRanges(AdmbNumbers in, List<Gear> gears, int count) {
    while (gears.size() < count) {
      gears.add(new Gear());
    }
    gears.forEach(gear -> gear.inWeight = in.flag("the unit"));
    gears.forEach(gear -> gear.firstBin = in.integer("the first bin", 1, frame.bins) - 1);
    gears.forEach(
        gear -> gear.lastBin = in.integer("the last bin", gear.firstBin + 1, frame.bins) - 1);
  }

  private Blocks readFleets(AdmbNumbers in) {
    readRanges(in, fleets, fleetCount * frame.steps);
    fleets.forEach(gear -> gear.lengthsLikelihood = in.integer("the likelihood of lengths", 1, 2));
    fleets.forEach(gear -> gear.catchLikelihood = in.integer("the likelihood of catch", 1, 7));
    fleets.forEach(gear -> gear.indexLikelihood = in.integer("the likelihood of CPUE", 1, 7));
    fleets.forEach(gear -> gear.lengthsWeight = in.number("the weight of lengths", 0, 1e6));
    fleets.forEach(gear -> gear.catchWeight = in.number("the weight of catch", 0, 1e6));
    fleets.forEach(gear -> gear.indexWeight = in.number("the weight of CPUE", 0, 1e6));
    for (int left = in.integer("the number of rows of catch", 1, Limits.ROWS); left > 0; left--) {
      int year = in.integer("the year of a row", 0, 9999);
      Gear gear =
          fleets.get(
              (in.integer("its season", 1, frame.steps) - 1) * fleetCount
                  + in.integer("its fleet", 1, fleetCount)
                  - 1);
      double landed = Math.max(0, in.number("its catch"));
      double landedCv = cv(in, landed > 0);
      double rate = positive(in.number("its CPUE or effort"));
      double index =
          in.number("its choice of CPUE or effort") == 0 ? positive(landed / rate) : rate;
      add(
          in,
          gear,
          year,
          new Row(
              landed,
              landedCv,
              Double.NaN,
              index,
              positive(in.number("the CV of its CPUE")),
              Math.max(0, in.number("its sample size")),
              lengths(in)));
    }
    fleets.forEach(gear -> gear.indexUsed = in.flag("the use of CPUE"));
    int catchabilities = in.integer("the number of CPUE catchabilities", 1, MOST_BLOCKS);
    boolean arithmetic = in.integer("the way to find catchability", 1, 2) == 2;
    for (int s = 0; s < frame.steps; s++) {
      int[][] blocks =
          in.blocks(
              "a catchability block", frame.firstYear, frame.years, fleetCount, catchabilities);
      for (int i = 0; i < fleetCount; i++) {
        fleets.get(s * fleetCount + i).qBlocks = blocks[i];
      }
    }
    Location location = in.location();
    int[] forms = forms(in);
    for (int s = 0; s < frame.steps; s++) {
      int[][] blocks =
          in.blocks("a selectivity block", frame.firstYear, frame.years, fleetCount, forms.length);
      for (int i = 0; i < fleetCount; i++) {
        fleets.get(s * fleetCount + i).selectivityBlocks = blocks[i];
      }
    }
    in.check(CHECK);
    return new Blocks(catchabilities, arithmetic, forms, location);
  }

  private void readSurveyRows(AdmbNumbers in) {
    readRanges(in, surveys, in.integer("the number of surveys", 1, MOST_GEARS));
    surveys.forEach(gear -> gear.indexUsed = in.flag("the use of a survey"));
    surveys.forEach(gear -> gear.lengthsLikelihood = in.integer("the likelihood of lengths", 1, 2));
    surveys.forEach(gear -> gear.indexLikelihood = in.integer("the likelihood of an index", 1, 7));
    surveys.forEach(gear -> gear.lengthsWeight = in.number("the weight of lengths", 0, 1e6));
    surveys.forEach(gear -> gear.indexWeight = in.number("the weight of an index", 0, 1e6));
    for (int left = in.integer("the number of rows of surveys", 1, Limits.ROWS); left > 0; left--) {
      int year = in.integer("the year of a row", 0, 9999);
      Gear gear = surveys.get(in.integer("its survey", 1, surveys.size()) - 1);
      double month = in.number("its month", 0, 12);
      double index = positive(in.number("its index"));
      double cv = cv(in, index > 0);
      double size = Math.max(0, in.number("its sample size"));
      add(
          in,
          gear,
          year,
          new Row(Double.NaN, Double.NaN, month, index, cv, index > 0 ? size : 0, lengths(in)));
    }
  }

  private Blocks readSurveyBlocks(AdmbNumbers in) {
    int catchabilities = in.integer("the number of survey catchabilities", 1, MOST_BLOCKS);
    boolean arithmetic = in.integer("the way to find catchability", 1, 2) == 2;
    int[][] q =
        in.blocks(
            "a catchability block", frame.firstYear, frame.years, surveys.size(), catchabilities);
    Location location = in.location();
    surveys.forEach(
        gear ->
            gear.borrowed =
                Math.max(0, in.integer("the fleet whose selectivity it has", -9999, fleetCount))
                    - 1);
    int[] forms = forms(in);
    int[][] blocks =
        in.blocks(
            "a selectivity block", frame.firstYear, frame.years, surveys.size(), forms.length);
    for (int i = 0; i < surveys.size(); i++) {
      surveys.get(i).qBlocks = q[i];
      surveys.get(i).selectivityBlocks = blocks[i];
    }
    in.check(CHECK);
    return new Blocks(catchabilities, arithmetic, forms, location);
  }

  private static int[] forms(AdmbNumbers in) {
    int[] forms =
        in.integers(
            "the form of a selectivity",
            in.integer("the number of selectivity blocks", 1, MOST_BLOCKS),
            1,
            4);
    if (Arrays.stream(forms).anyMatch(form -> form == 4)) {
      throw in.problem(
          "the double normal is not imported, since the files do not say how many parameters it"
              + " has",
          "Import with another form, and then declare 'form: double-normal'");
    }
    return forms;
  }

  private static double positive(double value) {
    return value > 0 ? value : Double.NaN;
  }

  private static double cv(AdmbNumbers in, boolean needed) {
    return needed ? in.number("its CV", 1e-9, 10) : positive(in.number("its CV"));
  }

  private double[] lengths(AdmbNumbers in) {
    return in.numbers("its numbers at length", frame.bins);
  }

  private static void add(AdmbNumbers in, Gear gear, int year, Row row) {
    if (gear.rows.put(year, row) != null) {
      throw in.problem("this row repeats the year " + year, "Keep one row for each year");
    }
  }
}
