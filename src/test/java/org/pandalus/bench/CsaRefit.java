package org.pandalus.bench;

/** The time of one CSA bootstrap refit on the 2007 data, warm and on one thread. */
final class CsaRefit {
  private CsaRefit() {}

  static double millis() {
    return Refits.millisPerTrial("csa", 2000);
  }

  public static void main(String[] arguments) {
    System.out.printf("%.4f ms a refit%n", millis());
  }
}
