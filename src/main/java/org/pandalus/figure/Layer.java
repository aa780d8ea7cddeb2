package org.pandalus.figure;

import java.util.List;
import org.pandalus.figure.draw.Label;

/**
 * Points drawn in one way. Layers that share a name share a look and a legend entry.
 *
 * @param style which of the looks to use, from zero; or -1 for the next one free
 */
public record Layer(Kind kind, Label name, int style, List<Point> points) {
  /** The ways of drawing, in the order in which they are painted. */
  public enum Kind {
    /** The four zones of a phase plot, which meet at its one point. */
    QUADRANTS,
    /** Filled rings, parted by a NaN point. */
    LAND,
    /** Outlined rings, parted by a NaN point. */
    BORDERS,
    /** Bars side by side with the panel's other bars. */
    BARS,
    /** Bars that run across, from zero to each point's x. */
    ROWS,
    /** Bars on top of the panel's earlier stacked bars. */
    STACKED,
    /** Bars from each point's low to its high; one with no low is a total, and starts at zero. */
    WATERFALL,
    /** Many faint dots. */
    CLOUD,
    /** A level, at the y of its one point. */
    HORIZONTAL_RULE,
    /** A level, at the x of its one point. */
    VERTICAL_RULE,
    /** A line, with a band where points have intervals. */
    LINE,
    /** A smooth line through the points, which never overshoots them. */
    CURVE,
    /** A thin line with a dot at each point. */
    PATH,
    /** A path with arrows, some of whose points show their tags. */
    TRAJECTORY,
    /** Markers, with whiskers where points have intervals. */
    POINTS,
    /** Circles with areas in proportion to size; open where it is negative. */
    BUBBLES,
    /** A grid of cells, green where size is above zero, red where below, and else amber. */
    LIGHTS;

    boolean isRule() {
      return this == HORIZONTAL_RULE || this == VERTICAL_RULE;
    }

    /** Whether it joins its points in the order of x, and so may have a band. */
    public boolean isLine() {
      return this == LINE || this == CURVE || this == PATH;
    }

    boolean isBars() {
      return this == BARS || this == STACKED || this == WATERFALL;
    }

    /** Whether it takes a look from the palette. */
    boolean isColoured() {
      return !isRule()
          && this != QUADRANTS
          && this != LAND
          && this != BORDERS
          && this != WATERFALL
          && this != CLOUD
          && this != LIGHTS;
    }
  }
}
