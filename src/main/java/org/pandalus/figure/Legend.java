package org.pandalus.figure;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pandalus.figure.draw.Face;
import org.pandalus.figure.draw.Label;
import org.pandalus.figure.draw.Mark;
import org.pandalus.figure.draw.Piece;

/** Gives each named series its look, and lists them above the panels. */
final class Legend {
  private static final double SWATCH = 17;
  private static final double GAP = 12;
  private static final float[][] RULE_DASHES = {
    {3.5f, 2}, {1, 1.5f}, {6, 1.5f, 1, 1.5f}, {8, 3}, {1, 3.5f}
  };

  private final Map<Label, Integer> styles = new HashMap<>();
  private final Map<Label, List<Layer>> entries = new LinkedHashMap<>();
  private final double largestBubble;
  private final boolean negativeBubbles;
  private final boolean lights;
  private final Set<Label> listedRules;
  private final Map<Label, Integer> ruleStyles = new HashMap<>();
  private int count = 1;

  /**
   * Lists the series of some panels.
   *
   * @param listedRules the names of the rules that it lists too
   */
  Legend(List<Panel> panels, Set<Label> listedRules) {
    this.listedRules = listedRules;
    List<Layer> layers = panels.stream().flatMap(panel -> panel.layers().stream()).toList();
    for (Layer layer : layers) {
      if (layer.kind().isColoured() && layer.style() < 0 && !styles.containsKey(layer.name())) {
        styles.put(layer.name(), freeStyle(layer, layers));
      }
      count = Math.max(count, 1 + Math.max(styles.getOrDefault(layer.name(), 0), layer.style()));
      if (!layer.name().isEmpty()
          && layer.kind() != Layer.Kind.BUBBLES
          && (layer.kind().isColoured() || layer.kind() == Layer.Kind.CLOUD)) {
        List<Layer> kinds = entries.computeIfAbsent(layer.name(), name -> new ArrayList<>());
        if (kinds.stream().noneMatch(other -> other.kind() == layer.kind())) {
          kinds.add(layer);
        }
      }
    }
    for (Layer layer : layers) {
      if (lists(layer) && !ruleStyles.containsKey(layer.name())) {
        int style = usualStyle(layer);
        while (ruleStyles.containsValue(style)) {
          style++;
        }
        ruleStyles.put(layer.name(), style);
        entries.putIfAbsent(layer.name(), List.of(layer));
      }
    }
    lights = layers.stream().anyMatch(layer -> layer.kind() == Layer.Kind.LIGHTS);
    double[] sizes =
        layers.stream()
            .filter(layer -> layer.kind() == Layer.Kind.BUBBLES)
            .flatMap(layer -> layer.points().stream())
            .mapToDouble(Point::size)
            .filter(Double::isFinite)
            .toArray();
    largestBubble = Arrays.stream(sizes).map(Math::abs).max().orElse(0);
    negativeBubbles = Arrays.stream(sizes).anyMatch(size -> size < 0);
    layers.stream()
        .filter(layer -> layer.kind() == Layer.Kind.BUBBLES)
        .findFirst()
        .ifPresent(layer -> entries.put(layer.name(), List.of(layer)));
  }

  /** The first style that is neither given out nor chosen for a named series of the same kind. */
  private int freeStyle(Layer layer, List<Layer> layers) {
    Set<Integer> taken = new HashSet<>(styles.values());
    for (Layer other : layers) {
      if (other.kind() == layer.kind()
          && !other.name().isEmpty()
          && !other.name().equals(layer.name())) {
        taken.add(other.style());
      }
    }
    int style = 0;
    while (taken.contains(style)) {
      style++;
    }
    return style;
  }

  /** Whether a layer is a rule that is named here, and not beside its line. */
  boolean lists(Layer layer) {
    return layer.kind().isRule() && listedRules.contains(layer.name());
  }

  private static int usualStyle(Layer rule) {
    return rule.style() > 0 ? 1 : 0;
  }

  Mark rule(Layer layer, Shape line) {
    return new Mark.Stroke(
        line,
        Ink.AXIS,
        0.75,
        RULE_DASHES[ruleStyles.getOrDefault(layer.name(), usualStyle(layer)) % RULE_DASHES.length]);
  }

  Look look(Layer layer) {
    return Look.of(
        layer.style() >= 0 ? layer.style() : styles.getOrDefault(layer.name(), 0), count);
  }

  /** A bubble's radius as a share of the largest one's. */
  double bubble(double size) {
    return largestBubble == 0 ? 0 : Math.sqrt(Math.abs(size) / largestBubble);
  }

  /** Draws the entries in rows from the top of the chart, and returns the height they take. */
  double draw(List<Mark> marks, double left, double bubbleRadius) {
    double x = left;
    double y = Math.max(6, largestBubble > 0 ? bubbleRadius + 1 : 0);
    double below = y + 5;
    if (lights) {
      Lights.key(marks, left, y);
      return below;
    }
    for (List<Layer> layers : entries.values()) {
      Layer first = layers.get(0);
      List<List<Piece>> lines =
          first.name().wrap(Face.SANS, Ink.SMALL, Chart.WIDTH - left - SWATCH - 4);
      double width = lines.stream().mapToDouble(Piece::width).max().orElse(0);
      boolean key = first.kind() == Layer.Kind.BUBBLES;
      if (x > left && x + (key ? 150 : SWATCH + 4) + width > Chart.WIDTH) {
        x = left;
        y += 11.5;
      }
      if (!key) {
        for (Layer layer : layers) {
          swatch(marks, layer, x, y);
        }
        x += SWATCH + 4;
      }
      for (int i = 0; i < lines.size(); i++) {
        y += i == 0 ? 0 : Ink.LEADING;
        marks.add(Ink.text(lines.get(i), x, y + 2.7, Mark.Anchor.START));
      }
      x += width + GAP;
      x = key ? bubbleKey(marks, look(first), x, y, bubbleRadius) : x;
    }
    return entries.isEmpty() ? 0 : y + below - 2;
  }

  private double bubbleKey(List<Mark> marks, Look look, double start, double y, double radius) {
    if (largestBubble == 0) {
      return start;
    }
    double top = Scale.step(largestBubble / 1.6);
    double small = Scale.step(top / 4);
    double x = start;
    for (double size :
        negativeBubbles
            ? new double[] {-top, -small, small, top}
            : new double[] {Scale.step(top / 20), small, top}) {
      double r = radius * bubble(size);
      Plot.bubbles(marks, look, Ink.circle(x + r, y, r), size < 0);
      List<Piece> text = Ink.small(Label.of(Scale.text(Axis.Kind.LINEAR, size, Math.abs(size))));
      marks.add(Ink.text(text, x + 2 * r + 3, y + 2.7, Mark.Anchor.START));
      x += 2 * r + 3 + Piece.width(text) + GAP;
    }
    return x;
  }

  private void swatch(List<Mark> marks, Layer layer, double x, double y) {
    Look look = look(layer);
    Path2D marker = new Path2D.Double();
    Shape line = new Line2D.Double(x, y, x + SWATCH, y);
    if (layer.kind().isLine() && layer.points().stream().anyMatch(Point::hasInterval)) {
      marks.add(new Mark.Fill(new Rectangle2D.Double(x, y - 3.5, SWATCH, 7), Plot.band(look)));
    }
    switch (layer.kind()) {
      case HORIZONTAL_RULE, VERTICAL_RULE -> marks.add(rule(layer, line));
      case BARS, ROWS, STACKED ->
          marks.add(
              new Mark.Fill(new Rectangle2D.Double(x + 7, y - 3.5, SWATCH - 7, 7), look.fill()));
      case CLOUD ->
          marks.add(
              new Mark.Fill(
                  Ink.circle(x + SWATCH - 4, y, 1.6), Ink.faint(Look.of(1, 2).line(), 153)));
      case LINE, CURVE -> marks.add(look.stroke(line));
      default -> {
        if (layer.kind() != Layer.Kind.POINTS) {
          marks.add(new Mark.Stroke(line, look.line(), 0.75));
        }
        look.marker(marker, x + SWATCH / 2, y, 2);
        marks.add(new Mark.Fill(marker, look.line()));
      }
    }
  }
}
