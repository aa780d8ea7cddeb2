package org.pandalus.simulation;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Three invented predators that between them cause most of the stock's natural deaths, and a fourth
 * that never eats it. Each digests 24 x 0.04 e^(0.11 T) of its stomach contents a day.
 */
final class PredatorRecords {
  private static final double EATEN_SHARE = 0.8;

  /** The stock's share of the shrimp that the predators eat. */
  private static final double SPECIES_RATIO = 0.5;

  private static final double FEEDING = 0.8;
  private static final double FINDING = 0.4;
  private static final int TOWS = 5;
  private static final int STOMACHS = 3;
  private static final List<String> SEASONS = List.of("spring", "fall");

  /**
   * A predator.
   *
   * @param contents grams in its mean stomach
   * @param part its share of what is eaten
   */
  private record Kind(
      String name, double millions, double trend, double kilograms, double contents, double part) {
    double abundance(int t) {
      return millions * StrictMath.exp(trend * t + 0.15 * StrictMath.sin(t / 2.0 + contents));
    }
  }

  private static final List<Kind> KINDS =
      List.of(
          new Kind("Hake", 90, 0.03, 0.2, 3.5, 0.55),
          new Kind("Cod", 14, -0.04, 2.5, 22, 0.3),
          new Kind("Skate", 12, 0, 1.1, 9, 0.15),
          new Kind("Flounder", 30, 0, 0.3, 2, 0));

  private final SimulatedStock stock;
  private final Noise noise;
  private final Sheets.Sheet stomachs;

  private PredatorRecords(SimulatedStock stock, Noise noise, Sheets sheets) {
    this.stock = stock;
    this.noise = noise;
    stomachs = sheets.open("stomachs.csv", "year,season,predator,tow,fish,caught,contents,prey");
  }

  static void write(SimulatedStock stock, Noise noise, Sheets sheets) {
    PredatorRecords records = new PredatorRecords(stock, noise, sheets);
    Sheets.Sheet temperatures = sheets.open("temperature.csv", "year,season,temperature");
    Sheets.Sheet predators = sheets.open("predators.csv", "year,predator,abundance,biomass");
    Sheets.Sheet yearly = sheets.open("diet-by-year.csv", "year,predator,frequency");
    for (int t = 0; t < SimulatedStock.YEARS; t++) {
      int year = SimulatedStock.FIRST_YEAR + t;
      for (int season = 0; season < SEASONS.size(); season++) {
        temperatures.row(year, SEASONS.get(season), records.temperature(t, season));
      }
      for (Kind kind : KINDS) {
        predators.row(year, kind.name, kind.abundance(t), kind.abundance(t) * kind.kilograms);
        records.sample(kind, t);
        // The skate's frequencies start late, so that there is a gap to fill.
        if (kind.part > 0 && (t >= 4 || !kind.name.equals("Skate"))) {
          yearly.row(year, kind.name, records.frequency(kind, t) * noise.factor(0.15));
        }
      }
    }
    Sheets.Sheet diet = sheets.open("diet.csv", "predator,frequency");
    KINDS.forEach(
        kind ->
            diet.row(
                kind.name,
                IntStream.range(0, SimulatedStock.YEARS)
                        .mapToDouble(t -> records.frequency(kind, t))
                        .reduce(0, Double::sum)
                    / SimulatedStock.YEARS));
  }

  /** Tonnes of the stock eaten in a year. */
  static double consumption(SimulatedStock stock, int t) {
    return EATEN_SHARE * stock.naturalDeaths(t);
  }

  private double temperature(int t, int season) {
    return 5.5 + 2.5 * season + stock.anomaly(t);
  }

  /** The share of shrimp in a diet that makes the predator eat its part. */
  private double share(Kind kind, int t) {
    double food = 0;
    for (int season = 0; season < SEASONS.size(); season++) {
      food += 182.5 * 24 * 0.04 * StrictMath.exp(0.11 * temperature(t, season)) * kind.contents;
    }
    return kind.part * consumption(stock, t) / SPECIES_RATIO / (food * kind.abundance(t));
  }

  /** The percentage of stomachs with shrimp rises with their share of the food. */
  private double frequency(Kind kind, int t) {
    return 100 * -StrictMath.expm1(-2 * share(kind, t));
  }

  private void sample(Kind kind, int t) {
    double share = share(kind, t);
    for (String season : SEASONS) {
      for (int tow = 1; tow <= (kind.part > 0 ? TOWS : 1); tow++) {
        int caught = STOMACHS + noise.random().nextInt(20);
        for (int fish = 1; fish <= STOMACHS; fish++) {
          double contents = kind.contents * noise.factor(0.5) * noise.event(FEEDING) / FEEDING;
          double finding = Math.max(FINDING, share);
          stomachs.row(
              SimulatedStock.FIRST_YEAR + t,
              season,
              kind.name,
              tow,
              fish,
              caught,
              contents,
              contents * share * noise.event(finding) / finding);
        }
      }
    }
  }
}
