package org.pandalus.model;

import java.util.List;
import org.pandalus.result.Note;
import org.pandalus.result.Value;

/** What a model made of its data. */
public interface Fit {
  List<Value> values();

  /** What the reader must be told, doubts about convergence above all. */
  List<Note> notes();
}
