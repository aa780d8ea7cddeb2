package org.pandalus.model.size;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pandalus.input.Setting;
import org.pandalus.model.Index;
import org.pandalus.model.YearlyData;
import org.pandalus.numeric.Vectors;

/**
 * A survey's index and lengths.
 *
 * @param inWeight whether the index is of biomass, and not of numbers
 * @param moments when it takes place in each year
 */
record Survey(Gear gear, Signal signal, boolean inWeight, List<Frame.Moment> moments) {
  enum Measure {
    NUMBERS,
    WEIGHT
  }

  static Survey read(Setting settings, Tables tables, Map<String, Selectivity> curves) {
    Frame frame = tables.frame();
    YearlyData data = tables.yearly(settings.get("data"));
    Signal signal = Signal.read(settings.key(), settings, data, frame);
    double[] months = data.get(settings, "month", "month").beside(signal.index(), true, 12);
    double usual = Vectors.mean(months);
    List<Frame.Moment> moments =
        IntStream.range(0, frame.years())
            .mapToObj(y -> frame.after(months[y] <= 12 ? months[y] : usual))
            .toList();
    boolean weighed = signal.index().unit().symbol().matches("(g|kg|t|kt|lb)(/.*)?");
    Measure measure = settings.choice("measure", weighed ? Measure.WEIGHT : Measure.NUMBERS);
    return new Survey(
        Gear.read(settings, tables, data, curves), signal, measure == Measure.WEIGHT, moments);
  }

  /** The survey with another index. A year that loses its index loses its lengths too. */
  Survey with(Index other) {
    Index old = signal.index();
    Composition lengths =
        gear.lengths()
            .keeping(y -> y < other.observed().length && (other.counts(y) || !old.counts(y)));
    return new Survey(gear.with(lengths), signal.with(other), inWeight, moments);
  }

  Survey with(Composition lengths) {
    return new Survey(gear.with(lengths), signal, inWeight, moments);
  }

  boolean sampled(int year) {
    return (signal.weight() > 0 && signal.index().counts(year))
        || (gear.lengths().weight() > 0 && gear.lengths().has(year));
  }
}
