package org.pandalus.document.fill;

import java.util.List;
import org.pandalus.document.fill.Sketch.Spot;
import org.pandalus.figure.Layer;
import org.pandalus.figure.Point;

/**
 * The limits given to a panel's axes, with NaN where there is none. A drawing only hides what lies
 * beyond them, so restricted data there are taken out.
 */
record Crop(double xMin, double xMax, double yMin, double yMax) {
  boolean hides(Spot spot, Point point) {
    return spot.restricted() && (beside(point) || point.y() < yMin || point.y() > yMax);
  }

  /** Whether there are values, and the limits leave none in sight. */
  boolean hidesAll(List<Layer> layers) {
    boolean any = false;
    for (Layer layer : layers) {
      for (Point point : layer.points()) {
        if (Double.isFinite(point.x()) && Double.isFinite(point.y())) {
          if (!beside(point) && reaches(layer.kind(), point.y())) {
            return false;
          }
          any = true;
        }
      }
    }
    return any;
  }

  /** A bar runs from zero, and a stacked one may be lifted to any height. */
  private boolean reaches(Layer.Kind kind, double y) {
    double foot = kind == Layer.Kind.BARS ? 0 : y;
    return kind == Layer.Kind.STACKED || !(Math.max(foot, y) < yMin || Math.min(foot, y) > yMax);
  }

  private boolean beside(Point point) {
    return point.x() < xMin || point.x() > xMax;
  }

  /** What shows of a hidden point: its bar as far as the edge, or the slope of its line. */
  Point remains(Layer.Kind kind, Point point) {
    return beside(point) || kind == Layer.Kind.POINTS || kind == Layer.Kind.BUBBLES
        ? Point.at(Double.NaN, Double.NaN)
        : kind == Layer.Kind.BARS || kind == Layer.Kind.STACKED
            ? Point.at(point.x(), point.y() > yMax ? yMax : yMin)
            : point;
  }
}
