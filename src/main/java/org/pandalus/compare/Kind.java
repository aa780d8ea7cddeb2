package org.pandalus.compare;

import java.util.Locale;

/** What became of a cell, a setting, a result or a paragraph. */
public enum Kind {
  REVISED,
  ADDED,
  REMOVED;

  static Kind of(boolean wasThere, boolean isThere) {
    return !wasThere ? ADDED : isThere ? REVISED : REMOVED;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
