package org.pandalus.model;

import org.pandalus.numeric.Search;

/** No usable fit was found. The message gives the reason and what to try. */
public final class FitException extends RuntimeException {
  public FitException(String message) {
    super(message, null, false, false);
  }

  /** Throws one where the objective was undefined at every start of a search. */
  public static void throwIfUndefined(Search search, String message) {
    if (!Double.isFinite(search.best().value())) {
      throw new FitException(message);
    }
  }
}
