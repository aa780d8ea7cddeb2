package org.pandalus.document.fill;

import freemarker.template.TemplateModelException;
import freemarker.template.TemplateScalarModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pandalus.document.fill.Sketch.Place;
import org.pandalus.document.fill.Sketch.Spot;
import org.pandalus.document.markup.Marks;
import org.pandalus.document.value.Entry;
import org.pandalus.document.value.Measured;
import org.pandalus.document.value.Series;
import org.pandalus.document.value.Spelling;
import org.pandalus.figure.Layer;
import org.pandalus.result.Outline;
import org.pandalus.result.YearLabels;

/** Reads the layer tags of one panel. */
final class Layers {
  private static final int MOST_DRAWS = 2000;

  final List<Sketch> sketches = new ArrayList<>();

  /** What the first layer had along each axis, to title an axis that has no title. */
  String across = "";

  String up = "";

  void series(Call call, Layer.Kind kind) throws TemplateModelException {
    boolean joined = kind.isLine();
    for (Series series : call.each()) {
      List<Spot> spots = new ArrayList<>(spots(call, series, kind != Layer.Kind.POINTS));
      if (joined) {
        spots.sort(Comparator.comparingDouble(spot -> spot.x().value().doubleValue()));
        for (int i = spots.size() - 1; i > 0 && Spelling.isYear(across); i--) {
          if (spots.get(i).x().value().doubleValue()
              > spots.get(i - 1).x().value().doubleValue() + 1) {
            spots.add(i, Spot.GAP);
          }
        }
      }
      String own = call.has("each") ? Marks.protect(series.name()) : "";
      add(call, kind, (call.words("label") + " " + own).strip(), spots);
    }
  }

  void path(Call call) throws TemplateModelException {
    Series series = call.series("of");
    List<Spot> spots = new ArrayList<>(spots(call, series, true));
    for (int i = 0; i < spots.size(); i++) {
      spots.set(
          i,
          Spot.at(
              spots.get(i).x(),
              spots.get(i).y(),
              series.entries().get(i).field(series.axis()).label()));
    }
    add(call, Layer.Kind.TRAJECTORY, call.words("label"), spots);
  }

  private List<Spot> spots(Call call, Series series, boolean oneValueEach)
      throws TemplateModelException {
    Function<Entry, Place> position;
    if (call.has("x") && !(call.get("x") instanceof TemplateScalarModel)) {
      Function<Entry, Measured> partner = partner(call, "x", series);
      position = entry -> Place.of(partner.apply(entry));
      name(call.series("x").name(), call.series("of").name());
    } else {
      String key = call.has("x") ? series.field(call.text("x")) : series.axis();
      if (oneValueEach) {
        new Series(
                series.name(),
                series.origin(),
                Stream.concat(Stream.of(key), series.keys().stream()).distinct().toList(),
                series.entries())
            .single();
      }
      position = entry -> Place.of(entry, key);
      name(key, call.series("of").name());
    }
    boolean band = call.flag("band", false);
    boolean tags = call.flag("tags", false);
    Function<Entry, Measured> low =
        call.has("low") ? partner(call, "low", series) : entry -> limit(entry, band, "lower");
    Function<Entry, Measured> high =
        call.has("high") ? partner(call, "high", series) : entry -> limit(entry, band, "upper");
    return series.entries().stream()
        .map(
            entry ->
                new Spot(
                    position.apply(entry),
                    Place.of(entry.value()),
                    low.apply(entry),
                    high.apply(entry),
                    Sketch.ABSENT,
                    tags ? entry.field(series.axis()).label() : ""))
        .toList();
  }

  private static Measured limit(Entry entry, boolean wanted, String statistic) {
    return wanted ? entry.statistic(statistic).orElse(Sketch.ABSENT) : Sketch.ABSENT;
  }

  private static Function<Entry, Measured> partner(Call call, String attribute, Series series)
      throws TemplateModelException {
    return call.series(attribute)
        .partners(series)
        .andThen(found -> found.map(Entry::value).orElse(Sketch.ABSENT));
  }

  void cloud(Call call) throws TemplateModelException {
    if (!(call.get("of") instanceof ValueModel y) || !(call.get("x") instanceof ValueModel x)) {
      throw call.misuse(
          "takes two values of one run",
          "Write of=run.f.last x=run.biomass.last; to scale one, use over() on its series.");
    }
    int count = Math.min(MOST_DRAWS, Math.min(x.entry().draws().length, y.entry().draws().length));
    if (count > 0) {
      add(
          call,
          Layer.Kind.CLOUD,
          call.words("label"),
          IntStream.range(0, count)
              .mapToObj(i -> Spot.at(draw(x.entry(), i), draw(y.entry(), i), ""))
              .toList());
    }
  }

  private static Place draw(Entry entry, int trial) {
    return Place.of(new Measured(entry.draws()[trial], entry.value().unit(), ""));
  }

  void rule(Call call) throws TemplateModelException {
    boolean level = !call.has("x");
    Spot spot =
        level
            ? Spot.at(Place.NOWHERE, Place.of(call.value("at")), "")
            : Spot.at(Place.of(call.value("x")), Place.NOWHERE, "");
    add(
        call,
        level ? Layer.Kind.HORIZONTAL_RULE : Layer.Kind.VERTICAL_RULE,
        call.words("label"),
        List.of(spot));
  }

  void quadrants(Call call) throws TemplateModelException {
    sketches.add(
        new Sketch(
            Layer.Kind.QUADRANTS,
            "",
            -1,
            List.of(Spot.at(Place.of(call.value("x")), Place.of(call.value("at")), ""))));
  }

  void bubbles(Call call) throws TemplateModelException {
    Series series = call.series("of");
    String x = series.field(call.has("x") ? call.text("x") : series.axis());
    String y =
        series.field(
            call.has("y") || series.keys().size() < 2
                ? Words.of(call.get("y")).plain()
                : series.keys().get(1));
    name(x, y);
    String label = call.has("label") ? call.words("label") : Marks.protect(series.name());
    add(
        call,
        Layer.Kind.BUBBLES,
        FigureTag.titled(label, series.unit()),
        series.entries().stream()
            .map(
                entry ->
                    new Spot(
                        Place.of(entry, x),
                        Place.of(entry, y),
                        Sketch.ABSENT,
                        Sketch.ABSENT,
                        entry.value(),
                        ""))
            .toList());
  }

  /** One row of a traffic light, below those before it. */
  void lights(Call call) throws TemplateModelException {
    Series series = call.series("of");
    name(series.axis(), "");
    Place row = new Place(Sketch.ABSENT, call.has("label") ? call.text("label") : series.name());
    List<Spot> spots =
        series.entries().stream()
            .map(
                entry ->
                    new Spot(
                        Place.of(entry, series.axis()),
                        row,
                        Sketch.ABSENT,
                        Sketch.ABSENT,
                        entry.value(),
                        ""))
            .toList();
    sketches.add(0, new Sketch(Layer.Kind.LIGHTS, "", -1, spots));
  }

  void waterfall(Call call) throws TemplateModelException {
    Series steps = call.series("of");
    Measured level = call.value("start");
    name("", "");
    List<Spot> spots =
        new ArrayList<>(
            List.of(
                step(
                    call.has("startLabel") ? call.text("startLabel") : "Before",
                    Sketch.ABSENT,
                    level,
                    level)));
    for (Entry entry : steps.entries()) {
      Measured size =
          entry.value().unit().isNone()
              ? entry.value().relabelled(level.unit())
              : entry.value().in(level.unit());
      Measured next = level.plus(size);
      spots.add(
          step(
              entry.field(steps.axis()).text(), level, next, size.styled(size.style().asSigned())));
      level = next;
    }
    spots.add(
        step(call.has("endLabel") ? call.text("endLabel") : "After", Sketch.ABSENT, level, level));
    add(call, Layer.Kind.WATERFALL, "", spots);
  }

  private static Spot step(String name, Measured from, Measured to, Measured shown) {
    return new Spot(
        new Place(Sketch.ABSENT, name),
        Place.of(to),
        from,
        Sketch.ABSENT,
        Sketch.ABSENT,
        shown.styled(shown.style().asBare()).text());
  }

  void map(Call call) throws TemplateModelException {
    if (!(call.get("of") instanceof ResultsModel.MapModel map)) {
      throw call.misuse("takes a declared map layer", "Write of=maps.name.");
    }
    List<Spot> spots = new ArrayList<>();
    for (Outline.Region region : map.outline.regions()) {
      String tag = call.flag("tags", false) ? Marks.clean(region.label()) : "";
      for (Outline.Ring ring : region.rings()) {
        for (int i = 0; i < ring.longitudes().length; i++) {
          spots.add(Spot.at(Place.of(ring.longitudes()[i]), Place.of(ring.latitudes()[i]), tag));
          tag = "";
        }
        spots.add(Spot.GAP);
      }
    }
    add(call, call.flag("land", false) ? Layer.Kind.LAND : Layer.Kind.BORDERS, "", spots);
  }

  /** What an axis or a column of a key is called: years that are written as seasons are seasons. */
  static String period(String key, YearLabels years) {
    return key.equals("year") && years.areSeasons() ? "season" : key;
  }

  private void name(String x, String y) {
    if (across.isEmpty() && up.isEmpty()) {
      across = x;
      up = y;
    }
  }

  private void add(Call call, Layer.Kind kind, String label, List<Spot> spots)
      throws TemplateModelException {
    sketches.add(new Sketch(kind, label, call.whole("style", 1, 8, 0) - 1, spots));
  }
}
