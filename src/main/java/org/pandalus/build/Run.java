package org.pandalus.build;

import java.util.List;
import java.util.Map;
import org.pandalus.input.Setting;
import org.pandalus.input.Settings;
import org.pandalus.model.Model;
import org.pandalus.result.RunInfo;

/**
 * A declared run.
 *
 * @param settings with those it inherits
 */
record Run(String name, Model model, Setting settings) {
  /** The settings that name other runs whose results this one reads. */
  List<Setting> needs() {
    return Settings.findAll(settings, "run").stream().filter(name -> !name.isMapping()).toList();
  }

  /** The settings that can move a number. */
  Setting inForce() {
    return Settings.without(settings, List.of("like", "title", "analyses")::contains);
  }

  RunInfo info() {
    Map<String, String> flat = Settings.flatten(Settings.without(inForce(), "model"::equals));
    return new RunInfo(
        name, model.name(), settings.text("title", name), settings.text("like", ""), flat);
  }
}
