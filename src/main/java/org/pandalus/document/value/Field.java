package org.pandalus.document.value;

import org.pandalus.result.Decimals;

/**
 * A key of an entry, or a cell of a row.
 *
 * @param text as it is matched and printed; empty where missing
 * @param number NaN for words
 */
public record Field(String text, double number) {
  static final Field NONE = of("");

  public static Field of(String words) {
    return new Field(words, Double.NaN);
  }

  public static Field of(double number) {
    // Adding zero turns -0.0 into 0.0, so that the two are one key.
    return new Field(
        number == (int) number ? Integer.toString((int) number) : Decimals.text(number),
        number + 0.0);
  }

  public boolean numeric() {
    return !Double.isNaN(number);
  }
}
