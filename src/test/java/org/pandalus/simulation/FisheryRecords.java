package org.pandalus.simulation;

import java.util.List;
import java.util.stream.IntStream;

/** Landings known without error, and port samples, logbooks and observed trips drawn from them. */
final class FisheryRecords {
  static final double DISCARD_RATIO = 0.012;

  private static final List<String> PORTS = List.of("North", "South");
  private static final List<String> MONTHS = List.of("Jan", "Feb", "Mar");
  private static final double[] PORT_SHARES = {0.7, 0.3};
  private static final double[] MONTH_SHARES = {0.3, 0.5, 0.2};
  private static final int SAMPLES = 2;
  private static final int MEASURED = 80;
  private static final int LOGGED_TRIPS = 6;

  /** The share of the exploitable biomass that one trip lands. */
  private static final double TRIP_SHARE = 5e-5;

  private final SimulatedStock stock;
  private final Noise noise;
  private final Sheets.Sheet landings;
  private final Sheets.Sheet samples;
  private final Sheets.Sheet lengths;

  private FisheryRecords(SimulatedStock stock, Noise noise, Sheets sheets) {
    this.stock = stock;
    this.noise = noise;
    landings = sheets.open("landings.csv", "year,port,month,landings");
    samples = sheets.open("port-samples.csv", "year,sample,port,month,catch,weight,number");
    lengths = sheets.open("port-lengths.csv", "year,sample,length,number");
  }

  static void write(SimulatedStock stock, Noise noise, Sheets sheets) {
    FisheryRecords fishery = new FisheryRecords(stock, noise, sheets);
    Sheets.Sheet logbooks = sheets.open("logbooks.csv", "year,port,trip,landings,hours");
    Sheets.Sheet observed = sheets.open("observed-trips.csv", "year,trip,landed,discarded");
    for (int t = 0; t < SimulatedStock.YEARS; t++) {
      int year = SimulatedStock.FIRST_YEAR + t;
      for (int port = 0; port < PORTS.size(); port++) {
        for (int month = 0; month < MONTHS.size(); month++) {
          fishery.cell(t, port, month);
        }
        for (int trip = 1; trip <= LOGGED_TRIPS; trip++) {
          logbooks.row(
              year, PORTS.get(port), trip, fishery.tripKilograms(t), 6 * noise.factor(0.2));
        }
      }
      for (int trip = 1; trip <= LOGGED_TRIPS; trip++) {
        double landed = fishery.tripKilograms(t);
        observed.row(year, trip, landed, DISCARD_RATIO * landed * noise.factor(0.6));
      }
    }
  }

  static double tonnes(SimulatedStock stock, int t) {
    double[] caught = stock.caught(t);
    return SimulatedStock.sum(bin -> caught[bin] * SimulatedStock.weight(bin));
  }

  /** Numbers per gram from n animals run high by CV^2 / n, where CV is that of their weights. */
  static double ratioBias(SimulatedStock stock, int t) {
    double[] caught = stock.caught(t);
    double squares =
        SimulatedStock.sum(
            bin -> caught[bin] * SimulatedStock.weight(bin) * SimulatedStock.weight(bin));
    return (squares * SimulatedStock.sum(bin -> caught[bin]) / (tonnes(stock, t) * tonnes(stock, t))
            - 1)
        / MEASURED;
  }

  static double trips(SimulatedStock stock, int t) {
    return tonnes(stock, t) / (TRIP_SHARE * stock.exploitableBiomass(t));
  }

  private double tripKilograms(int t) {
    return 1000 * TRIP_SHARE * stock.exploitableBiomass(t) * noise.factor(0.3);
  }

  private void cell(int t, int port, int month) {
    int year = SimulatedStock.FIRST_YEAR + t;
    landings.row(
        year,
        PORTS.get(port),
        MONTHS.get(month),
        tonnes(stock, t) * PORT_SHARES[port] * MONTH_SHARES[month]);
    // The smaller port's last month goes unsampled every fifth year.
    boolean missed = port == 1 && month == 2 && t % 5 == 0;
    for (int i = 1; !missed && i <= SAMPLES; i++) {
      int sample = (port * MONTHS.size() + month) * SAMPLES + i;
      double[] measured = noise.counts(MEASURED, stock.caught(t));
      samples.row(
          year,
          sample,
          PORTS.get(port),
          MONTHS.get(month),
          tripKilograms(t),
          SimulatedStock.sum(bin -> measured[bin] * SimulatedStock.weight(bin)),
          MEASURED);
      IntStream.range(0, measured.length)
          .filter(bin -> measured[bin] > 0)
          .forEach(bin -> lengths.row(year, sample, SimulatedStock.length(bin), measured[bin]));
    }
  }
}
