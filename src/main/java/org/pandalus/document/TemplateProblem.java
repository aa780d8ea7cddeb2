package org.pandalus.document;

/** A fault in a template. The message gives its name, line and column, and the remedy. */
public final class TemplateProblem extends RuntimeException {
  public TemplateProblem(String message) {
    super(message);
  }
}
