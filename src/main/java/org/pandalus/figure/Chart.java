package org.pandalus.figure;

import java.util.List;
import org.pandalus.figure.draw.Drawing;

/**
 * A figure, described as data.
 *
 * @param columns how many panels stand in a row
 * @param height of each panel's plot in points, or NaN for a height that suits their number
 * @param sharedY whether all panels have one vertical range
 */
public record Chart(List<Panel> panels, int columns, double height, boolean sharedY) {
  /** The width of every chart, in points. */
  public static final double WIDTH = 425;

  public Drawing draw() {
    return new ChartLayout(this).draw();
  }
}
