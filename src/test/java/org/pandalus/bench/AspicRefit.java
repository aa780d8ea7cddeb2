package org.pandalus.bench;

/** The time of one surplus-production bootstrap refit on the 2007 data, warm and on one thread. */
final class AspicRefit {
  private AspicRefit() {}

  static double millis() {
    return Refits.millisPerTrial("aspic", 1000);
  }

  public static void main(String[] arguments) {
    System.out.printf("%.4f ms a refit%n", millis());
  }
}
