package org.pandalus.input;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Gathers faults so that the user sees them all at once. */
public final class Problems {
  private static final int MOST_LISTED = 100;

  private final Set<String> messages = new LinkedHashSet<>();

  public void add(InputException problem) {
    for (String message : problem.messages()) {
      if (messages.size() < MOST_LISTED) {
        messages.add(message);
      } else {
        messages.add("More problems follow. Mend these first.");
      }
    }
  }

  /** Takes a step; where it fails, keeps the fault and goes on. */
  public <T> Optional<T> attempt(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (InputException problem) {
      add(problem);
      return Optional.empty();
    }
  }

  /** Takes a step that gives no value, and says whether it passed. */
  public boolean check(Runnable step) {
    try {
      step.run();
      return true;
    } catch (InputException problem) {
      add(problem);
      return false;
    }
  }

  public void throwIfAny() {
    if (!messages.isEmpty()) {
      throw new InputException(List.copyOf(messages));
    }
  }
}
