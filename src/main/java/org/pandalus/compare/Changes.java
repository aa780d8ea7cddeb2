package org.pandalus.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pandalus.result.Results;

/**
 * All that differs between two assessments.
 *
 * @param threshold the relative change below which a result is only counted
 */
public record Changes(
    List<CellChange> cells,
    List<SettingChange> settings,
    List<ResultChange> results,
    List<Redline> prose,
    double threshold) {

  /**
   * One of the two.
   *
   * @param settings by dotted key
   * @param markdown its report, or nothing where the prose is not compared
   */
  public record Side(Results results, Map<String, String> settings, String markdown) {
    /** A map has no cells to compare, so its hash stands among the settings. */
    private Map<String, String> settingsAndMaps() {
      Map<String, String> all = new LinkedHashMap<>(settings);
      results.outlines().forEach(map -> all.put("maps." + map.name() + ".sha256", map.sha256()));
      return all;
    }
  }

  public static Changes between(Side before, Side after, double threshold) {
    return new Changes(
        InputDiff.between(before.results, after.results),
        SettingChange.between(before.settingsAndMaps(), after.settingsAndMaps()),
        ResultChange.between(before.results.runs(), after.results.runs()),
        Redline.between(Prose.of(before.markdown), Prose.of(after.markdown)),
        threshold);
  }

  boolean isMinor(ResultChange change) {
    return Math.abs(change.relative()) < threshold;
  }

  /** Whether nothing changed. */
  public boolean isEmpty() {
    return cells.isEmpty() && settings.isEmpty() && results.isEmpty() && prose.isEmpty();
  }
}
