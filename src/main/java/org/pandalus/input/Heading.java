package org.pandalus.input;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column's header, such as "Catch (t)".
 *
 * @param whole all of it as a name: {@code catch_(t)}
 * @param name the part before any bracket: {@code catch}
 * @param unit the part in brackets: {@code t}
 */
record Heading(String whole, String name, String unit) {
  private static final Pattern BRACKETED = Pattern.compile("([^(\\[]+)[(\\[]([^)\\]]+)[)\\]]");

  static Heading of(String cell) {
    Matcher parts = BRACKETED.matcher(cell);
    String whole = Names.column(cell);
    return parts.matches()
        ? new Heading(whole, Names.column(parts.group(1)), parts.group(2))
        : new Heading(whole, whole, "");
  }

  boolean isAmong(Set<String> names) {
    return names.contains(whole) || names.contains(name);
  }
}
