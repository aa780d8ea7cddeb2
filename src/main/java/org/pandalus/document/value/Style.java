package org.pandalus.document.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.pandalus.result.Decimals;

/**
 * How a value is shown.
 *
 * @param decimals how many to show, or -1 to go by {@code digits}
 * @param digits how many significant digits to show, or 0 for the usual
 * @param bare whether to leave the unit out
 * @param signed whether a positive value has its sign
 */
public record Style(int decimals, int digits, boolean bare, boolean signed) {
  public static final Style USUAL = new Style(-1, 0, false, false);

  private static final int USUAL_DIGITS = 3;
  private static final double SMALLEST_PLAIN = 1e-5;
  private static final double LARGEST_PLAIN = 1e10;

  public Style withDecimals(int count) {
    return new Style(count, 0, bare, signed);
  }

  public Style withDigits(int count) {
    return new Style(-1, count, bare, signed);
  }

  public Style asBare() {
    return new Style(decimals, digits, true, signed);
  }

  public Style asSigned() {
    return new Style(decimals, digits, bare, true);
  }

  /** Whether it says how far to round. */
  public boolean rounds() {
    return decimals >= 0 || digits > 0;
  }

  /** The decimals that give a value the usual significant digits, or all it has if fewer. */
  private static int usualDecimals(BigDecimal exact) {
    return Math.max(0, Math.min(exact.scale(), exact.round(new MathContext(USUAL_DIGITS)).scale()));
  }

  String show(double finite) {
    BigDecimal exact = Decimals.decimal(Math.abs(finite));
    boolean extreme =
        finite != 0 && (Math.abs(finite) < SMALLEST_PLAIN || Math.abs(finite) >= LARGEST_PLAIN);
    if (extreme && decimals < 0) {
      BigDecimal kept =
          exact.round(
              new MathContext(digits > 0 ? digits : Math.abs(finite) > 1 ? USUAL_DIGITS : 2));
      int power = kept.precision() - kept.scale() - 1;
      return sign(finite)
          + kept.movePointLeft(power).stripTrailingZeros().toPlainString()
          + "\u00a0×\u00a010"
          + Decimals.raised(power);
    }
    int scale = decimals >= 0 ? decimals : usualDecimals(exact);
    if (digits > 0 && finite != 0) {
      BigDecimal kept = exact.round(new MathContext(digits));
      scale = digits - kept.precision() + kept.scale();
    }
    BigDecimal rounded = exact.setScale(scale, RoundingMode.HALF_UP);
    String plain = rounded.toPlainString();
    int point = scale > 0 ? plain.indexOf('.') : plain.length();
    String whole = Decimals.grouped(plain.substring(0, point));
    return (rounded.signum() == 0 ? "" : sign(finite)) + whole + plain.substring(point);
  }

  private String sign(double value) {
    return value < 0 ? "−" : signed ? "+" : "";
  }
}
