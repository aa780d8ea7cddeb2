package org.pandalus.document.markup;

/**
 * Carries values through Markdown unread. Punctuation that must stay text is moved into Unicode's
 * private use area, and other private characters bracket numbers, formulas and declared blocks.
 */
public final class Marks {
  public static final char INSERTED = '\ue110';
  public static final char DELETED = '\ue111';
  public static final char END_REDLINE = '\ue112';

  static final char VALUE = '\ue100';
  static final char ORIGIN = '\ue101';
  static final char END = '\ue102';
  static final char FORMULA = '\ue103';
  static final char REFERENCE = '\ue104';
  static final char BLOCK = '\ue105';
  static final char NOTE = '\ue106';

  // These stand alone. Each of the last three turns a style on, and then off.
  static final char BREAK = '\ue107';
  static final char SUBSCRIPT = '\ue108';
  static final char SUPERSCRIPT = '\ue109';
  static final char STRUCK = '\ue10a';

  static final char SHIFTED = '\ue000';
  private static final char LAST = '\ue1ff';

  private Marks() {}

  /** Text that Markdown will leave alone, on one line. */
  public static String protect(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char c = clean(chars[i]);
      boolean punctuation = c > ' ' && c <= '~' && !Character.isLetterOrDigit(c);
      chars[i] = c < ' ' ? ' ' : punctuation ? (char) (SHIFTED + c) : c;
    }
    return new String(chars);
  }

  /** Text with nothing in it that could pass for a mark, or that XML forbids. */
  public static String clean(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (chars[i] < ' ' || chars[i] > '~') {
        chars[i] = clean(chars[i]);
      }
    }
    return new String(chars);
  }

  private static char clean(char c) {
    boolean control = (c < ' ' && c != '\n' && c != '\r' && c != '\t') || (c >= 0x7f && c < 0xa0);
    return control ? ' ' : (c >= SHIFTED && c <= LAST) || c >= 0xfffe ? '\ufffd' : c;
  }

  /** A computed number, with its place among the traces. */
  static String value(String text, int trace) {
    return VALUE + protect(text) + ORIGIN + trace + END;
  }

  /** The text as it was, with no marks. */
  public static String plain(String marked) {
    char[] chars = marked.toCharArray();
    int lastEnd = marked.lastIndexOf(END);
    int kept = 0;
    int at = 0;
    while (at < chars.length) {
      char c = chars[at];
      if (c < VALUE || c > LAST) {
        chars[kept++] = c >= SHIFTED && c < VALUE ? (char) (c - SHIFTED) : c;
      }
      at = 1 + (c == ORIGIN && at < lastEnd ? marked.indexOf(END, at) : at);
    }
    return new String(chars, 0, kept);
  }

  static String restore(String shifted) {
    char[] chars = shifted.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = chars[i] >= SHIFTED && chars[i] < VALUE ? (char) (chars[i] - SHIFTED) : chars[i];
    }
    return new String(chars);
  }
}
