package org.pandalus.model.ages;

import org.apache.commons.math3.util.FastMath;
import org.pandalus.model.AgeTable;
import org.pandalus.numeric.Vectors;
import org.pandalus.unit.Unit;

/**
 * A stock in millions, projected forward with Z = M + F s. Recruits are R = 4 h R0 x / (1 - h + (5
 * h - 1) x), where x is the spawning biomass that bore them over the unfished one.
 */
record Dynamics(LifeHistory life, AgeTable selectivity, AgeTable catchWeight) {
  /**
   * What drives a projection.
   *
   * @param earlierRecruits in each year before the first, when F was the initial one
   * @param f at a selectivity of one, by year
   * @param deviations of log recruits from the curve, by year
   */
  record Drivers(
      double earlierRecruits,
      double unfishedRecruits,
      double steepness,
      double initialF,
      double[] f,
      double[] deviations) {}

  Population project(Drivers drivers) {
    int years = drivers.f.length;
    double h = drivers.steepness;
    double unfished = drivers.unfishedRecruits * life.spawners(0, perRecruit(0), fAtAge(0, 0));
    double[] initial =
        Vectors.map(perRecruit(drivers.initialF), alive -> drivers.earlierRecruits * alive);
    double earlier = life.spawners(0, initial, fAtAge(0, drivers.initialF));
    double[][] numbers = new double[years][];
    double[][] f = new double[years][];
    for (int t = 0; t < years; t++) {
      f[t] = fAtAge(t, drivers.f[t]);
      numbers[t] = t == 0 ? initial : survivors(t - 1, numbers[t - 1], f[t - 1]);
      int born = t - selectivity.ages().first();
      double x = (born < 0 ? earlier : life.spawners(born, numbers[born], f[born])) / unfished;
      numbers[t][0] =
          4
              * h
              * drivers.unfishedRecruits
              * x
              / (1 - h + (5 * h - 1) * x)
              * FastMath.exp(drivers.deviations[t]);
    }
    return new Population(life, numbers, f, Unit.MILLION);
  }

  private double[] fAtAge(int t, double f) {
    return Vectors.map(selectivity.cells()[t], share -> f * share);
  }

  private double[] survivors(int t, double[] numbers, double[] f) {
    double[] next = new double[numbers.length];
    for (int a = 0; a < numbers.length - (life.plusGroup() ? 0 : 1); a++) {
      next[Math.min(a + 1, numbers.length - 1)] +=
          numbers[a] * FastMath.exp(-f[a] - life.mortality().cells()[t][a]);
    }
    return next;
  }

  private double[] perRecruit(double steadyF) {
    double[] f = fAtAge(0, steadyF);
    double[] m = life.mortality().cells()[0];
    int last = f.length - 1;
    double[] alive = Vectors.filled(f.length, 1);
    for (int a = 0; a < last; a++) {
      alive[a + 1] = alive[a] * FastMath.exp(-f[a] - m[a]);
    }
    alive[last] /= life.plusGroup() ? -FastMath.expm1(-f[last] - m[last]) : 1;
    return alive;
  }

  /** Tonnes of selected animals, on average through each year. Times F, this is Baranov's catch. */
  double[] exploitable(Population stock) {
    double grams = catchWeight.unit().convert(1, Unit.GRAM);
    return Vectors.of(
        stock.numbers().length,
        t ->
            Vectors.sum(
                Vectors.of(
                    stock.f()[t].length,
                    a -> {
                      double z = stock.f()[t][a] + life.mortality().cells()[t][a];
                      return -stock.numbers()[t][a]
                          * FastMath.expm1(-z)
                          / z
                          * selectivity.cells()[t][a]
                          * catchWeight.cells()[t][a]
                          * grams;
                    })));
  }
}
