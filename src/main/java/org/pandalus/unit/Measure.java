package org.pandalus.unit;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** One side of a unit. Its size is in grams, individuals, millimetres or hundredths. */
record Measure(String symbol, String dimension, double size) {
  private static final Map<String, Measure> SPELLINGS = spellings();

  static Measure of(String text) {
    String word = text.strip();
    Measure known = SPELLINGS.get(word.toLowerCase(Locale.ROOT));
    return known != null ? known : new Measure(word, "label " + word, 1);
  }

  private static Map<String, Measure> spellings() {
    Map<String, Measure> all = new HashMap<>();
    add(all, "share", 100, "", "1", "none");
    add(all, "share", 1, "%", "percent");
    add(all, "mass", 1, "g", "gram", "grams");
    add(all, "mass", 1e3, "kg", "kilogram", "kilograms");
    add(all, "mass", 1e6, "t", "mt", "tonne", "tonnes", "metric tons");
    add(all, "mass", 1e9, "kt", "kilotonne", "kilotonnes", "thousand tonnes", "1000 t");
    add(all, "mass", 453.59237, "lb", "lbs", "pound", "pounds");
    add(all, "count", 1, "number", "numbers", "individuals");
    add(all, "count", 1e3, "thousand", "thousands");
    add(all, "count", 1e6, "million", "millions");
    add(all, "count", 1e9, "billion", "billions");
    add(all, "length", 1, "mm");
    add(all, "length", 10, "cm");
    add(all, "length", 1e3, "m");
    add(all, "hour", 1, "h", "hr", "hour", "hours");
    add(all, "year", 1, "yr", "year", "years");
    add(
        all,
        "temperature",
        1,
        "\u00b0C",
        "\u00b0c",
        "\u00bac",
        "degc",
        "deg c",
        "celsius",
        "degrees celsius");
    return all;
  }

  private static void add(
      Map<String, Measure> all, String dimension, double size, String... names) {
    for (String name : names) {
      all.put(name, new Measure(names[0], dimension, size));
    }
  }
}
