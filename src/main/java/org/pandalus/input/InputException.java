package org.pandalus.input;

import java.util.List;

/** Faults in a user's files. Each message names the place and the remedy. */
public final class InputException extends RuntimeException {
  private final List<String> messages;

  public InputException(String message) {
    this(List.of(message));
  }

  InputException(List<String> messages) {
    super(String.join("\n", messages), null, false, false);
    this.messages = List.copyOf(messages);
  }

  public List<String> messages() {
    return messages;
  }
}
