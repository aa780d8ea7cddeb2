package org.pandalus.document.value;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.pandalus.unit.Unit;

/**
 * One value of a series.
 *
 * @param fields its keys, and the rest of its row if it comes from a table
 * @param draws its value in each bootstrap or MCMC trial, in the unit of {@code value}
 */
public record Entry(
    Map<String, Field> fields, Measured value, Map<String, Measured> statistics, double[] draws) {
  private static final Pattern PERCENTILE = Pattern.compile("p\\d+(\\.\\d+)?");

  public static Entry of(Map<String, Field> fields, Measured value) {
    return new Entry(fields, value, Map.of(), new double[0]);
  }

  public Field field(String name) {
    return fields.getOrDefault(name, Field.NONE);
  }

  /**
   * A statistic by name; {@code lower}, {@code upper} and {@code level} are of the widest interval.
   */
  public Optional<Measured> statistic(String name) {
    Optional<Measured> reported = Spelling.among(name, statistics.keySet()).map(statistics::get);
    if (reported.isPresent() || !List.of("lower", "upper", "level").contains(name)) {
      return reported;
    }
    List<String> ranks =
        statistics.keySet().stream()
            .filter(PERCENTILE.asMatchPredicate())
            .sorted(Comparator.comparingDouble(Entry::rank))
            .toList();
    if (ranks.size() < 2) {
      return Optional.empty();
    }
    String lowest = ranks.get(0);
    String highest = ranks.get(ranks.size() - 1);
    return name.equals("level")
        ? Optional.of(
            new Measured(
                rank(highest) - rank(lowest),
                Unit.PERCENT,
                value.origin() + " · interval",
                value.pedigree().with(Pedigree.NONE)))
        : Optional.ofNullable(statistics.get(name.equals("lower") ? lowest : highest));
  }

  private static double rank(String percentile) {
    return Double.parseDouble(percentile.substring(1));
  }

  /** The entry with its value and its statistics shown in another way. */
  public Entry styled(UnaryOperator<Measured> style) {
    Map<String, Measured> styled = new LinkedHashMap<>(statistics);
    styled.replaceAll((name, old) -> style.apply(old));
    return new Entry(fields, style.apply(value), styled, draws);
  }

  /** The entry under a change of scale, which carries its statistics and draws along. */
  public Entry scaled(UnaryOperator<Measured> scale) {
    double factor = scale.apply(new Measured(1, value.unit(), "")).doubleValue();
    if (!(factor > 0)) {
      return of(fields, scale.apply(value));
    }
    Map<String, Measured> scaled = new LinkedHashMap<>(statistics);
    scaled.replaceAll(
        (name, old) ->
            name.equals("cv") || !old.unit().equals(value.unit()) ? old : scale.apply(old));
    return new Entry(
        fields,
        scale.apply(value),
        scaled,
        Arrays.stream(draws).map(draw -> draw * factor).toArray());
  }
}
