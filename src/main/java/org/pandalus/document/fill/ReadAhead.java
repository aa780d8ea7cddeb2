package org.pandalus.document.fill;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pandalus.document.TemplateSource;
import org.pandalus.document.markup.Draft;

/** Parses templates before there are results to fill them with, so that filling is quicker. */
public final class ReadAhead {
  private ReadAhead() {}

  /** Parses an outline and all that it includes by name, up to the first fault. */
  public static void parse(TemplateSource source, String outline) {
    Draft draft = new Draft(source);
    Set<String> seen = new HashSet<>();
    Deque<String> waiting = new ArrayDeque<>(List.of(outline));
    try {
      while (!waiting.isEmpty()) {
        String name = waiting.pop();
        if (seen.add(name) && draft.read(name).isPresent()) {
          Sandbox.template(draft, name);
          Proofreader.INCLUDED
              .matcher(draft.read(name).orElseThrow())
              .results()
              .filter(included -> included.group(1) != null)
              .forEach(included -> waiting.add(included.group(1)));
        }
      }
    } catch (RuntimeException | StackOverflowError fault) {
      // Filling meets the same fault, and reports it.
    }
  }
}
