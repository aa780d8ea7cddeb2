package org.pandalus.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text, the same on every JDK. {@code Double.toString} changed its digits in JDK 19. */
public final class Decimals {
  private static final MathContext KEPT = new MathContext(12, RoundingMode.HALF_EVEN);
  private static final int WIDEST_PLAIN_EXPONENT = 15;

  /** The least number of twelve digits. */
  private static final double LEAST_DIGITS = 1e11;

  /** The last power of ten that a double holds exactly. */
  private static final int EXACT_POWERS = 22;

  private Decimals() {}

  /**
   * The value to twelve significant digits, which drops binary noise: round this, not the double,
   * so that 2.675 is treated as written.
   */
  public static BigDecimal decimal(double finite) {
    double size = Math.abs(finite);
    int scale = 0;
    double power = 1;
    while (size * power < LEAST_DIGITS && scale < EXACT_POWERS) {
      power *= 10;
      scale++;
    }
    // The product errs by far less than a thousandth, so away from a tie it rounds as the exact
    // one.
    double digits = Math.rint(size * power);
    if (!(digits > LEAST_DIGITS
        && digits < 10 * LEAST_DIGITS
        && Math.abs(size * power - digits) < 0.499)) {
      return new BigDecimal(finite, KEPT).stripTrailingZeros();
    }
    long kept = (long) digits;
    for (; kept % 10 == 0; kept /= 10) {
      scale--;
    }
    return BigDecimal.valueOf(finite < 0 ? -kept : kept, scale);
  }

  /** Up to twelve significant digits with no grouping; nothing for a value that is not finite. */
  public static String text(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    BigDecimal decimal = decimal(value);
    int exponent = decimal.precision() - decimal.scale() - 1;
    return exponent < -6 || exponent > WIDEST_PLAIN_EXPONENT
        ? decimal.toString()
        : decimal.toPlainString();
  }

  /** A power of ten in raised figures, as the ⁻¹¹ of 10⁻¹¹. */
  public static String raised(int power) {
    return raised(Integer.toString(power));
  }

  /** Text with its digits and minus signs raised. */
  public static String raised(String text) {
    StringBuilder raised = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      raised.append(
          c == '-' || c == '−' ? '⁻' : c >= '0' && c <= '9' ? "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(c - '0') : c);
    }
    return raised.toString();
  }

  /** A whole number with a comma between its thousands. */
  public static String grouped(String digits) {
    StringBuilder grouped = new StringBuilder(digits);
    for (int at = digits.length() - 3; at > 0; at -= 3) {
      grouped.insert(at, ',');
    }
    return grouped.toString();
  }

  /** The value rounded to some significant digits, for messages. */
  public static String text(double value, int digits) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    return digits >= KEPT.getPrecision()
        ? text(value)
        : text(decimal(value).round(new MathContext(digits)).doubleValue());
  }
}
