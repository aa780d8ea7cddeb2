package org.pandalus.figure.draw;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A bundled typeface. */
public enum Face {
  SERIF("SourceSerif4-Regular"),
  SERIF_ITALIC("SourceSerif4-It"),
  SERIF_BOLD("SourceSerif4-Semibold"),
  SERIF_BOLD_ITALIC("SourceSerif4-SemiboldIt"),
  SANS("SourceSans3-Regular"),
  SANS_ITALIC("SourceSans3-It"),
  SANS_BOLD("SourceSans3-Semibold"),
  SANS_BOLD_ITALIC("SourceSans3-SemiboldIt"),
  MONO("SourceCodePro-Regular"),
  /** Stands in for any character that another face lacks. */
  FALLBACK("DejaVuSans");

  private static final Map<Face, FontFile> FILES = new ConcurrentHashMap<>();
  private static final List<Face> ALL = List.of(values());
  private static final int ITALIC_BIT = 1;
  private static final int BOLD_BIT = 2;
  private static final int SANS_BIT = 4;

  private final String stem;

  Face(String stem) {
    this.stem = stem;
  }

  /** Whether every face can print a character, by itself or through the fallback. */
  public static boolean printable(char c) {
    return (c >= ' ' && c <= '~') || (c >= '\u00a0' && FALLBACK.file().has(c));
  }

  public String fileName() {
    return stem + ".ttf";
  }

  public byte[] bytes() {
    return Resources.bytes(Face.class, fileName());
  }

  /** This face made italic or bold as well, where its family has such a face. */
  public Face styled(boolean italic, boolean bold) {
    return ordinal() >= MONO.ordinal()
        ? this
        : ALL.get(ordinal() | (italic ? ITALIC_BIT : 0) | (bold ? BOLD_BIT : 0));
  }

  boolean italic() {
    return ordinal() < MONO.ordinal() && (ordinal() & ITALIC_BIT) != 0;
  }

  boolean bold() {
    return (ordinal() & BOLD_BIT) != 0;
  }

  boolean serif() {
    return ordinal() < SANS_BIT;
  }

  /** The face that prints a character: this one if it can. */
  public Face printing(char c) {
    return (c >= ' ' && c <= '~') || file().has(c) ? this : FALLBACK;
  }

  /** The kerned width of some text, in ems. */
  public double width(String text) {
    FontFile file = file();
    double width = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!file.has(c)) {
        // What no bundled font has is most often an ideograph, one em wide.
        width += FALLBACK.file().has(c) ? FALLBACK.file().advance(c) : 1;
      } else if (i > 0 && file.has(text.charAt(i - 1))) {
        width += file.advance(c) + file.kerning(text.charAt(i - 1), c);
      } else {
        width += file.advance(c);
      }
    }
    return width;
  }

  FontFile file() {
    FontFile read = FILES.get(this);
    return read != null ? read : FILES.computeIfAbsent(this, face -> new FontFile(face.bytes()));
  }
}
