package org.pandalus.render.pdf;

import java.awt.Color;
import org.pandalus.figure.draw.Face;

/** A way of setting text. Sizes are in points. */
record Type(Face face, double size, double leading, Color color, Align align) {
  /** Where lines stand within their measure. */
  enum Align {
    LEFT,
    CENTRE,
    RIGHT,
    JUSTIFIED
  }

  static final Color INK = new Color(0x16191c);
  static final Color ACCENT = new Color(0x14476b);
  static final Color QUIET = new Color(0x555c63);
  static final Color WARNING = new Color(0x8a3b00);

  static final Type BODY = new Type(Face.SERIF, 10.2, 14.2, INK, Align.JUSTIFIED);
  static final Type CAPTION = sans(9.2, INK);
  static final Type NOTE = sans(8, QUIET);

  static Type sans(double size, Color color) {
    return new Type(Face.SANS, size, 1.27 * size, color, Align.LEFT);
  }

  Type bold() {
    return new Type(face.styled(false, true), size, leading, color, align);
  }

  Type aligned(Align other) {
    return new Type(face, size, leading, color, other);
  }
}
