package org.pandalus.cli;

/** The exit statuses. */
final class Exit {
  static final int SUCCESS = 0;
  static final int DIFFERENT = 1;
  static final int BAD_INPUT = 2;
  static final int NO_FIT = 3;

  /** A fault of our own, or of the machine: EX_SOFTWARE in sysexits.h. */
  static final int INTERNAL = 70;

  private Exit() {}
}
