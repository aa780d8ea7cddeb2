package org.pandalus.document.fill;

import freemarker.core.Environment;
import freemarker.core._CoreAPI;
import org.pandalus.document.Dataset;
import org.pandalus.document.Trace;
import org.pandalus.document.markup.Draft;
import org.pandalus.document.value.Measured;
import org.pandalus.document.value.Pedigree;
import org.pandalus.result.Decimals;
import org.pandalus.unit.Unit;

/** Records where each number that a template prints came from. */
final class Tracer {
  private static final int EXACT_DIGITS = 12;

  private final Draft draft;
  private final boolean hasPrevious;

  Tracer(Draft draft, boolean hasPrevious) {
    this.draft = draft;
    this.hasPrevious = hasPrevious;
  }

  /** A number's text, marked with its trace. */
  static String mark(String text, Measured value) {
    Tracer tracer = (Tracer) Environment.getCurrentEnvironment().getCustomState(Tracer.class);
    return tracer.draft.trace(text, tracer.trace(value));
  }

  /** Of restricted data it tells no more than the report prints: no key, line or further digit. */
  private Trace trace(Measured value) {
    Pedigree pedigree = value.pedigree();
    String place = pedigree.place().isEmpty() ? place() : pedigree.place();
    if (pedigree.restricted()) {
      return new Trace("restricted data", "", "", place, "", pedigree.inputs());
    }
    String previous =
        Double.isNaN(pedigree.previous()) ? "none" : exact(pedigree.previous(), value.unit());
    return new Trace(
        value.origin().isEmpty() ? "a key, or a number given in the template" : value.origin(),
        value.known() ? exact(value.doubleValue(), value.unit()) : "",
        pedigree.cell(),
        place,
        hasPrevious
                && value.known()
                && !pedigree.inputs().isEmpty()
                && !value.origin().startsWith(Dataset.PREVIOUS + " ")
            ? previous
            : "",
        pedigree.inputs());
  }

  private static String exact(double number, Unit unit) {
    return (Decimals.text(number, EXACT_DIGITS) + " " + unit.symbol()).strip();
  }

  /**
   * The line that is running and, if that is in a shared part, the outline's line that called it.
   */
  @SuppressWarnings("deprecation") // FreeMarker has no other way to ask.
  static String place() {
    String inner = "";
    for (var tag : _CoreAPI.getInstructionStackSnapshot(Environment.getCurrentEnvironment())) {
      String name = tag.getTemplate().getName();
      if (!name.endsWith(".ftl")) {
        return line(name, tag.getBeginLine()) + (inner.isEmpty() ? "" : ", through " + inner);
      }
      inner = inner.isEmpty() ? line(name, tag.getBeginLine()) : inner;
    }
    return inner;
  }

  private static String line(String template, int number) {
    String name = template.replace('|', '/');
    return (name.startsWith("text/") ? "" : "templates/") + name + ":" + number;
  }
}
