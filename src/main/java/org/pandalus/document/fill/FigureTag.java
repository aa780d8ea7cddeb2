package org.pandalus.document.fill;

import freemarker.template.TemplateException;
import freemarker.template.TemplateModelException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ForkJoinTask;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.pandalus.document.TemplateProblem;
import org.pandalus.document.fill.Sketch.Spot;
import org.pandalus.document.markup.Declared;
import org.pandalus.document.markup.Draft;
import org.pandalus.document.markup.Inlines;
import org.pandalus.document.markup.Marks;
import org.pandalus.document.value.Measured;
import org.pandalus.document.value.Spelling;
import org.pandalus.figure.Axis;
import org.pandalus.figure.Chart;
import org.pandalus.figure.Layer;
import org.pandalus.figure.Panel;
import org.pandalus.figure.Point;
import org.pandalus.figure.draw.Drawing;
import org.pandalus.figure.draw.Label;
import org.pandalus.unit.Unit;

/** Gathers the panels of one figure, and draws them. */
final class FigureTag {
  private static final int MOST_PANELS = 120;

  private final Call figure;
  private final Draft draft;
  private final List<Panel> panels = new ArrayList<>();
  private final List<String> descriptions = new ArrayList<>();
  private final Layers common = new Layers();
  private @Nullable Layers current;
  private Unit lastUnit = Unit.NONE;

  /** The unit of the first bubbles. The others are converted to it, since they share a key. */
  private @Nullable Unit bubbleUnit;

  /** The tag of each panel that is a map, by its place among the panels. */
  private final Map<Integer, Call> maps = new TreeMap<>();

  FigureTag(Call figure, Draft draft) {
    this.figure = figure;
    this.draft = draft;
  }

  Layers layers(Call layer) {
    if (current == null && !panels.isEmpty()) {
      throw layer.misuse("stands beside panels", "Put it inside a <@panel>.");
    }
    return current == null ? common : current;
  }

  void panel(Call call) throws TemplateException, IOException {
    if (current != null || !common.sketches.isEmpty() || panels.size() == MOST_PANELS) {
      throw call.misuse(
          "cannot stand here",
          "A figure holds either layers, or up to " + MOST_PANELS + " panels that hold layers.");
    }
    Layers layers = new Layers();
    current = layers;
    Vocabulary.refuseText(call, call.body());
    current = null;
    add(call, layers);
  }

  Declared.Figure finish() throws TemplateModelException {
    if (panels.isEmpty()) {
      add(figure, common);
    }
    frameMapsAlike();
    double height = figure.has("height") ? figure.whole("height", 20, 560, 0) : Double.NaN;
    Chart chart =
        new Chart(panels, figure.whole("columns", 1, 8, 1), height, figure.flag("sharedY", false));
    String description =
        figure.has("alt") ? Marks.plain(figure.words("alt")) : Description.ofFigure(descriptions);
    String place = figure.place();
    // Another thread draws it while this one fills the rest.
    ForkJoinTask<Drawing> drawing = ForkJoinTask.adapt(() -> draw(chart, place)).fork();
    return new Declared.Figure(
        place,
        figure.id(),
        Words.of(figure.get("caption")).attribute(),
        description,
        drawing::join);
  }

  private static Drawing draw(Chart chart, String place) {
    try {
      return chart.draw();
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw new TemplateProblem(
          place
              + ": This figure cannot be drawn ("
              + e.getMessage()
              + "). Check its values and the limits of its axes.");
    }
  }

  private void frameMapsAlike() throws TemplateModelException {
    List<Layer> all = maps.keySet().stream().flatMap(i -> panels.get(i).layers().stream()).toList();
    DoubleSummaryStatistics longitudes = range(all, Point::x);
    DoubleSummaryStatistics latitudes = range(all, Point::y);
    for (Map.Entry<Integer, Call> map : maps.entrySet()) {
      Panel panel = panels.get(map.getKey());
      panels.set(
          map.getKey(),
          new Panel(
              panel.title(),
              degrees(map.getValue(), "x", longitudes),
              degrees(map.getValue(), "y", latitudes),
              panel.layers()));
    }
  }

  /** The panel's tag if it has an attribute, and else the figure's. */
  private Call from(Call panel, String attribute) {
    return panel.has(attribute) ? panel : figure;
  }

  private void add(Call call, Layers layers) throws TemplateModelException {
    if (!from(call, "xMin").has("xMin")
        || (from(call, "xMax").has("xMax")
            && from(call, "xMax").value("xMax").doubleValue() > Antimeridian.LONGITUDE)) {
      Antimeridian.centre(layers.sketches);
    }
    List<Spot> spots =
        layers.sketches.stream()
            .filter(sketch -> !sketch.isRule())
            .flatMap(sketch -> sketch.spots().stream())
            .toList();
    Ruler across =
        new Ruler(
            spots.stream().map(Spot::x).toList(), from(call, "xUnit").text("xUnit"), Unit.NONE);
    Ruler up =
        new Ruler(spots.stream().map(Spot::y).toList(), from(call, "unit").text("unit"), lastUnit);
    lastUnit = up.unit();
    Crop crop = crop(call, across, up);
    List<Layer> drawn = new ArrayList<>();
    List<Sketch> shown = new ArrayList<>();
    for (Sketch sketch : layers.sketches) {
      List<Point> points = new ArrayList<>();
      List<Spot> seen = new ArrayList<>();
      for (Spot spot : sketch.spots()) {
        // Two steps of a waterfall may have one name.
        double x =
            sketch.kind() == Layer.Kind.WATERFALL ? points.size() : across.position(spot.x());
        Point point =
            new Point(
                x,
                up.position(spot.y()),
                up.position(spot.low()),
                up.position(spot.high()),
                sketch.kind() == Layer.Kind.BUBBLES
                    ? bubble(call, spot.size())
                    : spot.size().doubleValue(),
                Marks.clean(spot.tag()),
                Marks.clean(sketch.reading(spot)).replaceAll("\\s", " "));
        boolean hidden =
            !sketch.isRule() && sketch.kind() != Layer.Kind.WATERFALL && crop.hides(spot, point);
        points.add(hidden ? crop.remains(sketch.kind(), point) : point);
        seen.add(hidden ? Spot.GAP : spot);
      }
      shown.add(new Sketch(sketch.kind(), sketch.label(), sketch.style(), seen));
      drawn.add(
          new Layer(sketch.kind(), Inlines.label(sketch.label(), draft), sketch.style(), points));
    }
    if (layers.sketches.stream().anyMatch(Sketch::isMap)) {
      maps.put(panels.size(), call);
    }
    Panel panel =
        maps.containsKey(panels.size())
            ? new Panel(
                Inlines.label(call.words("title"), draft),
                degrees(call, "x", range(drawn, Point::x)),
                degrees(call, "y", range(drawn, Point::y)),
                drawn)
            : new Panel(
                Inlines.label(call.words("title"), draft),
                horizontal(call, layers, across),
                vertical(call, layers, up),
                drawn);
    if (drawn.stream().allMatch(layer -> layer.points().isEmpty())) {
      draft.warn(
          call.place(), "This chart is empty. It needs a layer, such as <@line>, with values.");
    } else if (!dropsALimit(panel.x()) && !dropsALimit(panel.y()) && crop.hidesAll(drawn)) {
      draft.warn(
          call.place(), "Every value lies beyond the limits of these axes. Widen the limits.");
    }
    panels.add(panel);
    descriptions.add(Description.ofPanel(panel, shown));
  }

  private double bubble(Call call, Measured size) {
    if (!size.known()) {
      return size.doubleValue();
    }
    bubbleUnit = bubbleUnit == null ? size.unit() : bubbleUnit;
    if (size.convertsTo(bubbleUnit)) {
      return size.in(bubbleUnit).doubleValue();
    }
    draft.warn(
        call.place(),
        "These bubbles are not in the unit of the figure's key. Give them a figure of their own.");
    return size.doubleValue();
  }

  private Crop crop(Call call, Ruler across, Ruler up) throws TemplateModelException {
    return new Crop(
        across.named() ? Double.NaN : limit(call, "xMin", across, Double.NaN),
        across.named() ? Double.NaN : limit(call, "xMax", across, Double.NaN),
        up.named() ? Double.NaN : limit(call, "yMin", up, Double.NaN),
        up.named() ? Double.NaN : limit(call, "yMax", up, Double.NaN));
  }

  private Axis horizontal(Call call, Layers layers, Ruler ruler) throws TemplateModelException {
    boolean phase =
        layers.sketches.stream()
            .anyMatch(
                sketch ->
                    sketch.kind() == Layer.Kind.CLOUD || sketch.kind() == Layer.Kind.TRAJECTORY);
    Axis.Kind kind =
        from(call, "xLog").flag("xLog", false)
            ? Axis.Kind.LOG
            : Spelling.isYear(layers.across)
                ? Axis.Kind.YEAR
                : phase && from(call, "zero").flag("zero", true)
                    ? Axis.Kind.FROM_ZERO
                    : Axis.Kind.LINEAR;
    Axis axis = axis(call, "x", kind, ruler.named() ? "" : layers.across, ruler);
    return layers.sketches.stream()
        .filter(sketch -> sketch.kind() == Layer.Kind.WATERFALL)
        .findFirst()
        .map(
            steps ->
                new Axis(
                    axis.title(),
                    Axis.Kind.CATEGORY,
                    Double.NaN,
                    Double.NaN,
                    steps.spots().stream()
                        .map(spot -> Label.of(Marks.clean(spot.x().category())))
                        .toList()))
        .orElse(axis);
  }

  private Axis vertical(Call call, Layers layers, Ruler ruler) throws TemplateModelException {
    boolean bubbles =
        layers.sketches.stream().anyMatch(sketch -> sketch.kind() == Layer.Kind.BUBBLES);
    Axis.Kind kind =
        from(call, "log").flag("log", false)
            ? Axis.Kind.LOG
            : Spelling.isYear(layers.up)
                ? Axis.Kind.YEAR
                : from(call, "zero").flag("zero", !bubbles)
                    ? Axis.Kind.FROM_ZERO
                    : Axis.Kind.LINEAR;
    return axis(call, "y", kind, layers.up, ruler);
  }

  private Axis axis(Call call, String name, Axis.Kind kind, String usualTitle, Ruler ruler)
      throws TemplateModelException {
    String title =
        from(call, name).has(name)
            ? from(call, name).words(name)
            : Marks.protect(Spelling.words(Layers.period(usualTitle, ruler.years())));
    double min = limit(call, name + "Min", ruler, Double.NaN);
    double max = limit(call, name + "Max", ruler, Double.NaN);
    if (min >= max) {
      throw call.misuse(
          "has " + name + "Min at or above " + name + "Max", "Swap them, or leave one out.");
    }
    Axis axis =
        new Axis(
            Inlines.label(titled(title, ruler.unit()), draft),
            ruler.named() ? Axis.Kind.CATEGORY : kind,
            min,
            max,
            ruler.categories(),
            ruler.years()::of);
    if (dropsALimit(axis)) {
      draft.warn(
          call.place(),
          "A logarithmic axis cannot reach zero, so this limit is left out. Give one above zero.");
    }
    return axis;
  }

  private static boolean dropsALimit(Axis axis) {
    return axis.kind() == Axis.Kind.LOG && (axis.min() <= 0 || axis.max() <= 0);
  }

  /** A map shows all of what is drawn on its land, and only as much of the land as that takes. */
  private static DoubleSummaryStatistics range(
      List<Layer> layers, ToDoubleFunction<Point> coordinate) {
    return layers.stream()
        .filter(layer -> layer.kind() != Layer.Kind.LAND)
        .flatMap(layer -> layer.points().stream())
        .mapToDouble(coordinate)
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  private Axis degrees(Call call, String name, DoubleSummaryStatistics range)
      throws TemplateModelException {
    double margin =
        range.getMax() > range.getMin() ? 0.08 * (range.getMax() - range.getMin()) : Double.NaN;
    Ruler ruler = new Ruler(List.of(), "", Unit.NONE);
    return new Axis(
        Label.NONE,
        name.equals("x") ? Axis.Kind.LONGITUDE : Axis.Kind.LATITUDE,
        limit(call, name + "Min", ruler, range.getMin() - margin),
        limit(call, name + "Max", ruler, range.getMax() + margin),
        List.of());
  }

  private double limit(Call call, String name, Ruler ruler, double otherwise)
      throws TemplateModelException {
    return from(call, name).has(name) ? ruler.position(from(call, name).value(name)) : otherwise;
  }

  /** A title with a unit after it. */
  static String titled(String title, Unit unit) {
    String symbol = Marks.protect(unit.equals(Unit.MILLION) ? "millions" : Measured.unitText(unit));
    return symbol.isEmpty()
        ? title
        : title.isEmpty() ? symbol : title + " (" + symbol.replace(' ', '\u00a0') + ")";
  }
}
