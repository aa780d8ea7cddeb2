package org.pandalus.figure;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import org.pandalus.figure.draw.Mark;

/**
 * How one series is told from the others. The hues follow Okabe and Ito's palette for colour-blind
 * readers. For print in grey, neighbours differ in lightness, dashes and marker too.
 */
record Look(Color line, Color fill, int index) {
  private static final int[] LINES = {
    0x14476b, 0xd55e00, 0x009e73, 0xa8558a, 0x3b9bd4, 0xc58a00, 0x444444, 0x999999
  };
  private static final int[] FILLS = {
    0x2b6187, 0xeeb04a, 0x1a9a78, 0xb5dcf3, 0xa8480a, 0xdba3c3, 0x444444, 0xcfcfcf
  };
  private static final float[][] DASHES = {
    {}, {5, 2}, {1.5f, 1.5f}, {6, 1.5f, 1.5f, 1.5f}, {3, 3}, {9, 2}
  };
  private static final double[][] CORNERS = {
    {},
    {-0.9, -0.9, 0.9, -0.9, 0.9, 0.9, -0.9, 0.9},
    {0, -1.3, 1.2, 0.85, -1.2, 0.85},
    {0, -1.3, 1.2, 0, 0, 1.3, -1.2, 0},
    {0, 1.3, -1.2, -0.85, 1.2, -0.85}
  };

  /** One of some number of looks. Past the palette's size they shade from dark to light. */
  static Look of(int index, int count) {
    if (count <= LINES.length) {
      return new Look(new Color(LINES[index]), new Color(FILLS[index]), index);
    }
    int step = 100 * index / (count - 1);
    Color shade = new Color(0x10 + 2 * step, 0x35 + 13 * step / 10, 0x70 - step / 2);
    return new Look(shade, shade, index);
  }

  Mark stroke(Shape shape) {
    return new Mark.Stroke(shape, line, 1.25, DASHES[index % DASHES.length]);
  }

  /** Adds this look's marker to a path. */
  void marker(Path2D path, double x, double y, double radius) {
    double[] corners = CORNERS[index % CORNERS.length];
    if (corners.length == 0) {
      path.append(Ink.circle(x, y, radius), false);
      return;
    }
    path.moveTo(x + radius * corners[0], y + radius * corners[1]);
    for (int i = 2; i < corners.length; i += 2) {
      path.lineTo(x + radius * corners[i], y + radius * corners[i + 1]);
    }
    path.closePath();
  }
}
