package org.pandalus.document.fill;

import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateNumberModel;
import freemarker.template.TemplateScalarModel;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pandalus.document.markup.Draft;
import org.pandalus.document.markup.Marks;
import org.pandalus.document.value.Entry;
import org.pandalus.document.value.Measured;
import org.pandalus.document.value.Misuse;
import org.pandalus.document.value.Series;
import org.pandalus.document.value.Spelling;
import org.pandalus.result.Decimals;
import org.pandalus.unit.Unit;

/** The functions that templates can call. */
final class Functions {
  private static final int MOST_DIGITS = 12;
  private static final Pattern AMOUNT =
      Pattern.compile("([-+]?\\d*\\.?\\d+(?:[eE][-+]?\\d+)?)(?![\\d.,']|\\h+\\d{3}\\b)\\s*(.*)");
  private static final List<String> SPELLED =
      List.of("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten");

  private Functions() {}

  static Map<String, TemplateModel> all(Draft draft) {
    Map<String, Lookup.Method> all = new LinkedHashMap<>();
    all.put(
        "fixed",
        given -> {
          int decimals = given.whole(1, MOST_DIGITS);
          return shown(given, value -> value.styled(value.style().withDecimals(decimals)));
        });
    all.put(
        "digits",
        given -> {
          int digits = given.whole(1, MOST_DIGITS);
          return shown(given, value -> value.styled(value.style().withDigits(digits)));
        });
    all.put("icesRound", given -> shown(given, Functions::icesRound));
    all.put("bare", given -> shown(given, value -> value.styled(value.style().asBare())));
    all.put("signed", given -> shown(given, value -> value.styled(value.style().asSigned())));
    all.put("convert", given -> convert(given, Unit.of(given.text(1))));
    all.put("percent", given -> convert(given, Unit.PERCENT));
    all.put("unitless", given -> each(given, value -> value.relabelled(Unit.NONE)));
    all.put("amount", Functions::amount);
    all.put("change", Functions::change);
    all.put(
        "abs",
        given ->
            each(given, value -> value.map("abs", Math::abs, value.unit()).styled(value.style())));
    all.put("ln", given -> each(given, value -> value.map("ln", StrictMath::log, Unit.NONE)));
    all.put(
        "exp",
        given -> each(given, value -> value.in(Unit.NONE).map("exp", StrictMath::exp, Unit.NONE)));
    all.put(
        "sqrt",
        given -> each(given, value -> value.in(Unit.NONE).map("sqrt", Math::sqrt, Unit.NONE)));
    all.put("correlation", given -> ValueModel.of(correlation(given.series(0), given.series(1))));
    all.put(
        "known",
        given ->
            Lookup.truth(
                given.has(0)
                    && given.get(0) instanceof TemplateNumberModel
                    && given.value(0).known()));
    all.put(
        "relativeTo",
        given ->
            Words.ofData(
                List.of("below", "at", "above")
                    .get(1 + Integer.signum(given.value(0).compare(given.value(1))))));
    all.put("listed", Functions::listed);
    all.put("joined", Functions::joined);
    all.put(
        "spelled",
        given -> {
          int count = given.whole(0, Integer.MAX_VALUE);
          return count < SPELLED.size()
              ? Words.ofData(SPELLED.get(count))
              : Words.of(Measured.of(count));
        });
    all.put("words", given -> Words.ofData(Spelling.words(given.text(0))));
    all.put(
        "inserted",
        given ->
            Words.ofMarked(Marks.INSERTED + Words.of(given.get(0)).prose() + Marks.END_REDLINE));
    all.put(
        "deleted",
        given ->
            Words.ofMarked(Marks.DELETED + Words.of(given.get(0)).prose() + Marks.END_REDLINE));
    all.put("exists", given -> Lookup.truth(draft.read(given.text(0)).isPresent()));
    Map<String, TemplateModel> models = new LinkedHashMap<>();
    all.forEach((name, method) -> models.put(name, Lookup.method(name, method)));
    return models;
  }

  /** Changes the first argument, or each of its values. */
  private static TemplateModel each(Arguments given, UnaryOperator<Measured> change)
      throws TemplateModelException {
    if (given.get(0) instanceof SeriesModel model) {
      return new SeriesModel(
          model.series().map(entry -> Entry.of(entry.fields(), change.apply(entry.value()))));
    }
    return ValueModel.of(change.apply(given.value(0)));
  }

  /** Changes only how values are shown, so that a series keeps its intervals. */
  private static TemplateModel shown(Arguments given, UnaryOperator<Measured> style)
      throws TemplateModelException {
    return given.get(0) instanceof SeriesModel model
        ? new SeriesModel(model.series().map(entry -> entry.styled(style)))
        : each(given, style);
  }

  /** Two significant digits, or three if the first is 1. ICES does not round catch or biomass. */
  private static Measured icesRound(Measured value) {
    if (!value.known() || !value.convertsTo(Unit.NONE)) {
      return value;
    }
    BigDecimal exact = Decimals.decimal(Math.abs(value.doubleValue()));
    boolean leadingOne = exact.unscaledValue().toString().startsWith("1");
    int scale = (leadingOne ? 3 : 2) - exact.precision() + exact.scale();
    // 0.1999 rounds to 0.200, which then shows as 0.20.
    boolean roundedToOne =
        exact.setScale(scale, RoundingMode.HALF_UP).unscaledValue().toString().startsWith("1");
    return value.styled(value.style().withDigits(leadingOne && roundedToOne ? 3 : 2));
  }

  private static TemplateModel convert(Arguments given, Unit unit) throws TemplateModelException {
    if (given.get(0) instanceof SeriesModel series) {
      return series.in(unit);
    }
    return given.get(0) instanceof ValueModel model
        ? model.scaled(value -> value.in(unit))
        : each(given, value -> value.in(unit));
  }

  private static TemplateModel amount(Arguments given) throws TemplateModelException {
    Unit unit = Unit.of(given.has(1) ? given.text(1) : "");
    if (given.get(0) instanceof TemplateScalarModel text) {
      Matcher written = AMOUNT.matcher(text.getAsString().strip());
      if (!written.matches()) {
        throw new Misuse(
            "'" + text.getAsString() + "' is not an amount",
            "Give a number with no thousands mark, and its unit if it has one.");
      }
      return ValueModel.of(
          new Measured(
              Double.parseDouble(written.group(1)),
              written.group(2).isEmpty() ? unit : Unit.of(written.group(2)),
              ""));
    }
    return each(given, value -> value.unit().isNone() ? value.relabelled(unit) : value.in(unit));
  }

  private static TemplateModel change(Arguments given) throws TemplateModelException {
    BinaryOperator<Measured> change = (now, then) -> now.minus(then).over(then).in(Unit.PERCENT);
    if (given.get(1) instanceof SeriesModel then) {
      return new SeriesModel(given.series(0).combine(then.series(), change));
    }
    Measured then = given.value(1);
    return each(given, now -> change.apply(now, then));
  }

  private static Measured correlation(Series one, Series other) {
    double[] xs =
        one.combine(other, (x, y) -> y.known() ? x : y.map("", unknown -> unknown, x.unit()))
            .numbers();
    double[] ys =
        one.combine(other, (x, y) -> x.known() ? y : x.map("", unknown -> unknown, y.unit()))
            .numbers();
    double r =
        xs.length < 2
            ? Double.NaN
            : new org.apache.commons.math3.stat.correlation.PearsonsCorrelation()
                .correlation(xs, ys);
    return new Measured(
        r,
        Unit.NONE,
        "correlation of " + one.origin() + " and " + other.origin(),
        one.pedigree().with(other.pedigree()));
  }

  private static TemplateModel listed(Arguments given) throws TemplateModelException {
    List<TemplateModel> items = Arguments.items(given.get(0));
    StringBuilder all = new StringBuilder();
    for (int i = 0; i < items.size(); i++) {
      all.append(i == 0 ? "" : i < items.size() - 1 ? ", " : " and ")
          .append(Words.of(items.get(i)).prose());
    }
    return Words.ofMarked(all.toString());
  }

  private static TemplateModel joined(Arguments given) throws TemplateModelException {
    List<Words> parts = new ArrayList<>();
    for (TemplateModel item : Arguments.items(given.get(0))) {
      parts.addAll(
          parts.isEmpty()
              ? List.of(Words.of(item))
              : List.of(Words.of(given.get(1)), Words.of(item)));
    }
    return Words.concatenated(parts);
  }
}
