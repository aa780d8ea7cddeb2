package org.pandalus.document;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pandalus.figure.math.Formula;

/**
 * Text in one style.
 *
 * @param link an address, or # and a block's anchor; empty for none
 * @param origin for a computed number, the run and quantity that gave it; else empty
 * @param formula what to print in place of the text, which is then its TeX
 */
public record Span(
    String text, Set<Style> styles, String link, String origin, @Nullable Formula formula) {
  /** A way of marking text. */
  public enum Style {
    INSERTED,
    DELETED,
    BOLD,
    ITALIC,
    CODE
  }

  public static Span of(String text) {
    return new Span(text, Set.of(), "", "", null);
  }

  public boolean is(Style style) {
    return styles.contains(style);
  }

  /** The text with no styling. */
  public String plain() {
    return formula == null || formula.asText().isEmpty() ? text : formula.asText().text();
  }
}
