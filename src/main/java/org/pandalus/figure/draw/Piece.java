package org.pandalus.figure.draw;

import java.util.List;

/**
 * Text in one face and size.
 *
 * @param rise how far it stands above the baseline, in points
 */
public record Piece(String text, Face face, double size, double rise) {
  public double width() {
    return face.width(text) * size;
  }

  public static double width(List<Piece> pieces) {
    double width = 0;
    for (Piece piece : pieces) {
      width += piece.width();
    }
    return width;
  }
}
