package org.pandalus.figure;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.pandalus.figure.draw.Face;
import org.pandalus.figure.draw.Label;
import org.pandalus.figure.draw.Mark;
import org.pandalus.figure.draw.Piece;

/** Places the labels of rules, points and regions where they cover the least. */
final class Tags {
  private static final double SIZE = 7.6;
  private static final int MOST_OBSTACLES = 5000;

  /** A text and the places, best first, where its box might go. */
  private record Wish(List<Piece> text, List<Rectangle2D> places, boolean turned) {}

  private final Rectangle2D area;
  private final List<Line2D> lines = new ArrayList<>();
  private final List<Wish> wishes = new ArrayList<>();

  Tags(Rectangle2D area) {
    this.area = area;
  }

  void avoid(Line2D line) {
    if (lines.size() < MOST_OBSTACLES) {
      lines.add(line);
    }
  }

  void along(Label label, Line2D rule) {
    avoid(rule);
    List<Piece> text = label.set(Face.SANS, SIZE);
    double width = Piece.width(text);
    boolean turned = rule.getX1() == rule.getX2();
    List<Rectangle2D> places = new ArrayList<>();
    for (double side : new double[] {-SIZE - 1, 1}) {
      for (int tenth = 0; tenth <= 10; tenth++) {
        double room = ((turned ? area.getHeight() : area.getWidth()) - width - 6) * tenth / 10 + 3;
        places.add(
            turned
                ? new Rectangle2D.Double(rule.getX1() + side, area.getMinY() + room, SIZE, width)
                : new Rectangle2D.Double(
                    area.getMaxX() - width - room, rule.getY1() + side, width, SIZE));
      }
    }
    if (!label.isEmpty()) {
      wishes.add(new Wish(text, places, turned));
    }
  }

  void beside(Label label, double x, double y) {
    List<Piece> text = label.set(Face.SANS, SIZE);
    double width = Piece.width(text);
    List<Rectangle2D> places = new ArrayList<>();
    for (double top : new double[] {-SIZE / 2, -SIZE - 2.5, 2.5}) {
      for (double left : new double[] {3.5, -width - 3.5, -width / 2}) {
        places.add(new Rectangle2D.Double(x + left, y + top, width, SIZE));
      }
    }
    wishes.add(new Wish(text, places, false));
  }

  /** Labels a region at the point inside it that is nearest its middle, if there is one. */
  void within(Label label, Shape region) {
    List<Piece> text = label.set(Face.SANS, SIZE);
    double width = Piece.width(text);
    Rectangle2D bounds = region.getBounds2D();
    List<Rectangle2D> places = new ArrayList<>();
    for (double down : new double[] {0.5, 0.35, 0.65, 0.2, 0.8}) {
      for (double across : new double[] {0.5, 0.35, 0.65, 0.2, 0.8}) {
        double x = bounds.getMinX() + across * bounds.getWidth();
        double y = bounds.getMinY() + down * bounds.getHeight();
        if (region.contains(x, y) && area.contains(x, y)) {
          places.add(new Rectangle2D.Double(x - width / 2, y - SIZE / 2, width, SIZE));
        }
      }
    }
    if (!places.isEmpty()) {
      wishes.add(new Wish(text, places, false));
    }
  }

  List<Mark> place() {
    List<Mark> marks = new ArrayList<>();
    List<Rectangle2D> taken = new ArrayList<>();
    for (Wish wish : wishes) {
      Rectangle2D box =
          Collections.min(wish.places(), Comparator.comparingLong(place -> cost(place, taken)));
      taken.add(box);
      double x = wish.turned() ? box.getMaxX() - 1.6 : box.getMinX();
      double y = wish.turned() ? box.getMaxY() : box.getMaxY() - 1.4;
      marks.add(new Mark.Lettering(wish.text(), x, y, Mark.Anchor.START, wish.turned(), Ink.TEXT));
    }
    return marks;
  }

  private long cost(Rectangle2D place, List<Rectangle2D> taken) {
    return (area.contains(place) ? 0 : 6)
        + 10 * taken.stream().filter(place::intersects).count()
        + lines.stream().filter(place::intersectsLine).count();
  }
}
