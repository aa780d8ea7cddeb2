package org.pandalus.model.predation;

/**
 * The evacuation-rate model (Eggers 1977; Elliott and Persson 1978): a predator with S grams in its
 * stomach, in water at T degrees, eats 24 alpha e^(beta T) S^gamma grams a day.
 */
record Evacuation(double alpha, double beta, double gamma) {
  double gramsADay(double contents, double temperature) {
    return 24 * alpha * StrictMath.exp(beta * temperature) * StrictMath.pow(contents, gamma);
  }
}
