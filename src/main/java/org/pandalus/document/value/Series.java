package org.pandalus.document.value;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pandalus.unit.Unit;

/**
 * Values under keys.
 *
 * @param name what a legend or a heading calls it
 * @param origin the run and quantity, or table and column, that it comes from
 * @param keys the fields that tell its entries apart; the first is its axis
 * @param ranked whether its entries were sorted by size, and so do not follow its axis
 */
public record Series(
    String name, String origin, List<String> keys, List<Entry> entries, boolean ranked) {
  public Series(String name, String origin, List<String> keys, List<Entry> entries) {
    this(name, origin, keys, entries, false);
  }

  public Unit unit() {
    return entries.isEmpty() ? Unit.NONE : entries.get(0).value().unit();
  }

  public String axis() {
    return keys.isEmpty() ? "" : keys.get(0);
  }

  /** The declared name of a key or a column. */
  public String field(String wanted) {
    if (keys.contains(wanted)) {
      return wanted;
    }
    Set<String> names = new LinkedHashSet<>(keys);
    entries.stream().limit(1).forEach(entry -> names.addAll(entry.fields().keySet()));
    return Spelling.among(wanted, names)
        .or(() -> entries.isEmpty() ? Optional.of(wanted) : Optional.empty())
        .orElseThrow(
            () ->
                new Misuse(origin + " has no key '" + wanted + "'", Misuse.suggest(wanted, names)));
  }

  public Series with(List<Entry> others) {
    return new Series(name, origin, keys, others, ranked);
  }

  /** The known entries, largest first. */
  public Series sorted() {
    Comparator<Entry> largestFirst = (one, other) -> other.value().compare(one.value());
    return new Series(
        name, origin, keys, known().entries.stream().sorted(largestFirst).toList(), true);
  }

  public Series filter(Predicate<Entry> test) {
    List<Entry> kept = new ArrayList<>();
    for (Entry entry : entries) {
      if (test.test(entry)) {
        kept.add(entry);
      }
    }
    return with(Collections.unmodifiableList(kept));
  }

  public Series map(UnaryOperator<Entry> change) {
    return with(entries.stream().map(change).toList());
  }

  public Series known() {
    return filter(entry -> entry.value().known());
  }

  /** The entries with one value of a field, which names them and is no longer a key. */
  public Series where(String wanted, Field value) {
    String field = field(wanted);
    List<Entry> kept = filter(entry -> entry.field(field).answersTo(value)).entries;
    return part(field, kept.isEmpty() ? value : kept.get(0).field(field), kept);
  }

  private Series part(String field, Field value, List<Entry> kept) {
    List<String> left = keys.stream().filter(key -> !key.equals(field)).toList();
    return new Series(
        value.label(), origin + " · " + value.text(), left.isEmpty() ? keys : left, kept, ranked);
  }

  /** One series for each value of a field, in the order of {@link #distinct}. */
  public List<Series> split(String wanted) {
    String field = field(wanted);
    Map<Field, List<Entry>> parts =
        entries.stream().collect(Collectors.groupingBy(entry -> entry.field(field)));
    return distinct(field).stream()
        .map(value -> part(field, value, requireNonNull(parts.get(value))))
        .toList();
  }

  public List<Field> distinct(String wanted) {
    String field = field(wanted);
    return ordered(entries.stream().map(entry -> entry.field(field)));
  }

  /** Each field once: numbers in rising order, words in the order they come. */
  public static List<Field> ordered(Stream<Field> fields) {
    return fields.distinct().sorted(Comparator.comparingDouble(Field::number)).toList();
  }

  /** Totals over every key but these. */
  public Series by(List<String> wanted) {
    List<String> kept = wanted.stream().map(this::field).toList();
    Map<List<Field>, List<Entry>> groups = new LinkedHashMap<>();
    entries.forEach(
        entry -> groups.computeIfAbsent(key(entry, kept), key -> new ArrayList<>()).add(entry));
    List<Entry> totals = new ArrayList<>();
    groups.forEach(
        (key, group) -> {
          Map<String, Field> fields = new LinkedHashMap<>();
          IntStream.range(0, key.size()).forEach(i -> fields.put(kept.get(i), key.get(i)));
          String from = origin + " · " + key.stream().map(Field::text).collect(joining(" · "));
          totals.add(Entry.of(fields, new Series(name, from, keys, group).total()));
        });
    totals.sort(Comparator.comparingDouble(entry -> entry.field(kept.get(0)).number()));
    return new Series(name, origin, kept, totals);
  }

  public static List<Field> key(Entry entry, List<String> fields) {
    Field[] key = new Field[fields.size()];
    for (int i = 0; i < key.length; i++) {
      key[i] = entry.field(fields.get(i));
    }
    return List.of(key);
  }

  /** Each entry under its keys, which must tell it from the rest. */
  public Map<List<Field>, Entry> index() {
    Map<List<Field>, Entry> index = new LinkedHashMap<>();
    for (Entry entry : entries) {
      if (index.put(key(entry, keys), entry) != null) {
        throw several(entry.field(axis()));
      }
    }
    return index;
  }

  public Optional<Entry> at(Field place) {
    List<Entry> found = filter(entry -> entry.field(axis()).answersTo(place)).entries;
    if (found.size() > 1) {
      throw several(place);
    }
    return found.stream().findFirst();
  }

  /** The series, if its axis alone tells its entries apart. */
  public Series single() {
    Series single = new Series(name, origin, keys.subList(0, Math.min(1, keys.size())), entries);
    Set<Field> seen = new HashSet<>();
    for (Entry entry : entries) {
      if (!seen.add(entry.field(axis()))) {
        throw several(entry.field(axis()));
      }
    }
    return single;
  }

  private Misuse several(Field place) {
    return new Misuse(
        origin + " has several values at " + axis() + " " + place.text(),
        "Its keys are " + String.join(", ", keys) + ": choose with where(), or total with by().");
  }

  /**
   * Finds in this series the partner of each entry of another, by name of key or else by position.
   */
  public Function<Entry, Optional<Entry>> partners(Series other) {
    if (keys.size() > other.keys.size()) {
      return single().partners(other.keys.isEmpty() ? this : other);
    }
    List<String> shared = other.keys.containsAll(keys) ? keys : other.keys.subList(0, keys.size());
    Map<List<Field>, Entry> index = index();
    return entry -> Optional.ofNullable(index.get(key(entry, shared)));
  }

  /** Arithmetic key by key. An entry with no partner becomes missing. */
  public Series combine(Series other, BinaryOperator<Measured> operation) {
    Function<Entry, Optional<Entry>> partners = other.partners(this);
    Measured absent =
        new Measured(Double.NaN, other.entries.isEmpty() ? unit() : other.unit(), other.origin);
    Series combined =
        map(
            entry ->
                Entry.of(
                    entry.fields(),
                    operation.apply(
                        entry.value(), partners.apply(entry).map(Entry::value).orElse(absent))));
    return new Series(name, origin + " with " + other.origin, keys, combined.entries, ranked);
  }

  public Series shift(double steps) {
    return map(
        entry -> {
          Map<String, Field> fields = new LinkedHashMap<>(entry.fields());
          fields.put(axis(), entry.field(axis()).plus(steps));
          return new Entry(fields, entry.value(), entry.statistics(), entry.draws());
        });
  }

  /** One statistic of each entry, if any has it. */
  public Optional<Series> statistic(String statistic) {
    return entries.stream()
        .flatMap(entry -> entry.statistic(statistic).stream())
        .findFirst()
        .map(
            sample ->
                map(
                    entry ->
                        Entry.of(
                            entry.fields(),
                            entry
                                .statistic(statistic)
                                .orElse(new Measured(Double.NaN, sample.unit(), origin)))));
  }

  /** The known values, in the series' unit. */
  public double[] numbers() {
    return ofKnown(Measured::doubleValue);
  }

  private double[] ofKnown(ToDoubleFunction<Measured> number) {
    double[] numbers = new double[entries.size()];
    int count = 0;
    for (Entry entry : entries) {
      if (entry.value().known()) {
        numbers[count++] = number.applyAsDouble(entry.value().in(unit()));
      }
    }
    return Arrays.copyOf(numbers, count);
  }

  public Measured total() {
    return summary("total", Series::sum);
  }

  public Measured average() {
    return summary("average", numbers -> sum(numbers) / numbers.length);
  }

  public Measured median() {
    return known()
        .summary(
            "median",
            numbers -> {
              double[] sorted = Arrays.stream(numbers).sorted().toArray();
              int count = sorted.length;
              return count == 0 ? Double.NaN : (sorted[count / 2] + sorted[(count - 1) / 2]) / 2;
            });
  }

  private static double sum(double[] numbers) {
    return Arrays.stream(numbers).reduce(Double::sum).orElse(Double.NaN);
  }

  /** That of a value which is worked out from all the entries. */
  public Pedigree pedigree() {
    Pedigree all = Pedigree.NONE;
    for (Entry entry : entries) {
      all = all.with(entry.value().pedigree());
    }
    return all;
  }

  /** One that lacks a withheld value would mislead, and is not given. */
  private Measured summary(String what, ToDoubleFunction<double[]> statistic) {
    for (Entry entry : entries) {
      if (!entry.value().known() && entry.value().footnote().isPresent()) {
        return new Measured(Double.NaN, unit(), origin + " · " + what)
            .noted(entry.value().footnote());
      }
    }
    double[] before = ofKnown(value -> value.pedigree().previous());
    double previous =
        Arrays.stream(before).anyMatch(Double::isNaN)
            ? Double.NaN
            : statistic.applyAsDouble(before);
    return new Measured(
        statistic.applyAsDouble(numbers()),
        unit(),
        origin + " · " + what,
        pedigree().withPrevious(previous));
  }
}
