package org.pandalus.figure.math;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import org.pandalus.figure.draw.Mark;

/** Marks about a baseline at y = 0, with the room they take. */
final class Box {
  final List<Mark> marks = new ArrayList<>();
  double width;
  double ascent;
  double depth;

  /** Places another box with its origin at a point, and grows to hold it. */
  Box put(Box other, double x, double y) {
    other.marks.forEach(mark -> marks.add(mark.moved(x, y)));
    width = Math.max(width, x + other.width);
    ascent = Math.max(ascent, other.ascent - y);
    depth = Math.max(depth, other.depth + y);
    return this;
  }

  Box append(Box other) {
    return put(other, width, 0);
  }

  /** Draws straight lines through the points x0, y0, x1, y1 and so on. */
  void line(double thickness, double... points) {
    Path2D path = new Path2D.Double();
    path.moveTo(points[0], points[1]);
    for (int i = 2; i < points.length; i += 2) {
      path.lineTo(points[i], points[i + 1]);
    }
    marks.add(new Mark.Stroke(path, Color.BLACK, thickness));
  }
}
