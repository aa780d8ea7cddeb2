package org.pandalus.figure.draw;

import static java.util.stream.Collectors.joining;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.lang.Character.UnicodeScript;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The bundled fonts, and after them those that an assessment declares for what they lack. */
public record Fonts(List<FontFile> declared) {
  public static final Fonts BUNDLED = new Fonts(List.of());

  /** Scripts whose letters change shape or order with their neighbours. */
  private static final Set<UnicodeScript> SHAPED =
      EnumSet.of(
          UnicodeScript.ARABIC,
          UnicodeScript.HEBREW,
          UnicodeScript.SYRIAC,
          UnicodeScript.THAANA,
          UnicodeScript.NKO,
          UnicodeScript.DEVANAGARI,
          UnicodeScript.BENGALI,
          UnicodeScript.GURMUKHI,
          UnicodeScript.GUJARATI,
          UnicodeScript.ORIYA,
          UnicodeScript.TAMIL,
          UnicodeScript.TELUGU,
          UnicodeScript.KANNADA,
          UnicodeScript.MALAYALAM,
          UnicodeScript.SINHALA,
          UnicodeScript.TIBETAN,
          UnicodeScript.MYANMAR,
          UnicodeScript.KHMER,
          UnicodeScript.MONGOLIAN);

  /** Whether a character would be set wrongly, letter by letter from the left, in any font. */
  public static boolean isBeyondAnyFont(int c) {
    return c > Character.MAX_VALUE || (c > '\u0500' && SHAPED.contains(UnicodeScript.of(c)));
  }

  public boolean has(int c) {
    return !isBeyondAnyFont(c) && (Face.printable((char) c) || supplier((char) c).isPresent());
  }

  public boolean hasAll(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c < ' ' || c > '~') && !has(c)) {
        return false;
      }
    }
    return true;
  }

  /** The text with each character that cannot be set replaced by its code, so that none is lost. */
  public String printable(String text) {
    if (hasAll(text)) {
      return text;
    }
    return text.codePoints()
        .mapToObj(c -> has(c) ? Character.toString(c) : Character.isWhitespace(c) ? " " : code(c))
        .collect(joining());
  }

  public static String code(int c) {
    return String.format(Locale.ROOT, "[U+%04X]", c);
  }

  /** The font that prints a character which is wanted in some face. */
  public FontFile file(Face face, char c) {
    return declared.isEmpty() || Face.printable(c)
        ? face.printing(c).file()
        : supplier(c).orElse(face.printing(c).file());
  }

  private Optional<FontFile> supplier(char c) {
    return declared.stream().filter(font -> c >= ' ' && font.has(c)).findFirst();
  }

  /** In points. */
  public double width(Piece piece) {
    if (declared.isEmpty()) {
      return piece.width();
    }
    double ems = 0;
    for (int i = 0; i < piece.text().length(); i++) {
      ems += advance(piece, i);
    }
    return ems * piece.size();
  }

  private double advance(Piece piece, int index) {
    String text = piece.text();
    FontFile font = file(piece.face(), text.charAt(index));
    boolean kerned =
        index + 1 < text.length()
            && font.equals(piece.face().file())
            && font.has(text.charAt(index + 1));
    return font.advance(text.charAt(index))
        + (kerned ? font.kerning(text.charAt(index), text.charAt(index + 1)) : 0);
  }

  /** The outlines of a piece's letters, from a point on the baseline. */
  public Path2D outline(Piece piece, double x, double y) {
    Path2D path = new Path2D.Double();
    double at = x;
    for (int i = 0; i < piece.text().length(); i++) {
      char c = piece.text().charAt(i);
      path.append(
          file(piece.face(), c)
              .outline(c)
              .getPathIterator(
                  new AffineTransform(piece.size(), 0, 0, piece.size(), at, y - piece.rise())),
          false);
      at += advance(piece, i) * piece.size();
    }
    return path;
  }
}
