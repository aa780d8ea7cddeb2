package org.pandalus.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.pandalus.result.Key;
import org.pandalus.result.Value;

/** The yearly estimates that the analyses follow from fit to fit. */
final class Tracked {
  private static final Set<String> QUANTITIES =
      Set.of(
          "biomass",
          "spawning_biomass",
          "abundance",
          "recruits",
          "post_recruits",
          "f",
          "b_over_bmsy",
          "f_over_fmsy");

  private Tracked() {}

  static boolean includes(Key key) {
    return key.year() != null
        && key.bin() == null
        && key.series().isEmpty()
        && key.statistic().equals(Key.ESTIMATE)
        && QUANTITIES.contains(key.quantity());
  }

  static int year(Value value) {
    return Objects.requireNonNull(value.key().year());
  }

  /** Each tracked quantity in its last year, estimable or not. */
  static Map<String, Value> last(List<Value> estimates) {
    Map<String, Value> last = new LinkedHashMap<>();
    for (Value value : estimates) {
      if (includes(value.key())) {
        last.merge(value.key().quantity(), value, (a, b) -> year(a) > year(b) ? a : b);
      }
    }
    return last;
  }

  /** The two quantities that status rests on: the stock's size, and F. */
  static List<String> judged(List<Value> estimates) {
    Map<String, Value> last = last(estimates);
    String size =
        last.containsKey("biomass")
            ? "biomass"
            : last.containsKey("spawning_biomass") ? "spawning_biomass" : "abundance";
    return List.of(size, "f").stream().filter(last::containsKey).toList();
  }
}
