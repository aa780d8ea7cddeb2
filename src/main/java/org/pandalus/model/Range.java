package org.pandalus.model;

import static org.pandalus.input.Shape.optional;

import java.util.function.ToDoubleFunction;
import org.pandalus.input.Setting;
import org.pandalus.input.Shape;

/**
 * What was declared of a parameter: a value that fixes it, or any of a start and two bounds.
 *
 * @param start NaN if the model should choose
 */
public record Range(double start, double min, double max) {
  /** The shape of a declaration whose values have the given shape. */
  public static Shape shape(Shape value) {
    return Shape.either(
        value,
        Shape.fields(
            optional("start", value, "Where the search begins; by default the model chooses."),
            optional("min", value, "The lower bound."),
            optional("max", value, "The upper bound.")));
  }

  public static Range fixed(double value) {
    return new Range(value, value, value);
  }

  public static Range between(double min, double max) {
    return new Range(Double.NaN, min, max);
  }

  /** These default bounds, replaced by whatever a setting declares. They give way to it. */
  public Range declared(Setting setting, ToDoubleFunction<Setting> reader) {
    if (!setting.isMapping()) {
      return fixed(reader.applyAsDouble(setting));
    }
    double first = setting.find("start").map(reader::applyAsDouble).orElse(Double.NaN);
    double low = setting.find("min").map(reader::applyAsDouble).orElse(first < min ? first : min);
    double high = setting.find("max").map(reader::applyAsDouble).orElse(first > max ? first : max);
    if (low > high) {
      throw setting.problem(
          "the lower bound of '" + setting.key() + "' is above its upper bound",
          "Give both 'min' and 'max', the smaller first");
    }
    if (first < low || first > high) {
      throw setting.problem(
          "the start of '" + setting.key() + "' is outside its bounds",
          "Move the start or the bound");
    }
    return new Range(Double.isNaN(first) ? start : first, low, high);
  }

  public boolean isFixed() {
    return min == max;
  }

  /** The declared start or else the one given, within the bounds. */
  public double startOr(double otherwise) {
    return Math.max(min, Math.min(max, Double.isNaN(start) ? otherwise : start));
  }
}
