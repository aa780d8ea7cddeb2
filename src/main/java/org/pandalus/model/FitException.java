package org.pandalus.model;

/** No usable fit was found. The message gives the reason and what to try. */
public final class FitException extends RuntimeException {
  public FitException(String message) {
    super(message, null, false, false);
  }
}
