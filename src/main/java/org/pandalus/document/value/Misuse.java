package org.pandalus.document.value;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A template asked for something that has no answer. Whoever catches it adds the place. */
public final class Misuse extends RuntimeException {
  public Misuse(String fault, String remedy) {
    super(fault + ". " + remedy);
  }

  /** A remedy for a name that is none of the known ones. */
  public static String suggest(String name, Collection<String> known) {
    String nearest =
        known.stream().max(Comparator.comparingDouble(other -> likeness(name, other))).orElse("");
    if (likeness(name, nearest) >= 0.5) {
      return "Did you mean " + nearest + "?";
    }
    return known.isEmpty()
        ? "There is nothing to choose from."
        : "Choose from "
            + known.stream().limit(40).collect(joining(", "))
            + (known.size() > 40 ? " and more." : ".");
  }

  /** Dice's coefficient on pairs of letters. */
  private static double likeness(String one, String other) {
    Set<String> first = pairs(one);
    Set<String> second = pairs(other);
    return 2.0 * first.stream().filter(second::contains).count() / (first.size() + second.size());
  }

  private static Set<String> pairs(String name) {
    String padded = "^" + name.toLowerCase(Locale.ROOT) + "$";
    return IntStream.range(1, padded.length())
        .mapToObj(i -> padded.substring(i - 1, i + 1))
        .collect(Collectors.toSet());
  }
}
