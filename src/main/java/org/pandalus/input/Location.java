package org.pandalus.input;

/** A place in a user's file. Lines and columns count from 1; 0 means the whole file or line. */
public record Location(String file, int line, int column) {
  public static Location of(String file) {
    return new Location(file, 0, 0);
  }

  /** An error here, to be thrown. Both parts are sentences without their full stop. */
  public InputException problem(String what, String remedy) {
    return new InputException(this + ": " + what + ". " + remedy + ".");
  }

  @Override
  public String toString() {
    return file + (line > 0 ? ":" + line : "") + (line > 0 && column > 0 ? ":" + column : "");
  }
}
