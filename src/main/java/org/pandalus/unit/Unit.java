package org.pandalus.unit;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * A unit, written as one measure or as a ratio of two: {@code t}, {@code million}, {@code kg/tow}.
 *
 * <p>Masses, counts, lengths and shares convert. Any other word, such as {@code trips}, is a label
 * that converts only to itself. Each may be scaled by a power of ten, as {@code million lb} is.
 */
public final class Unit {
  private static final Pattern OVER = Pattern.compile("/|(?i)(?:^| )per ");

  /** The same few units are read for every column and value. */
  private static final Map<String, Unit> READ = new ConcurrentHashMap<>();

  private static final int MOST_KEPT = 2000;

  /** No unit: a ratio, a probability, or a value whose unit was never declared. */
  public static final Unit NONE = of("");

  public static final Unit PERCENT = of("%");
  public static final Unit GRAM = of("g");
  public static final Unit KILOGRAM = of("kg");
  public static final Unit TONNE = of("t");

  public static final Unit NUMBER = of("number");
  public static final Unit MILLION = of("million");
  public static final Unit MILLIMETRE = of("mm");
  public static final Unit YEAR = of("yr");
  public static final Unit PER_YEAR = of("1/yr");

  private final Measure above;
  private final Measure below;

  private Unit(Measure above, Measure below) {
    this.above = above;
    this.below = below;
  }

  /** Reads a unit under any of its usual spellings, such as "Tonnes" or "lbs per hour". */
  public static Unit of(String text) {
    if (READ.size() > MOST_KEPT) {
      READ.clear();
    }
    return READ.computeIfAbsent(text, Unit::read);
  }

  private static Unit read(String text) {
    String[] parts = OVER.split(text.strip(), 2);
    return new Unit(Measure.of(parts[0]), Measure.of(parts.length == 2 ? parts[1] : ""));
  }

  /** The one spelling that outputs use. Empty for {@link #NONE}. */
  public String symbol() {
    if (below.symbol().isEmpty()) {
      return above.symbol();
    }
    return (above.symbol().isEmpty() ? "1" : above.symbol()) + "/" + below.symbol();
  }

  public boolean isNone() {
    return above.symbol().isEmpty() && below.symbol().isEmpty();
  }

  public boolean convertsTo(Unit other) {
    return above.dimension().equals(other.above.dimension())
        && below.dimension().equals(other.below.dimension());
  }

  /**
   * Restates a value of this unit in another.
   *
   * @throws IllegalArgumentException unless {@link #convertsTo} holds
   */
  public double convert(double value, Unit to) {
    if (!convertsTo(to)) {
      throw new IllegalArgumentException("'" + this + "' cannot be converted to '" + to + "'");
    }
    double from = above.size() * to.below.size();
    double into = to.above.size() * below.size();
    // A whole-number factor rounds once, so 9000 t is exactly 9 kt.
    return from >= into ? value * (from / into) : value / (into / from);
  }

  /** This unit over another, as kg over tow. Empty where either is a ratio already. */
  public Optional<Unit> per(Unit other) {
    boolean plain = below.symbol().isEmpty() && other.below.symbol().isEmpty();
    return plain ? Optional.of(new Unit(above, other.above)) : Optional.empty();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Unit unit && above.equals(unit.above) && below.equals(unit.below);
  }

  @Override
  public int hashCode() {
    return symbol().hashCode();
  }

  @Override
  public String toString() {
    return symbol();
  }

  /** What stands above the line: kg in kg/tow. */
  public Unit numerator() {
    return new Unit(above, NONE.below);
  }

  /** What stands below the line: tow in kg/tow. {@link #NONE} where this is no ratio. */
  public Unit denominator() {
    return new Unit(below, NONE.below);
  }

  /** The word of a numerator that is only a label, without any multiplier. */
  public Optional<String> label() {
    return above.label();
  }

  /** How many things one of a counted numerator stands for: 1000 for thousand, or 1000 hooks. */
  public OptionalDouble things() {
    return label().isPresent() || numerator().convertsTo(NUMBER)
        ? OptionalDouble.of(above.size())
        : OptionalDouble.empty();
  }
}
