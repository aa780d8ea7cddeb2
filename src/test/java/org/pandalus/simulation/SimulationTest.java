package org.pandalus.simulation;

import static org.pandalus.model.Runs.assertNear;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pandalus.Fixtures;
import org.pandalus.build.Assessment;
import org.pandalus.build.Runner;
import org.pandalus.model.Runs;
import org.pandalus.numeric.Vectors;

class SimulationTest {
  /** An estimate, and the column of truth.csv that it aims at. */
  record Target(String run, String quantity) {}

  static final List<Target> TARGETS =
      List.of(
          new Target("survey", "number_per_tow"),
          new Target("catch", "catch"),
          new Target("consumption", "consumption"));

  static double[] truth(Simulation simulation, String column) {
    List<String> lines = simulation.files().get("truth.csv").lines().toList();
    int index = List.of(lines.get(0).split(",")).indexOf(column);
    return lines.stream()
        .skip(1)
        .mapToDouble(line -> Double.parseDouble(line.split(",")[index]))
        .toArray();
  }

  @Test
  void withoutNoiseEachStepGivesTheTruth() {
    Simulation simulation = Simulation.of(7, false);
    Assessment assessment = simulation.assessment();
    try (Runner runner = Fixtures.runner()) {
      for (Target target :
          Stream.concat(TARGETS.stream(), Stream.of(new Target("effort", "trips"))).toList()) {
        assertNear(
            Runs.numbers(runner.fit(assessment, List.of(target.run)).get(0), target.quantity),
            truth(simulation, target.quantity),
            1e-7);
      }
      assertNear(
          Runs.numbers(runner.fit(assessment, List.of("discards")).get(0), "discard_ratio"),
          Vectors.filled(SimulatedStock.YEARS, FisheryRecords.DISCARD_RATIO),
          1e-7);
      assertNear(
          Arrays.copyOf(
              Runs.numbers(runner.fit(assessment, List.of("catch")).get(0), "catch_at_length"),
              SimulatedStock.BINS),
          simulation.stock().caught(0),
          1e-7);
    }
  }
}
