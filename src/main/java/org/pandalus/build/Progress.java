package org.pandalus.build;

/** Hears how far the fitting has come. It is called from several threads. */
public interface Progress {
  Progress SILENT = (run, done, total) -> {};

  /** The total grows as runs that waited for others are read. */
  void report(String run, long done, long total);
}
