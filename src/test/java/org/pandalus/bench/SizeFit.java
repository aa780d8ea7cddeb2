package org.pandalus.bench;

import org.pandalus.build.Assessment;
import org.pandalus.model.Runs;

/**
 * The time of one size-structured fit with its standard errors and all it reports, warm and on one
 * thread, declared as the plain model in TMB is.
 */
final class SizeFit {
  private SizeFit() {}

  static double millis() {
    Assessment assessment = Assessment.read(Runs.withOutsideData("size-peer"));
    return Refits.millis(() -> Refits.onOneThread(assessment, "size"));
  }

  public static void main(String[] arguments) {
    System.out.printf("%.0f ms a fit%n", millis());
  }
}
