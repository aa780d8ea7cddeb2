package org.pandalus.figure;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.pandalus.figure.draw.Drawing;
import org.pandalus.figure.draw.Face;
import org.pandalus.figure.draw.Label;
import org.pandalus.figure.draw.Mark;
import org.pandalus.figure.draw.Piece;

/** Sets a chart's panels in a grid, with their axes, titles and legend. */
final class ChartLayout {
  private static final double TALLEST_GRID = 540;
  private static final double GUTTER = 12;
  private static final double RIGHT = 9;
  private static final double TICK = 2.5;

  /** The width of digits in Arial over that in our own font. */
  private static final double WIDEST_SUBSTITUTE = 1.13;

  private final Chart chart;
  private final List<Panel> panels;
  private final int columns;
  private final int rows;
  private final boolean map;
  private final boolean oneX;
  private final boolean oneYTitle;
  private final List<Mark> marks = new ArrayList<>();

  private final List<Drawing.Reading> readings = new ArrayList<>();
  private final Set<Label> listedRules;
  private final Set<Label> crowded = new HashSet<>();

  ChartLayout(Chart chart, Set<Label> listedRules) {
    this.listedRules = listedRules;
    this.chart = chart;
    panels = chart.panels();
    columns = Math.min(chart.columns(), panels.size());
    rows = (panels.size() + columns - 1) / columns;
    map = Extent.isMap(panels.get(0));
    oneX = panels.stream().allMatch(panel -> panel.x().isLike(panels.get(0).x()));
    oneYTitle = panels.stream().map(panel -> panel.y().title()).distinct().count() == 1;
  }

  Drawing draw() {
    double height = plotHeight();
    List<Scale> ups = new ArrayList<>();
    for (Panel panel : panels) {
      Extent extent = Extent.up(sharedY() ? panels : List.of(panel));
      boolean bubbles =
          panel.layers().stream().anyMatch(layer -> layer.kind() == Layer.Kind.BUBBLES);
      ups.add(
          Scale.fit(
              panel.y(),
              extent.low,
              extent.high,
              Math.max(2, height / (map ? 50 : 30)),
              !map && !bubbles));
    }
    double titleRoom = Ink.LEADING * titleLines(height) + (map ? 0 : 4);
    double tickRoom = ups.stream().mapToDouble(Scale::widestTick).max().orElse(0) + 5;
    double left = titleRoom + tickRoom;
    // A panel may be read against its neighbour's labels only if they would be its own.
    boolean labelledOnce =
        sharedY()
            && IntStream.range(0, ups.size())
                .allMatch(i -> ups.get(i).isLike(ups.get(i - i % columns)));
    double between =
        GUTTER + (labelledOnce ? (map ? 0 : 6) : tickRoom) + (oneYTitle ? 0 : titleRoom);
    double room = Chart.WIDTH - left - (columns - 1) * between;
    double cell = (room - rightMargin(room)) / columns;
    double width = cell;
    if (map) {
      double shape = mapShape(across(panels.get(0), cell), ups.get(0));
      height =
          Math.min(
              cell * shape,
              Double.isNaN(chart.height())
                  ? Math.min(380, TALLEST_GRID / rows - 14)
                  : chart.height());
      width = height / shape;
      left += columns * (cell - width) / 2;
    }
    Legend legend = new Legend(panels, listedRules);
    double radius = bubbleRadius(width, height);
    double top = legend.draw(marks, left, radius) + 5;
    double gridTop = top;
    double foot = top;
    for (int row = 0; row < rows; row++) {
      int end = Math.min(panels.size(), (row + 1) * columns);
      top += titles(panels.subList(row * columns, end), left, width, between, top);
      double below = 0;
      for (int i = row * columns; i < end; i++) {
        Panel panel = panels.get(i);
        Rectangle2D area =
            new Rectangle2D.Double(left + (i % columns) * (width + between), top, width, height);
        Frame frame = new Frame(area, across(panel, width), ups.get(i));
        verticalAxis(
            frame,
            i % columns == 0 || !labelledOnce,
            panel.y().kind() != Axis.Kind.CATEGORY
                || panel.layers().stream().anyMatch(layer -> layer.kind() == Layer.Kind.BUBBLES));
        if (!oneYTitle) {
          verticalTitle(
              panel.y().title(), area.getMinX() - tickRoom - titleRoom, area.getCenterY(), height);
        }
        keep(Plot.draw(panel, frame, legend, radius));
        double taken = horizontalAxis(frame, !oneX || i + columns >= panels.size());
        below =
            Math.max(
                below,
                taken
                    + (oneX
                        ? 0
                        : horizontalTitle(
                            panel.x().title(), area.getCenterX(), area.getMaxY() + taken, width)));
      }
      foot = top + height;
      top = foot + below + (row < rows - 1 ? 11 : 0);
    }
    if (oneYTitle) {
      verticalTitle(
          panels.get(0).y().title(),
          left - tickRoom - titleRoom,
          (gridTop + foot) / 2,
          rows * height);
    }
    if (oneX) {
      double span = columns * (width + between) - between;
      top += horizontalTitle(panels.get(0).x().title(), left + span / 2, top, span);
    }
    return new Drawing(Chart.WIDTH, top + 2, List.copyOf(marks), List.copyOf(readings));
  }

  private void keep(Plot.Drawn drawn) {
    marks.addAll(drawn.marks());
    readings.addAll(drawn.readings());
    crowded.addAll(drawn.crowded());
  }

  /** Once it is drawn, the rules whose labels found no clear place. */
  Set<Label> crowded() {
    return crowded;
  }

  /** Wide enough for the last label of a horizontal axis, also in a wider substitute font. */
  private double rightMargin(double room) {
    double margin = RIGHT;
    // A wider margin narrows the panels, which may change their ticks.
    for (int pass = 0; pass < 2; pass++) {
      double cell = (room - margin) / columns;
      for (int i = columns - 1; i < panels.size(); i += columns) {
        Scale scale = across(panels.get(i), cell);
        for (Scale.Tick tick :
            scale.axis().kind() == Axis.Kind.CATEGORY ? List.<Scale.Tick>of() : scale.ticks()) {
          double half = WIDEST_SUBSTITUTE * Piece.width(Ink.small(tick.label())) / 2;
          margin = Math.max(margin, half - (1 - scale.share(tick.value())) * cell);
        }
      }
    }
    return margin;
  }

  private boolean sharedY() {
    return chart.sharedY() || map;
  }

  private double plotHeight() {
    if (!Double.isNaN(chart.height())) {
      return chart.height();
    }
    double natural = columns > 1 ? 250.0 / columns : rows == 1 ? 160 : rows == 2 ? 115 : 95;
    return map ? 330.0 / columns : Math.max(24, Math.min(natural, TALLEST_GRID / rows - 24));
  }

  /** Height over width. A degree of longitude is shorter by the cosine of the latitude. */
  private static double mapShape(Scale across, Scale up) {
    double squeeze = StrictMath.cos(StrictMath.toRadians((up.min() + up.max()) / 2));
    return (up.max() - up.min()) / ((across.max() - across.min()) * Math.max(0.05, squeeze));
  }

  private double bubbleRadius(double width, double height) {
    if (map) {
      return Math.max(6, width / 28);
    }
    Scale scale = across(panels.get(0), width);
    double pitch = width * Extent.pitch(panels.get(0)) / (scale.max() - scale.min());
    long rowsOfBubbles =
        panels.get(0).layers().stream()
            .flatMap(layer -> layer.points().stream())
            .mapToDouble(Point::y)
            .distinct()
            .count();
    return Math.max(
        2.5,
        Math.min(Math.min(0.55 * pitch, 0.75 * height / rowsOfBubbles), Math.min(9, height / 14)));
  }

  private Scale across(Panel panel, double width) {
    Extent extent = Extent.across(oneX ? panels : List.of(panel));
    // A season's label is wider than a year's.
    int letters =
        panel.x().kind() == Axis.Kind.YEAR && extent.low <= extent.high
            ? panel.x().years().apply((int) extent.high).length()
            : 0;
    double room = Math.max(48, 9 * letters);
    DoubleFunction<Scale> spaced =
        pitch ->
            Scale.fit(
                panel.x(),
                extent.low,
                extent.high,
                Math.max(2, width / pitch),
                panel.x().kind() == Axis.Kind.FROM_ZERO);
    Scale scale = spaced.apply(map ? 70 : room);
    // Long numbers need more room than years do.
    return scale.widestTick() * scale.ticks().size() > 0.9 * width
        ? spaced.apply(2 * scale.widestTick())
        : scale;
  }

  private int titleLines(double height) {
    double room = (oneYTitle ? rows * height : height) + 8;
    return panels.stream()
        .mapToInt(panel -> panel.y().title().wrap(Face.SANS, Ink.TITLE, room).size())
        .max()
        .orElse(0);
  }

  private double titles(List<Panel> row, double left, double width, double between, double top) {
    int most = 0;
    for (int i = 0; i < row.size(); i++) {
      List<List<Piece>> lines = row.get(i).title().wrap(Face.SANS_BOLD, Ink.TITLE, width);
      for (int j = 0; j < lines.size(); j++) {
        marks.add(
            Ink.text(
                lines.get(j),
                left + i * (width + between),
                top + 5 + j * Ink.LEADING,
                Mark.Anchor.START));
      }
      most = Math.max(most, lines.size());
    }
    return most * Ink.LEADING;
  }

  private void verticalTitle(Label title, double left, double middle, double height) {
    double x = left + 7.5;
    for (List<Piece> line : title.wrap(Face.SANS, Ink.TITLE, height + 8)) {
      marks.add(new Mark.Lettering(line, x, middle, Mark.Anchor.MIDDLE, true, Ink.TEXT));
      x += Ink.LEADING;
    }
  }

  private double horizontalTitle(Label title, double middle, double top, double width) {
    double taken = 0;
    for (List<Piece> line : title.wrap(Face.SANS, Ink.TITLE, width)) {
      taken += Ink.LEADING + 1;
      marks.add(Ink.text(line, middle, top + taken - 1.5, Mark.Anchor.MIDDLE));
    }
    return taken;
  }

  private void verticalAxis(Frame frame, boolean labelled, boolean ruled) {
    Rectangle2D area = frame.area();
    Path2D grid = new Path2D.Double();
    for (Scale.Tick tick : frame.up().ticks()) {
      double y = frame.y(tick.value());
      if (ruled) {
        Ink.segment(grid, area.getMinX(), y, area.getMaxX(), y);
      }
      if (labelled) {
        marks.add(Ink.text(Ink.small(tick.label()), area.getMinX() - 4, y + 2.7, Mark.Anchor.END));
      }
    }
    Plot.add(marks, new Mark.Stroke(grid, Ink.GRID, 0.5), grid);
    if (!map
        && frame.up().axis().kind() != Axis.Kind.CATEGORY
        && frame.up().min() < 0
        && frame.up().max() >= 0) {
      marks.add(
          new Mark.Stroke(
              new Line2D.Double(area.getMinX(), frame.y(0), area.getMaxX(), frame.y(0)),
              Ink.BORDER,
              0.5));
    }
  }

  /** Draws the axis, and returns the height that it takes below the frame. */
  private double horizontalAxis(Frame frame, boolean labelled) {
    Rectangle2D area = frame.area();
    double foot = area.getMaxY();
    Path2D path = new Path2D.Double();
    path.append(map ? area : new Line2D.Double(area.getMinX(), foot, area.getMaxX(), foot), false);
    List<Scale.Tick> ticks = frame.across().ticks();
    boolean named = frame.across().axis().kind() == Axis.Kind.CATEGORY;
    double room = named ? area.getWidth() / (ticks.size() + 0.2) - 3 : Chart.WIDTH;
    boolean turned =
        ticks.stream()
            .flatMap(tick -> tick.label().wrap(Face.SANS, Ink.SMALL, room).stream())
            .anyMatch(line -> Piece.width(line) > room + 2);
    double taken = TICK;
    for (Scale.Tick tick : ticks) {
      double x = frame.x(tick.value());
      Ink.segment(path, x, foot, x, foot + TICK);
      List<List<Piece>> lines =
          labelled
              ? tick.label()
                  .wrap(Face.SANS, Ink.SMALL, turned ? (room > 20 ? 90 : Chart.WIDTH) : room)
              : List.of();
      for (int i = 0; i < lines.size(); i++) {
        double down = turned ? 5 : 11 + 9 * i;
        double shift = turned ? 2.7 + 9 * (i - (lines.size() - 1) / 2.0) : 0;
        marks.add(
            new Mark.Lettering(
                lines.get(i),
                x + shift,
                foot + down,
                turned ? Mark.Anchor.END : Mark.Anchor.MIDDLE,
                turned,
                Ink.TEXT));
        taken = Math.max(taken, down + 2 + (turned ? Piece.width(lines.get(i)) : 0));
      }
    }
    marks.add(new Mark.Stroke(path, Ink.AXIS, 0.5));
    return taken;
  }
}
