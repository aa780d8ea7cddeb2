package org.pandalus.result;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Everything that one run produced. */
public final class RunResult {
  private final RunInfo info;
  private final NavigableMap<Key, Value> values;
  private final List<Note> remarks;
  private final Annotations annotations;
  private final Map<Key, double[]> draws;

  /**
   * Gathers a run's output.
   *
   * @param draws for some estimates, their value in each accepted bootstrap or MCMC replicate, in
   *     one order. They serve figures and probabilities, and stay out of results.csv.
   */
  public RunResult(RunInfo info, List<Value> values, List<Note> notes, Map<Key, double[]> draws) {
    this(info, values, notes, draws, Annotations.NONE);
  }

  public RunResult(
      RunInfo info,
      List<Value> values,
      List<Note> remarks,
      Map<Key, double[]> draws,
      Annotations annotations) {
    this.info = info;
    this.annotations = annotations;
    this.remarks = List.copyOf(remarks);
    this.draws = Collections.unmodifiableMap(new TreeMap<>(draws));
    this.values = new TreeMap<>();
    for (Value value : values) {
      if (this.values.put(value.key(), value) != null) {
        throw new IllegalArgumentException(info.name() + " reports " + value.key() + " twice");
      }
    }
  }

  /** Shares another's numbers, which never change. */
  private RunResult(RunResult numbers, RunInfo info, List<Note> remarks) {
    this.info = info;
    this.remarks = remarks;
    values = numbers.values;
    draws = numbers.draws;
    annotations = numbers.annotations;
  }

  public RunInfo info() {
    return info;
  }

  public String name() {
    return info.name();
  }

  /** Whether it holds the status or the advice, and so is no declared run. */
  public boolean isConclusion() {
    return List.of(Results.STATUS, Results.ADVICE).contains(info.model());
  }

  /** Every value, in the order of results.csv. */
  public Collection<Value> values() {
    return Collections.unmodifiableCollection(values.values());
  }

  /** Every value of one quantity, in the order of results.csv. */
  public List<Value> values(String quantity) {
    return List.copyOf(values.subMap(Key.of(quantity), Key.of(quantity + "\0")).values());
  }

  /** The name of each quantity, in the order of results.csv. */
  public List<String> quantities() {
    List<String> names = new ArrayList<>();
    for (Key key = values.ceilingKey(Key.of(""));
        key != null;
        key = values.ceilingKey(Key.of(key.quantity() + "\0"))) {
      names.add(key.quantity());
    }
    return names;
  }

  public Optional<Value> find(Key key) {
    return Optional.ofNullable(values.get(key));
  }

  /** The number under a key that the run is known to report. */
  public double number(Key key) {
    return find(key)
        .orElseThrow(() -> new NoSuchElementException(name() + " has no " + key))
        .number();
  }

  /** The number under a key; NaN where the run reports none. */
  public double numberOrNaN(Key key) {
    return find(key).map(Value::number).orElse(Double.NaN);
  }

  /** The last year of the run's own estimates of a quantity, estimable or not. */
  public Optional<Integer> lastYear(String quantity) {
    Key last = values.floorKey(Key.of(quantity, Integer.MAX_VALUE));
    return last != null && last.quantity().equals(quantity) && last.bin() == null
        ? Optional.ofNullable(last.year())
        : Optional.empty();
  }

  /** The name of the yearly result by which its fishing is followed. */
  public Optional<String> fishing() {
    return Quantities.FISHING.stream()
        .filter(quantity -> lastYear(quantity).isPresent())
        .findFirst();
  }

  /** The last year of that result. */
  public Optional<Integer> lastFishedYear() {
    return fishing().flatMap(this::lastYear);
  }

  /** The same results under another declaration. */
  public RunResult with(RunInfo other) {
    return new RunResult(this, other, remarks);
  }

  /** The same results with more notes before its own. */
  public RunResult noting(List<Note> more) {
    return new RunResult(this, info, Stream.concat(more.stream(), remarks.stream()).toList());
  }

  public Annotations annotations() {
    return annotations;
  }

  public List<Check> checks() {
    return annotations.checks();
  }

  /** The notes that come from no check. */
  public List<Note> remarks() {
    return remarks;
  }

  /** All that the reader must be told: the remarks, and a caution for each kind of failed check. */
  public List<Note> notes() {
    return Stream.concat(remarks.stream(), Check.cautions(checks()).stream()).toList();
  }

  /** Whether any note casts doubt on the fit. */
  public boolean doubtful() {
    return notes().stream().anyMatch(note -> note.level() == Note.Level.CAUTION);
  }

  public Map<Key, double[]> draws() {
    return draws;
  }
}
