package org.pandalus.result;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.TreeMap;

/** Everything that one run produced. */
public final class RunResult {
  private final RunInfo info;
  private final NavigableMap<Key, Value> values = new TreeMap<>();
  private final List<Note> notes;
  private final Map<Key, double[]> draws;

  /**
   * Gathers a run's output.
   *
   * @param draws for some estimates, their value in each accepted bootstrap or MCMC trial, in one
   *     order of trials. They serve figures and probabilities, and stay out of results.csv.
   */
  public RunResult(RunInfo info, List<Value> values, List<Note> notes, Map<Key, double[]> draws) {
    this.info = info;
    this.notes = List.copyOf(notes);
    this.draws = Collections.unmodifiableMap(new TreeMap<>(draws));
    for (Value value : values) {
      if (this.values.put(value.key(), value) != null) {
        throw new IllegalArgumentException(info.name() + " reports " + value.key() + " twice");
      }
    }
  }

  public RunInfo info() {
    return info;
  }

  public String name() {
    return info.name();
  }

  /** Every value, in the order of results.csv. */
  public Collection<Value> values() {
    return Collections.unmodifiableCollection(values.values());
  }

  /** Every value of one quantity, in the order of results.csv. */
  public List<Value> values(String quantity) {
    return List.copyOf(values.subMap(Key.of(quantity), Key.of(quantity + "\0")).values());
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

  public List<Note> notes() {
    return notes;
  }

  /** Whether any note casts doubt on the fit. */
  public boolean doubtful() {
    return notes.stream().anyMatch(note -> note.level() == Note.Level.CAUTION);
  }

  public Map<Key, double[]> draws() {
    return draws;
  }
}
