package org.pandalus.model.predation;

import static org.pandalus.input.Shape.optional;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pandalus.input.Setting;
import org.pandalus.input.Shape;
import org.pandalus.numeric.Sample;
import org.pandalus.result.Key;
import org.pandalus.result.Values;
import org.pandalus.unit.Unit;

/**
 * The rules that tell a consistent predator from the rest (NEFSC 2007, section A10.2). Blocks run
 * on from the first year, and a short last block is joined to the one before it.
 */
record Screening(
    double leastShare, int shareYears, int leastStomachs, int stomachYears, int longestAbsence) {
  static final Shape SHAPE =
      Shape.fields(
          optional(
              "diet-share",
              Shape.AMOUNT,
              "The prey must pass this share of the diet in some block of years; 1 % by default."),
          optional("diet-years", Shape.INTEGER, "The length of those blocks; 5 by default."),
          optional(
              "stomachs",
              Shape.INTEGER,
              "The fewest stomachs in every block of years; 10 by default."),
          optional("stomach-years", Shape.INTEGER, "The length of those blocks; 3 by default."),
          optional(
              "absence", Shape.INTEGER, "The most years in a row without the prey; 5 by default."));

  static Screening read(Optional<Setting> rules) {
    return new Screening(
        rules
            .flatMap(all -> all.find("diet-share"))
            .map(share -> share.amountIn(Unit.NONE))
            .orElse(0.01),
        whole(rules, "diet-years", 1, 5),
        whole(rules, "stomachs", 0, 10),
        whole(rules, "stomach-years", 1, 3),
        whole(rules, "absence", 0, 5));
  }

  private static int whole(Optional<Setting> rules, String key, int least, int usual) {
    return rules
        .flatMap(all -> all.find(key))
        .map(value -> value.integer(least, 100_000))
        .orElse(usual);
  }

  /** Reports the evidence, and gives the first rule that the predator fails. */
  Optional<String> judge(Predator predator, int first, int last, int seasons, Values values) {
    double share =
        blocks(predator, first, last, shareYears).mapToDouble(Screening::share).max().orElse(0);
    double stomachs =
        blocks(predator, first, last, stomachYears)
            .mapToDouble(block -> Sample.sumOf(block, Diet::stomachs))
            .min()
            .orElse(0);
    int absence = 0;
    int running = 0;
    for (int year = first; year <= last; year++) {
      running = share(predator.between(year, year + 1)) > 0 ? 0 : running + 1;
      absence = Math.max(absence, running);
    }
    Optional<String> fault = fault(share, stomachs, absence, predator.diets().size() < seasons);
    values.add(Key.of("best_diet_share").withSeries(predator.name()), 100 * share, Unit.PERCENT);
    values.add(Key.of("fewest_stomachs").withSeries(predator.name()), stomachs, Unit.NONE);
    values.add(Key.of("longest_absence").withSeries(predator.name()), absence, Unit.YEAR);
    values.add(Key.of("retained").withSeries(predator.name()), fault.isEmpty() ? 1 : 0, Unit.NONE);
    return fault;
  }

  private Optional<String> fault(double share, double stomachs, int absence, boolean lacksSeason) {
    if (share <= leastShare) {
      return Optional.of("too small a share of its diet");
    }
    if (stomachs < leastStomachs || lacksSeason) {
      return Optional.of("too few stomachs");
    }
    return absence > longestAbsence
        ? Optional.of("too many years without the prey")
        : Optional.empty();
  }

  private static Stream<List<Diet>> blocks(Predator predator, int first, int last, int length) {
    int count = Math.max(1, (last - first + 1) / length);
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                predator.between(
                    first + i * length, i == count - 1 ? last + 1 : first + (i + 1) * length));
  }

  private static double share(List<Diet> diets) {
    double food = Sample.sumOf(diets, diet -> diet.stomachs() * diet.contents());
    return food > 0 ? Sample.sumOf(diets, diet -> diet.stomachs() * diet.prey()) / food : 0;
  }
}
