package org.pandalus.document;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pandalus.figure.draw.Label;
import org.pandalus.figure.math.Formula;

/**
 * Text in one style.
 *
 * @param link an address, or # and a block's anchor; empty for none
 * @param trace where a computed number came from
 * @param formula what to print in place of the text, which is then its TeX
 * @param note the footnote whose mark this is
 */
public record Span(
    String text,
    Set<Style> styles,
    String link,
    @Nullable Trace trace,
    @Nullable Formula formula,
    @Nullable Note note) {
  /** Ends a line within a paragraph or a cell. */
  public static final Span BREAK = of("\n");

  /** A way of marking text. */
  public enum Style {
    INSERTED,
    DELETED,
    BOLD,
    ITALIC,
    CODE,
    SUBSCRIPT,
    SUPERSCRIPT,
    STRUCK
  }

  /** A footnote. They are numbered through the document. */
  public record Note(int number, List<Block> blocks) {}

  public Span(String text, Set<Style> styles, String link, @Nullable Formula formula) {
    this(text, styles, link, null, formula, null);
  }

  /** For a computed number, the run and quantity that gave it; else nothing. */
  public String origin() {
    return trace == null ? "" : trace.origin();
  }

  public static Span of(String text, Style... styles) {
    return new Span(text, Set.of(styles), "", null);
  }

  public static Span of(Note note) {
    return new Span(
        Integer.toString(note.number()), Set.of(Style.SUPERSCRIPT), "", null, null, note);
  }

  public boolean is(Style style) {
    return styles.contains(style);
  }

  /** The link with each character that an address may not hold written as its bytes. */
  public String address() {
    StringBuilder out = new StringBuilder();
    for (byte part : link.getBytes(StandardCharsets.UTF_8)) {
      boolean safe = part > ' ' && part <= '~' && "\"<>\\^`{|}".indexOf(part) < 0;
      out.append(
          safe ? Character.toString(part) : "%" + HexFormat.of().withUpperCase().toHexDigits(part));
    }
    return link.startsWith("#") ? link : out.toString().replaceAll("%(?!\\p{XDigit}{2})", "%25");
  }

  public boolean isBreak() {
    return text.equals(BREAK.text);
  }

  public Label.Level level() {
    return is(Style.SUBSCRIPT)
        ? Label.Level.SUBSCRIPT
        : is(Style.SUPERSCRIPT) ? Label.Level.SUPERSCRIPT : Label.Level.BASE;
  }

  /** The text with no styling, on one line and with no mark of a footnote. */
  public String plain() {
    if (note != null || isBreak()) {
      return note == null ? " " : "";
    }
    return formula == null || formula.asText().isEmpty()
        ? new Label.Part(text, false, level()).plain()
        : formula.asText().text();
  }
}
