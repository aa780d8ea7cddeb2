package org.pandalus.simulation;

import static org.pandalus.simulation.SimulatedStock.BINS;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pandalus.result.Decimals;

/** A stratified survey off an invented coast: lognormal tows, and lengths from a few of them. */
final class SurveyRecords {
  /** Animals a tow for each million that the survey could see. */
  private static final double CATCHABILITY = 0.4;

  private static final double TOW_SD = 0.6;
  private static final int TOWS = 6;
  private static final int MEASURED_TOWS = 2;
  private static final int MEASURED = 100;
  private static final double[] AREAS = {2000, 3000, 2000, 3000};

  /** Relative to the whole: their mean by area is one. */
  private static final double[] DENSITIES = {1.7, 0.9, 1.2, 0.5};

  /**
   * The longitudes between the inner and outer strata, and the latitudes between south and north.
   */
  private static final double[] MERIDIANS = {-30, -29.4, -28.5};

  private static final double[] PARALLELS = {44, 44.4, 44.8};

  private final SimulatedStock stock;
  private final Noise noise;
  private final Sheets.Sheet tows;
  private final Sheets.Sheet lengths;

  private SurveyRecords(SimulatedStock stock, Noise noise, Sheets sheets) {
    this.stock = stock;
    this.noise = noise;
    tows = sheets.open("tows.csv", "year,stratum,tow,gear_fault,latitude,longitude,number,weight");
    lengths = sheets.open("tow-lengths.csv", "year,stratum,tow,stage,length,number");
  }

  static void write(SimulatedStock stock, Noise noise, Sheets sheets) {
    SurveyRecords survey = new SurveyRecords(stock, noise, sheets);
    Sheets.Sheet ages = sheets.open("survey-ages.csv", "year,age,number");
    for (int t = 0; t < SimulatedStock.YEARS; t++) {
      for (int stratum = 0; stratum < AREAS.length; stratum++) {
        for (int tow = 0; tow < TOWS; tow++) {
          survey.tow(t, stratum, tow);
        }
      }
      for (int age = 0; age < 7; age++) {
        ages.row(
            SimulatedStock.FIRST_YEAR + t,
            age + 1,
            CATCHABILITY * stock.seenAtAge(t, age) * noise.factor(0.2));
      }
    }
    Sheets.Sheet strata = sheets.open("strata.csv", "stratum,area");
    IntStream.range(0, AREAS.length).forEach(stratum -> strata.row(stratum + 1, AREAS[stratum]));
    sheets.put(
        "strata.geojson",
        collection(IntStream.range(0, AREAS.length).mapToObj(SurveyRecords::box)));
    sheets.put("coast.geojson", collection(Stream.of(coast())));
  }

  /** The mean number a tow that a perfect survey would find. */
  static double index(SimulatedStock stock, int t) {
    double[] numbers = stock.numbers(t);
    return CATCHABILITY
        * SimulatedStock.sum(bin -> numbers[bin] * SimulatedStock.seenBySurvey(bin));
  }

  private void tow(int t, int stratum, int tow) {
    int year = SimulatedStock.FIRST_YEAR + t;
    double[] numbers = stock.numbers(t);
    double[] byStage =
        IntStream.range(0, 2 * BINS)
            .mapToDouble(
                i ->
                    numbers[i % BINS]
                        * SimulatedStock.seenBySurvey(i % BINS)
                        * (i < BINS
                            ? SimulatedStock.female(i)
                            : 1 - SimulatedStock.female(i - BINS)))
            .toArray();
    double[] measured = noise.counts(MEASURED, byStage);
    // Now and then the last tow's net tears and loses most of its catch.
    boolean torn = tow == TOWS - 1 && (t + stratum) % 7 == 0;
    double number = index(stock, t) * DENSITIES[stratum] * noise.factor(TOW_SD) * (torn ? 0.1 : 1);
    double grams =
        SimulatedStock.sum(
                bin -> (measured[bin] + measured[bin + BINS]) * SimulatedStock.weight(bin))
            / MEASURED;
    double latitude =
        noise.random().uniform(PARALLELS[stratum / 2] + 0.03, PARALLELS[stratum / 2 + 1] - 0.03);
    double longitude =
        noise.random().uniform(MERIDIANS[stratum % 2] + 0.03, MERIDIANS[stratum % 2 + 1] - 0.03);
    tows.row(
        year,
        stratum + 1,
        tow + 1,
        torn ? 1 : 0,
        latitude,
        longitude,
        number,
        number * grams / 1000);
    for (int i = 0; tow < MEASURED_TOWS && i < measured.length; i++) {
      if (measured[i] > 0) {
        lengths.row(
            year,
            stratum + 1,
            tow + 1,
            i < BINS ? "female" : "male",
            SimulatedStock.length(i % BINS),
            measured[i]);
      }
    }
  }

  private static String box(int stratum) {
    double west = MERIDIANS[stratum % 2];
    double east = MERIDIANS[stratum % 2 + 1];
    double south = PARALLELS[stratum / 2];
    double north = PARALLELS[stratum / 2 + 1];
    return feature(
        Integer.toString(stratum + 1),
        Stream.of(
            point(west, south),
            point(east, south),
            point(east, north),
            point(west, north),
            point(west, south)));
  }

  private static String coast() {
    Stream<String> shore =
        IntStream.rangeClosed(0, 50)
            .mapToObj(
                i ->
                    point(
                        -30.14 + 0.06 * StrictMath.sin(i / 4.0) + 0.025 * StrictMath.sin(i * 0.9),
                        43.9 + i / 50.0));
    return feature(
        "Invented coast",
        Stream.concat(
            shore, Stream.of(point(-30.5, 44.9), point(-30.5, 43.9), point(-30.14, 43.9))));
  }

  private static String point(double longitude, double latitude) {
    return "[" + Decimals.text(longitude, 5) + "," + Decimals.text(latitude, 5) + "]";
  }

  private static String feature(String name, Stream<String> ring) {
    return ring.collect(
        Collectors.joining(
            ",",
            "{\"type\":\"Feature\",\"properties\":{\"name\":\""
                + name
                + "\"},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[",
            "]]}}"));
  }

  private static String collection(Stream<String> features) {
    return features.collect(
        Collectors.joining(",\n", "{\"type\":\"FeatureCollection\",\"features\":[\n", "\n]}\n"));
  }
}
