package org.pandalus.figure;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.pandalus.figure.draw.Label;
import org.pandalus.figure.draw.Piece;
import org.pandalus.result.Decimals;

/** The range and ticks of an axis, once its data are known. */
record Scale(Axis axis, double min, double max, List<Tick> ticks) {
  /** A labelled position. */
  record Tick(double value, Label label) {}

  private static final double SLACK = 1e-9;

  /**
   * Fits an axis to some data.
   *
   * @param wanted about how many intervals there is room for
   * @param outward whether to widen the range to whole ticks
   */
  static Scale fit(Axis axis, double low, double high, double wanted, boolean outward) {
    if (axis.kind() == Axis.Kind.CATEGORY) {
      List<Tick> ticks = new ArrayList<>();
      axis.categories().forEach(name -> ticks.add(new Tick(ticks.size(), name)));
      return new Scale(axis, -0.6, Math.max(1, ticks.size()) - 0.4, ticks);
    }
    if (axis.kind() == Axis.Kind.LOG) {
      return low > high ? logarithmic(axis, 1, 10, wanted) : logarithmic(axis, low, high, wanted);
    }
    double min = low > high ? 0 : axis.kind() == Axis.Kind.FROM_ZERO ? Math.min(0, low) : low;
    double max = low > high ? 1 : axis.kind() == Axis.Kind.FROM_ZERO ? Math.max(0, high) : high;
    min = Double.isNaN(axis.min()) ? min : axis.min();
    max = Double.isNaN(axis.max()) ? max : axis.max();
    if (max - min <= SLACK * Math.abs(max)) {
      double room = axis.kind() == Axis.Kind.YEAR || min == 0 ? 1 : Math.abs(min) / 10;
      if (!Double.isNaN(axis.max())) {
        min = max - (axis.kind() == Axis.Kind.YEAR || max == 0 ? 1 : Math.abs(max) / 10);
      } else {
        max = min + room;
        min = min == 0 || !Double.isNaN(axis.min()) ? min : min - room;
      }
    }
    double step = Math.max(step((max - min) / wanted), axis.kind() == Axis.Kind.YEAR ? 1 : 0);
    if (outward && axis.kind() != Axis.Kind.YEAR) {
      min = Double.isNaN(axis.min()) ? Math.floor(min / step + SLACK) * step : min;
      // A line along the foot would be hidden by the axis.
      boolean hidden = Double.isNaN(axis.min()) && min < 0 && low - min < 0.01 * (max - min);
      min -= hidden ? 0.05 * (max - min) : 0;
      // A tick far above the data would waste much of the panel.
      double tick = Math.ceil(max / step - SLACK) * step;
      boolean far = max > 0 && tick - max > 0.2 * (tick - min) && max - min > 2 * step;
      max = !Double.isNaN(axis.max()) ? max : far ? max + 0.05 * (max - min) : tick;
    }
    return new Scale(axis, min, max, evenTicks(axis, min, max, step));
  }

  private static List<Tick> evenTicks(Axis axis, double min, double max, double step) {
    List<Tick> ticks = new ArrayList<>();
    for (long i = (long) Math.ceil(min / step - SLACK); i <= max / step + SLACK; i++) {
      ticks.add(
          new Tick(
              i * step,
              Label.of(
                  axis.kind() == Axis.Kind.YEAR && i >= 0
                      ? axis.years().apply((int) Math.round(i * step))
                      : text(axis.kind(), i * step, step))));
    }
    return ticks;
  }

  private static Scale logarithmic(Axis axis, double low, double high, double wanted) {
    double min =
        axis.min() > 0 ? axis.min() : Math.min(low / 1.15, axis.max() > 0 ? axis.max() / 1.1 : low);
    double max = axis.max() > 0 ? axis.max() : Math.max(high * 1.15, min * 1.1);
    double decades = StrictMath.log10(max) - StrictMath.log10(min);
    int[] multiples =
        decades < 0.8
            ? new int[] {1, 2, 3, 4, 5, 6, 8}
            : 2.2 * decades <= wanted
                ? new int[] {1, 2, 5}
                : decades < 2.5 ? new int[] {1, 3} : new int[] {1};
    int stride = Math.max(1, (int) Math.ceil(decades / (wanted + 2)));
    List<Tick> ticks = logTicks(axis, min, max, multiples, stride);
    if (ticks.size() < 3 && multiples.length == 2) {
      ticks = logTicks(axis, min, max, new int[] {1, 2, 5}, stride);
    } else if (ticks.size() < 2 && decades < 0.8) {
      ticks = evenTicks(axis, min, max, step((max - min) / Math.max(3, wanted)));
    }
    return new Scale(axis, min, max, ticks);
  }

  private static List<Tick> logTicks(
      Axis axis, double min, double max, int[] multiples, int stride) {
    List<Tick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(StrictMath.log10(min));
        power <= StrictMath.log10(max);
        power += stride) {
      double decade = StrictMath.pow(10, power);
      for (int multiple : multiples) {
        if (multiple * decade >= min && multiple * decade <= max) {
          ticks.add(
              new Tick(multiple * decade, Label.of(text(axis.kind(), multiple * decade, decade))));
        }
      }
    }
    return ticks;
  }

  /** The nearest of 1, 2 and 5 times a power of ten. */
  static double step(double rough) {
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(rough)));
    double lead = rough / power;
    return power * (lead < 1.45 ? 1 : lead < 3.2 ? 2 : lead < 7.1 ? 5 : 10);
  }

  static String text(Axis.Kind kind, double value, double step) {
    int decimals = (int) -Math.floor(StrictMath.log10(step) + SLACK);
    BigDecimal size = new BigDecimal(Math.abs(value)).setScale(decimals, RoundingMode.HALF_UP);
    String digits = value == 0 ? "0" : Math.abs(decimals) > 8 ? power(size) : size.toPlainString();
    String sign = value < 0 ? "−" : "";
    return switch (kind) {
      case YEAR -> sign + digits;
      case LONGITUDE ->
          value > 180 + SLACK
              ? text(kind, value - 360, step)
              : digits + (Math.abs(value) > 180 - SLACK ? "°" : value < 0 ? "°W" : "°E");
      case LATITUDE -> digits + (value < 0 ? "°S" : "°N");
      default -> sign + (decimals > 0 || decimals < -8 ? digits : Decimals.grouped(digits));
    };
  }

  /** As 2×10¹¹. */
  private static String power(BigDecimal size) {
    int power = size.precision() - size.scale() - 1;
    return size.movePointLeft(power).stripTrailingZeros().toPlainString()
        + "×10"
        + Decimals.raised(power);
  }

  boolean isLike(Scale other) {
    return axis.kind() == other.axis.kind()
        && min == other.min
        && max == other.max
        && ticks.equals(other.ticks);
  }

  /** How far along the axis a value lies, from 0 to 1. NaN where it has no place. */
  double share(double value) {
    if (axis.kind() == Axis.Kind.LOG) {
      return value > 0 ? StrictMath.log(value / min) / StrictMath.log(max / min) : Double.NaN;
    }
    return (value - min) / (max - min);
  }

  boolean holds(double value) {
    return share(value) >= -SLACK && share(value) <= 1 + SLACK;
  }

  double widestTick() {
    return ticks.stream().mapToDouble(tick -> Piece.width(Ink.small(tick.label()))).max().orElse(0);
  }
}
