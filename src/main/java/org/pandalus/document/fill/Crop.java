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

  /** Whether there are values, and the limits leave none in sight. A bar shows up to the edge. */
  boolean hidesAll(List<Layer> layers) {
    boolean any = false;
    for (Layer layer : layers) {
      boolean bars = layer.kind() == Layer.Kind.BARS || layer.kind() == Layer.Kind.STACKED;
      for (Point point : layer.points()) {
        if (Double.isFinite(point.x()) && Double.isFinite(point.y())) {
          if (!beside(point) && (bars || !(point.y() < yMin || point.y() > yMax))) {
            return false;
          }
          any = true;
        }
      }
    }
    return any;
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
