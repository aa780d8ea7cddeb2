package org.pandalus.analysis;

/** One declared analysis of a run. */
interface Analysis {
  /** How many times it will report a step done. */
  int steps();

  void run(Study study);
}
