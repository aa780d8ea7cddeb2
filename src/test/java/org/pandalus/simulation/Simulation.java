package org.pandalus.simulation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pandalus.Fixtures;
import org.pandalus.build.Assessment;
import org.pandalus.input.Folder;
import org.pandalus.input.Sources;
import org.pandalus.numeric.RandomStream;

/** A simulated stock with every kind of record. */
public record Simulation(SimulatedStock stock, SortedMap<String, String> files) {
  public static final long SHIPPED_SEED = 1;
  public static final Path FOLDER = Path.of("inputs", "simulated-shrimp");

  /**
   * Draws a stock and its records.
   *
   * @param noisy false for records with no sampling error; the stock itself is the same
   */
  public static Simulation of(long seed, boolean noisy) {
    SimulatedStock stock = new SimulatedStock(seed);
    Noise noise = new Noise(RandomStream.of(seed, "records"), noisy);
    Sheets sheets = new Sheets(noisy);
    SurveyRecords.write(stock, noise.child("survey"), sheets);
    FisheryRecords.write(stock, noise.child("fishery"), sheets);
    PredatorRecords.write(stock, noise.child("predators"), sheets);
    Sheets.Sheet truth =
        sheets.open(
            "truth.csv",
            "year,recruits,f,exploitable_biomass,spawning_biomass,number_per_tow,catch,trips,consumption");
    for (int t = 0; t < SimulatedStock.YEARS; t++) {
      double[] caught = stock.caught(t);
      truth.row(
          SimulatedStock.FIRST_YEAR + t,
          stock.recruits(t),
          SimulatedStock.fishingMortality(t),
          stock.exploitableBiomass(t),
          stock.spawningBiomass(t),
          SurveyRecords.index(stock, t),
          SimulatedStock.sum(bin -> caught[bin]),
          FisheryRecords.trips(stock, t),
          PredatorRecords.consumption(stock, t));
    }
    return new Simulation(stock, sheets.texts());
  }

  /** The shipped declarations over these records. */
  public Assessment assessment() {
    Map<String, byte[]> bytes = bytes();
    bytes.put(Sources.MAIN_FILE, Fixtures.read(FOLDER.resolve(Sources.MAIN_FILE)).getBytes(UTF_8));
    return Assessment.read(Sources.open(Folder.of("simulated", bytes), Optional.empty()));
  }

  private Map<String, byte[]> bytes() {
    Map<String, byte[]> bytes = new TreeMap<>();
    files.forEach((name, text) -> bytes.put(name, text.getBytes(UTF_8)));
    return bytes;
  }
}
