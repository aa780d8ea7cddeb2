package org.pandalus.simulation;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.pandalus.numeric.RandomStream;

/**
 * The truth: a length-structured stock in yearly steps. Recruits arrive at the start of a year,
 * when the survey sees the stock; animals then die at Z = M + F S(L), and the survivors grow.
 */
public final class SimulatedStock {
  public static final int FIRST_YEAR = 2001;
  public static final int YEARS = 20;
  public static final int BINS = 25;
  public static final double SHORTEST = 10;
  public static final double NATURAL_MORTALITY = 0.5;
  public static final double LINF = 35.2;
  public static final double K = 0.36;
  public static final double SD_LINF = 1;
  public static final double SD_K = 0.05;
  public static final double FISHERY_L50 = 22.7;
  public static final double FISHERY_RANGE = 5;
  public static final double SURVEY_L50 = 14;
  public static final double SURVEY_RANGE = 4;
  public static final double FEMALE_L50 = 22;
  public static final double FEMALE_RANGE = 3;
  public static final double LOG_WEIGHT_FACTOR = -7.4302;
  public static final double WEIGHT_POWER = 3.007;

  /** The part of a year's mortality that comes before spawning. */
  public static final double SPAWNING_TIME = 0.25;

  /** Ricker's curve, in millions from tonnes, and the change in log recruits for each degree. */
  public static final double RECRUITS_PER_TONNE = 0.6;

  public static final double CROWDING = 1e-4;
  public static final double TEMPERATURE_EFFECT = -0.45;

  static final int AGES = 12;
  private static final double[] ENTRY = {0.1, 0.25, 0.3, 0.25, 0.1};
  private static final double RECRUITMENT_SD = 0.25;
  private static final int BURN_IN = 30;

  private final double[][] growth = new double[BINS][];

  /** Millions, by year, then age from 1 with the last a plus group, then length. */
  private final double[][][] numbers = new double[YEARS][][];

  private final double[] anomalies = new double[YEARS];

  public SimulatedStock(long seed) {
    RandomStream random = RandomStream.of(seed, "stock");
    Arrays.setAll(growth, SimulatedStock::growthFrom);
    double[][] stock = new double[AGES][BINS];
    double recruits = 2000;
    double anomaly = 0;
    for (int t = -BURN_IN; t < YEARS; t++) {
      for (int bin = 0; bin < ENTRY.length; bin++) {
        stock[0][bin] = recruits * ENTRY[bin];
      }
      anomaly = 0.4 * anomaly + 0.7 * random.normal();
      if (t >= 0) {
        numbers[t] = stock;
        anomalies[t] = anomaly;
      }
      double spawners = spawning(total(stock), t);
      double chance = RECRUITMENT_SD * random.normal();
      recruits =
          t < -10
              ? recruits
              : RECRUITS_PER_TONNE
                  * spawners
                  * StrictMath.exp(-CROWDING * spawners + TEMPERATURE_EFFECT * anomaly + chance);
      stock = nextYear(stock, t);
    }
  }

  /** A year's increment is normal; nothing shrinks, and the row is scaled to sum to one. */
  private static double[] growthFrom(int from) {
    double room = LINF - length(from);
    double kept = StrictMath.exp(-K);
    double mean = length(from) + room * (1 - kept);
    double spread = Math.sqrt(2) * StrictMath.hypot(SD_LINF * (1 - kept), room * kept * SD_K);
    double[] row = new double[BINS];
    for (int to = from; to < BINS; to++) {
      row[to] = Erf.erf((length(to) - 0.5 - mean) / spread, (length(to) + 0.5 - mean) / spread);
    }
    double sum = sum(bin -> row[bin]);
    return Arrays.stream(row).map(share -> share / sum).toArray();
  }

  private double[][] nextYear(double[][] stock, int t) {
    double[][] next = new double[AGES][BINS];
    for (int age = 0; age < AGES; age++) {
      for (int from = 0; from < BINS; from++) {
        double survivors = stock[age][from] * StrictMath.exp(-totalMortality(t, from));
        for (int to = from; to < BINS; to++) {
          next[Math.min(age + 1, AGES - 1)][to] += survivors * growth[from][to];
        }
      }
    }
    return next;
  }

  /** The midpoint of a class, in millimetres. */
  public static double length(int bin) {
    return SHORTEST + bin + 0.5;
  }

  /** In grams. */
  public static double weight(int bin) {
    return StrictMath.exp(LOG_WEIGHT_FACTOR + WEIGHT_POWER * StrictMath.log(length(bin)));
  }

  static double female(int bin) {
    return logistic(bin, FEMALE_L50, FEMALE_RANGE);
  }

  static double seenBySurvey(int bin) {
    return logistic(bin, SURVEY_L50, SURVEY_RANGE) / logistic(BINS - 1, SURVEY_L50, SURVEY_RANGE);
  }

  private static double selected(int bin) {
    return logistic(bin, FISHERY_L50, FISHERY_RANGE)
        / logistic(BINS - 1, FISHERY_L50, FISHERY_RANGE);
  }

  private static double logistic(int bin, double l50, double range) {
    return 1 / (1 + StrictMath.pow(9, (l50 - length(bin)) / range));
  }

  /** On the longest animals. It rises from 0.15 to 0.9 and falls back; years count from 0. */
  public static double fishingMortality(int t) {
    return 0.15 + 0.75 * StrictMath.exp(-(t - 11.0) * (t - 11.0) / 24);
  }

  private static double totalMortality(int t, int bin) {
    return NATURAL_MORTALITY + fishingMortality(t) * selected(bin);
  }

  /** Millions at length at the start of a year, its recruits included. */
  public double[] numbers(int t) {
    return total(numbers[t]);
  }

  double seenAtAge(int t, int age) {
    return sum(bin -> numbers[t][age][bin] * seenBySurvey(bin));
  }

  public double recruits(int t) {
    return sum(bin -> numbers[t][0][bin]);
  }

  /** Tonnes of females at spawning. */
  public double spawningBiomass(int t) {
    return spawning(numbers(t), t);
  }

  /** Tonnes that the fishery could select at the start of a year. */
  public double exploitableBiomass(int t) {
    double[] all = numbers(t);
    return sum(bin -> all[bin] * selected(bin) * weight(bin));
  }

  /** Millions caught at length, by Baranov's equation. */
  public double[] caught(int t) {
    double[] deaths = deaths(t);
    return IntStream.range(0, BINS)
        .mapToDouble(bin -> deaths[bin] * (1 - NATURAL_MORTALITY / totalMortality(t, bin)))
        .toArray();
  }

  /** Tonnes that die of natural causes. */
  double naturalDeaths(int t) {
    double[] deaths = deaths(t);
    return sum(bin -> deaths[bin] * NATURAL_MORTALITY / totalMortality(t, bin) * weight(bin));
  }

  private double[] deaths(int t) {
    double[] all = numbers(t);
    return IntStream.range(0, BINS)
        .mapToDouble(bin -> -all[bin] * StrictMath.expm1(-totalMortality(t, bin)))
        .toArray();
  }

  /** Degrees above the usual. */
  double anomaly(int t) {
    return anomalies[t];
  }

  private static double spawning(double[] all, int t) {
    return sum(
        bin ->
            all[bin]
                * StrictMath.exp(-SPAWNING_TIME * totalMortality(t, bin))
                * weight(bin)
                * female(bin));
  }

  private static double[] total(double[][] byAge) {
    return IntStream.range(0, BINS)
        .mapToDouble(
            bin -> Arrays.stream(byAge).mapToDouble(age -> age[bin]).reduce(0, Double::sum))
        .toArray();
  }

  /** Over the length classes. */
  public static double sum(IntToDoubleFunction term) {
    return IntStream.range(0, BINS).mapToDouble(term).reduce(0, Double::sum);
  }
}
