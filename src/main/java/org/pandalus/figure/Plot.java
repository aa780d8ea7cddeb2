package org.pandalus.figure;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.pandalus.figure.draw.Drawing;
import org.pandalus.figure.draw.Label;
import org.pandalus.figure.draw.Mark;

/** Draws the layers of one panel inside its frame. */
final class Plot {
  private static final double DOT = 1.9;
  private static final double APART = 11;

  private final List<Mark> marks = new ArrayList<>();
  private final Frame frame;
  private final Legend legend;
  private final double bubbleRadius;
  private final Tags tags;

  private Plot(Frame frame, Legend legend, double bubbleRadius) {
    this.frame = frame;
    this.legend = legend;
    this.bubbleRadius = bubbleRadius;
    tags = new Tags(frame);
  }

  /**
   * A drawn panel.
   *
   * @param crowded the names of the rules whose labels found no clear place
   */
  record Drawn(List<Mark> marks, List<Drawing.Reading> readings, Set<Label> crowded) {}

  static Drawn draw(Panel panel, Frame frame, Legend legend, double bubbleRadius) {
    Plot plot = new Plot(frame, legend, bubbleRadius);
    Bars bars = new Bars(panel, frame, plot.tags);
    List<Layer> layers = new ArrayList<>(Bars.stacked(panel.layers()));
    layers.sort(Comparator.comparing(Layer::kind));
    layers.stream().filter(layer -> layer.kind() == Layer.Kind.QUADRANTS).forEach(plot::quadrants);
    layers.stream().filter(layer -> layer.kind().isLine()).forEach(plot::band);
    for (Layer layer : layers) {
      switch (layer.kind()) {
        case LAND, BORDERS -> plot.rings(layer);
        case BARS, STACKED -> bars.draw(plot.marks, layer, legend.look(layer));
        case WATERFALL -> bars.waterfall(plot.marks, layer);
        case CLOUD -> plot.cloud(layer);
        case HORIZONTAL_RULE, VERTICAL_RULE -> plot.rule(layer);
        case LINE, CURVE, PATH -> plot.line(layer);
        case TRAJECTORY -> plot.trajectory(layer);
        case QUADRANTS -> {}
        case ROWS -> bars.rows(plot.marks, layer, legend.look(layer));
        case POINTS -> plot.points(layer);
        case BUBBLES -> plot.bubbles(layer);
        case LIGHTS -> Lights.draw(plot.marks, layer, frame);
      }
    }
    boolean limited =
        DoubleStream.of(panel.x().min(), panel.x().max(), panel.y().min(), panel.y().max())
            .anyMatch(Double::isFinite);
    List<Mark> all =
        new ArrayList<>(
            limited || Extent.isMap(panel)
                ? List.of(new Mark.Clip(frame.area(), plot.marks))
                : plot.marks);
    all.addAll(plot.tags.place());
    return new Drawn(all, plot.readings(panel, layers), plot.tags.crowded());
  }

  private List<Drawing.Reading> readings(Panel panel, List<Layer> layers) {
    List<Drawing.Reading> readings = new ArrayList<>();
    for (Layer layer : layers) {
      String series = (layer.name().isEmpty() ? panel.title() : layer.name()).text();
      layer.points().stream()
          .filter(point -> !point.reading().isEmpty() && frame.places(point) && frame.holds(point))
          .forEach(
              point ->
                  readings.add(
                      new Drawing.Reading(
                          frame.x(point.x()), frame.y(point.y()), series, point.reading())));
    }
    return readings;
  }

  /** Green where the stock is high and fishing low, red where it is the reverse, and else amber. */
  private void quadrants(Layer layer) {
    Point at = layer.points().get(0);
    Rectangle2D area = frame.area();
    double x = Math.max(area.getMinX(), Math.min(area.getMaxX(), frame.x(at.x())));
    double y = Math.max(area.getMinY(), Math.min(area.getMaxY(), frame.y(at.y())));
    double[][] corners = {
      {area.getMaxX(), area.getMaxY()},
      {area.getMaxX(), area.getMinY()},
      {area.getMinX(), area.getMaxY()},
      {area.getMinX(), area.getMinY()}
    };
    int[] colours = {0x009e73, 0xf0c020, 0xf0c020, 0xc0392b};
    for (int i = 0; i < corners.length && frame.places(at); i++) {
      Rectangle2D zone = new Rectangle2D.Double();
      zone.setFrameFromDiagonal(x, y, corners[i][0], corners[i][1]);
      marks.add(new Mark.Fill(zone, Ink.faint(new Color(colours[i]), 30)));
    }
  }

  /** Its ends are always named, and so are the points that stand well apart from the others. */
  private void trajectory(Layer layer) {
    line(
        new Layer(
            Layer.Kind.PATH,
            layer.name(),
            layer.style(),
            layer.points().stream().map(Point::untagged).toList()));
    List<Point> points = layer.points().stream().filter(frame::places).toList();
    List<Point2D> places = points.stream().map(frame::place).toList();
    Path2D arrows = new Path2D.Double();
    for (int i = 1; i < places.size(); i++) {
      Ink.arrow(arrows, places.get(i - 1), places.get(i));
    }
    add(marks, new Mark.Fill(arrows, legend.look(layer).line()), arrows);
    for (int i = 0; i < places.size(); i++) {
      Point2D place = places.get(i);
      boolean end = i == 0 || i == places.size() - 1;
      if (frame.holds(points.get(i))
          && (end || places.stream().filter(other -> other.distance(place) < APART).count() == 1)) {
        tags.beside(Label.of(points.get(i).tag()), place, end);
      }
    }
    if (!places.isEmpty()) {
      Point2D last = places.get(places.size() - 1);
      marks.add(
          new Mark.Stroke(
              Ink.circle(last.getX(), last.getY(), 2 * DOT), legend.look(layer).line(), 0.75));
    }
  }

  /** Adds a mark unless its path is empty. */
  static void add(List<Mark> marks, Mark mark, Path2D path) {
    if (path.getCurrentPoint() != null) {
      marks.add(mark);
    }
  }

  static Color band(Look look) {
    return Ink.faint(look.line(), 51);
  }

  /** The stretches of consecutive points that pass a test. */
  private static List<List<Point>> stretches(Layer layer, Predicate<Point> test) {
    List<List<Point>> all = new ArrayList<>();
    boolean broken = true;
    for (Point point : layer.points()) {
      if (test.test(point)) {
        if (broken) {
          all.add(new ArrayList<>());
        }
        all.get(all.size() - 1).add(point);
      }
      broken = !test.test(point);
    }
    return all;
  }

  private void band(Layer layer) {
    Path2D path = new Path2D.Double();
    for (List<Point> stretch :
        stretches(layer, point -> point.hasInterval() && frame.places(point))) {
      Point first = stretch.get(0);
      double top = frame.yOrFoot(first.high());
      if (stretch.size() == 1) {
        path.append(
            new Rectangle2D.Double(
                frame.x(first.x()) - DOT, top, 2 * DOT, frame.yOrFoot(first.low()) - top),
            false);
        continue;
      }
      path.moveTo(frame.x(first.x()), top);
      stretch.forEach(point -> path.lineTo(frame.x(point.x()), frame.yOrFoot(point.high())));
      for (int i = stretch.size() - 1; i >= 0; i--) {
        path.lineTo(frame.x(stretch.get(i).x()), frame.yOrFoot(stretch.get(i).low()));
      }
      path.closePath();
    }
    tags.avoid(path);
    add(marks, new Mark.Fill(path, band(legend.look(layer))), path);
  }

  private void line(Layer layer) {
    Look look = legend.look(layer);
    boolean dotted = layer.kind() == Layer.Kind.PATH;
    Path2D path = new Path2D.Double();
    Path2D dots = new Path2D.Double();
    for (List<Point> stretch : stretches(layer, frame::places)) {
      if (layer.kind() == Layer.Kind.CURVE) {
        Curves.trace(path, stretch.stream().map(frame::place).toList());
      } else {
        trace(path, stretch);
      }
      for (int i = 0; i < stretch.size(); i++) {
        Point point = stretch.get(i);
        Point before = stretch.get(Math.max(0, i - 1));
        tags.avoid(
            new Line2D.Double(
                frame.x(before.x()), frame.y(before.y()), frame.x(point.x()), frame.y(point.y())));
        if (dotted || stretch.size() == 1) {
          marker(dots, look, point);
        }
      }
    }
    add(marks, dotted ? new Mark.Stroke(path, look.line(), 0.75) : look.stroke(path), path);
    add(marks, new Mark.Fill(dots, look.line()), dots);
  }

  private void trace(Path2D path, List<Point> points) {
    path.moveTo(frame.x(points.get(0).x()), frame.y(points.get(0).y()));
    points.stream().skip(1).forEach(point -> path.lineTo(frame.x(point.x()), frame.y(point.y())));
  }

  private void marker(Path2D path, Look look, Point point) {
    double x = frame.x(point.x());
    double y = frame.y(point.y());
    look.marker(path, x, y, DOT);
    tags.avoid(new Line2D.Double(x - DOT, y - DOT, x + DOT, y + DOT));
    if (!point.tag().isEmpty() && frame.holds(point)) {
      tags.beside(point.label(), frame.place(point), true);
    }
  }

  private void points(Layer layer) {
    Look look = legend.look(layer);
    Path2D dots = new Path2D.Double();
    Path2D whiskers = new Path2D.Double();
    for (Point point : layer.points()) {
      if (frame.places(point)) {
        marker(dots, look, point);
        if (point.hasInterval()) {
          double x = frame.x(point.x());
          Ink.segment(whiskers, x, frame.yOrFoot(point.low()), x, frame.yOrFoot(point.high()));
        }
      }
    }
    add(marks, new Mark.Stroke(whiskers, look.line(), 0.5), whiskers);
    add(marks, new Mark.Fill(dots, look.line()), dots);
  }

  private void cloud(Layer layer) {
    layer.points().stream()
        .limit(100)
        .filter(frame::places)
        .forEach(
            point ->
                tags.avoid(
                    new Line2D.Double(
                        frame.x(point.x()),
                        frame.y(point.y()),
                        frame.x(point.x()) + 1,
                        frame.y(point.y()))));
    // A few coats of faint dots, so that the cloud darkens where it is dense.
    int coats = 8;
    for (int coat = 0; coat < coats; coat++) {
      Path2D dots = new Path2D.Double();
      for (int i = coat; i < layer.points().size(); i += coats) {
        Point point = layer.points().get(i);
        if (frame.places(point) && frame.holds(point)) {
          Ink.segment(
              dots,
              frame.x(point.x()) - 0.8,
              frame.y(point.y()),
              frame.x(point.x()) + 0.8,
              frame.y(point.y()));
        }
      }
      add(marks, new Mark.Stroke(dots, Ink.faint(Look.of(1, 2).line(), 102), 1.6), dots);
    }
  }

  private void rule(Layer layer) {
    Point at = layer.points().get(0);
    Rectangle2D area = frame.area();
    boolean level = layer.kind() == Layer.Kind.HORIZONTAL_RULE;
    if (level ? !frame.up().holds(at.y()) : !frame.across().holds(at.x())) {
      return;
    }
    Line2D line =
        level
            ? new Line2D.Double(area.getMinX(), frame.y(at.y()), area.getMaxX(), frame.y(at.y()))
            : new Line2D.Double(frame.x(at.x()), area.getMaxY(), frame.x(at.x()), area.getMinY());
    marks.add(legend.rule(layer, line));
    tags.along(legend.lists(layer) ? Label.NONE : layer.name(), line);
  }

  private void rings(Layer layer) {
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (List<Point> ring : stretches(layer, frame::places)) {
      trace(path, ring);
      path.closePath();
      if (!ring.get(0).tag().isEmpty()) {
        Path2D one = new Path2D.Double();
        trace(one, ring);
        tags.within(Label.of(ring.get(0).tag()), one);
      }
    }
    if (layer.kind() == Layer.Kind.LAND) {
      add(marks, new Mark.Fill(path, Ink.LAND), path);
    }
    add(marks, new Mark.Stroke(path, Ink.BORDER, 0.5), path);
  }

  private void bubbles(Layer layer) {
    Path2D positive = new Path2D.Double();
    Path2D negative = new Path2D.Double();
    Path2D zero = new Path2D.Double();
    for (Point point : layer.points()) {
      if (frame.places(point) && Double.isFinite(point.size())) {
        double x = frame.x(point.x());
        double y = frame.y(point.y());
        if (point.size() == 0) {
          Ink.segment(zero, x - 1.2, y, x + 1.2, y);
          Ink.segment(zero, x, y - 1.2, x, y + 1.2);
        } else {
          (point.size() > 0 ? positive : negative)
              .append(Ink.circle(x, y, bubbleRadius * legend.bubble(point.size())), false);
        }
      }
    }
    tags.avoid(positive);
    bubbles(marks, legend.look(layer), positive, false);
    bubbles(marks, legend.look(layer), negative, true);
    add(marks, new Mark.Stroke(zero, Ink.TEXT, 0.5), zero);
  }

  static void bubbles(List<Mark> marks, Look look, Shape circles, boolean open) {
    if (circles.getPathIterator(null).isDone()) {
      return;
    }
    if (!open) {
      marks.add(new Mark.Fill(circles, Ink.faint(look.line(), 102)));
    }
    marks.add(new Mark.Stroke(circles, open ? Look.of(1, 2).line() : look.line(), 0.5));
  }
}
