package org.pandalus.document.fill;

import freemarker.template.SimpleNumber;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandalus.document.value.Entry;
import org.pandalus.document.value.Field;
import org.pandalus.document.value.Measured;
import org.pandalus.document.value.Series;
import org.pandalus.document.value.Tidy;
import org.pandalus.unit.Unit;

/** A series in a template. */
final class SeriesModel extends Lookup.Listed {
  private static final String MEMBERS =
      "at first last highest lowest total average median count from to tail known where without"
          + " above below of series by split distinct plus minus times over in shift sorted lower"
          + " upper level unit name keys";

  private final Horizon.View view;
  private final Series all;

  SeriesModel(Series series) {
    this(series, series);
  }

  private SeriesModel(Series series, Series all) {
    this.view = new Horizon.View(series);
    this.all = all;
  }

  /** A series, or its one value if it has no keys. */
  static TemplateModel of(Series series, Series all) {
    return series.keys().isEmpty() && series.entries().size() == 1
        ? new ValueModel(series.entries().get(0), "", all)
        : new SeriesModel(series, all);
  }

  /** The members {@code of} and {@code series}. */
  static TemplateModel named(String member, Series all) {
    Function<Series, List<Series>> split =
        some -> all.keys().contains(Tidy.SERIES) ? Tidy.named(some) : List.of();
    if (member.equals(Tidy.SERIES)) {
      return list(split.apply(all).stream().map(SeriesModel::new));
    }
    return method(
        member,
        given -> {
          String wanted = given.field(0).text();
          return split
              .apply(all.filter(entry -> entry.field(Tidy.SERIES).text().equals(wanted)))
              .stream()
              .findFirst()
              .map(one -> of(one, all))
              .orElse(null);
        });
  }

  Series series() {
    return view.seen();
  }

  @Override
  public int size() {
    return series().entries().size();
  }

  @Override
  TemplateModel item(int index) {
    return value(series().entries().get(index));
  }

  @Override
  Collection<String> names() {
    return camel(
        series().entries().stream()
            .flatMap(entry -> entry.statistics().keySet().stream())
            .distinct()
            .toList(),
        MEMBERS.split(" ", -1));
  }

  @Override
  @Nullable TemplateModel member(String name) {
    Comparator<Entry> bySize = (one, other) -> one.value().compare(other.value());
    return switch (name) {
      case "first" -> value(inOrder().findFirst());
      case "last" -> value(inOrder().reduce((earlier, later) -> later));
      case "highest" -> value(series().known().entries().stream().max(bySize));
      case "lowest" -> value(series().known().entries().stream().min(bySize));
      case "total" -> ValueModel.of(series().total());
      case "average" -> ValueModel.of(series().average());
      case "median" -> ValueModel.of(series().median());
      case "count" -> count(series());
      case "known" -> new SeriesModel(series().known());
      case "sorted" -> new SeriesModel(series().sorted());
      case "unit" -> Words.ofData(Measured.unitText(series().unit()));
      case "name" -> Words.ofData(series().name());
      case "keys" -> texts(series().keys());
      case "of", "series" -> named(name, all);
      case "level" ->
          series().entries().stream()
              .flatMap(entry -> entry.statistic(name).stream())
              .findFirst()
              .map(ValueModel::of)
              .orElse(null);
      default -> {
        Method method = method(name);
        yield method != null
            ? method(name, method)
            : series().statistic(name).map(SeriesModel::new).orElse(null);
      }
    };
  }

  /** The known entries along the axis, or as they stand if they were sorted by size. */
  private Stream<Entry> inOrder() {
    Series series = series();
    return series.ranked()
        ? series.known().entries().stream()
        : series.single().known().entries().stream()
            .sorted(Comparator.comparingDouble(entry -> entry.field(series.axis()).number()));
  }

  private @Nullable Method method(String name) {
    return switch (name) {
      case "at" -> given -> value(view.whole().at(given.field(0)));
      case "from" -> given -> within(given.value(0).doubleValue(), Double.POSITIVE_INFINITY);
      case "to" -> given -> within(Double.NEGATIVE_INFINITY, given.value(0).doubleValue());
      case "tail" -> given -> tail(given.whole(0, Sandbox.MOST_STEPS));
      case "where" -> given -> new SeriesModel(given.filter(series(), true));
      case "without" -> given -> new SeriesModel(given.filter(series(), false));
      case "above" -> given -> beyond(given.value(0), 1);
      case "below" -> given -> beyond(given.value(0), -1);
      case "by" -> this::by;
      case "split" -> given -> list(series().split(given.text(0)).stream().map(SeriesModel::new));
      case "distinct" -> given -> fields(series().distinct(given.text(0)), series().pedigree());
      case "plus" -> given -> combine(given, Measured::plus, false);
      case "minus" -> given -> combine(given, Measured::minus, false);
      case "times" -> given -> combine(given, Measured::times, true);
      case "over" -> given -> combine(given, Measured::over, true);
      case "in" -> given -> in(Unit.of(given.text(0)));
      case "shift" -> given -> new SeriesModel(series().shift(given.value(0).doubleValue()));
      default -> null;
    };
  }

  SeriesModel in(Unit unit) {
    return new SeriesModel(series().map(entry -> entry.scaled(value -> value.in(unit))));
  }

  private ValueModel value(Entry entry) {
    return new ValueModel(entry, view.whole().axis(), all);
  }

  private @Nullable TemplateModel value(Optional<Entry> entry) {
    return entry.map(this::value).orElse(null);
  }

  private TemplateModel within(double from, double to) {
    return new SeriesModel(
        series()
            .filter(
                entry ->
                    entry.field(series().axis()).number() >= from
                        && entry.field(series().axis()).number() <= to));
  }

  private TemplateModel tail(int count) {
    List<Field> places = series().known().distinct(series().axis());
    Set<Field> kept =
        new HashSet<>(places.subList(Math.max(0, places.size() - count), places.size()));
    return new SeriesModel(series().filter(entry -> kept.contains(entry.field(series().axis()))));
  }

  private TemplateModel beyond(Measured level, int side) {
    return new SeriesModel(
        series().known().filter(entry -> entry.value().compare(level) * side > 0));
  }

  private TemplateModel by(Arguments given) throws TemplateModelException {
    List<String> keys = new ArrayList<>();
    for (int i = 0; i < Math.max(1, given.count()); i++) {
      keys.add(given.text(i));
    }
    return new SeriesModel(series().by(keys));
  }

  private TemplateModel combine(Arguments given, BinaryOperator<Measured> operation, boolean scales)
      throws TemplateModelException {
    if (given.get(0) instanceof SeriesModel other) {
      return new SeriesModel(series().combine(other.series(), operation));
    }
    Measured operand = given.value(0);
    UnaryOperator<Measured> change = value -> operation.apply(value, operand);
    return new SeriesModel(
        series()
            .map(
                entry ->
                    scales
                        ? entry.scaled(change)
                        : Entry.of(entry.fields(), change.apply(entry.value()))));
  }

  private static TemplateModel count(Series series) {
    return new SimpleNumber(
        BareNumbers.whole(series.numbers().length, series.origin() + " · count", series::pedigree));
  }
}
