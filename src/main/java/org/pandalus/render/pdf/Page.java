package org.pandalus.render.pdf;

import java.util.ArrayList;
import java.util.List;
import org.pandalus.figure.Chart;

/** One A4 page, as it is filled. */
final class Page {
  static final double SHORT_SIDE = 595;
  static final double LONG_SIDE = 842;

  /** The width of the text. */
  static final double MEASURE = Chart.WIDTH;

  /** How near to the paper's edge a wide table may come. */
  static final double LEAST_MARGIN = 48;

  static final double TOP = 76;
  static final double BOTTOM = 68;

  final boolean turned;
  final List<Item> items = new ArrayList<>();
  String section;
  private double y = TOP;

  Page(boolean turned, String section) {
    this.turned = turned;
    this.section = section;
  }

  double width() {
    return turned ? LONG_SIDE : SHORT_SIDE;
  }

  double height() {
    return turned ? SHORT_SIDE : LONG_SIDE;
  }

  double left() {
    return turned ? LEAST_MARGIN : (SHORT_SIDE - MEASURE) / 2;
  }

  boolean isEmpty() {
    return y == TOP;
  }

  double room() {
    return height() - BOTTOM - y;
  }

  boolean fits(List<Slab> slabs) {
    return slabs.isEmpty() || Slab.height(slabs) - (isEmpty() ? slabs.get(0).above : 0) <= room();
  }

  void add(Slab slab, double leastAbove) {
    y += isEmpty() ? 0 : Math.max(slab.above, leastAbove);
    slab.items.forEach(item -> items.add(item.moved(left(), y)));
    y += slab.height;
  }
}
