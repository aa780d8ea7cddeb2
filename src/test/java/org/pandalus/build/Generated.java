package org.pandalus.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.pandalus.simulation.Simulation;

/** The committed files that follow from the code. Its main method writes them again. */
public final class Generated {
  static final Path SCHEMA = Path.of("docs", "assessment.schema.json");

  private Generated() {}

  static Map<Path, String> files() {
    Map<Path, String> files =
        new TreeMap<>(
            Map.of(SCHEMA, JsonSchema.text(), Path.of("docs", "keys.md"), KeyReference.text()));
    Simulation.of(Simulation.SHIPPED_SEED, true)
        .files()
        .forEach((name, text) -> files.put(Simulation.FOLDER.resolve(name), text));
    return files;
  }

  public static void main(String[] arguments) throws IOException {
    for (Map.Entry<Path, String> file : files().entrySet()) {
      Files.writeString(file.getKey(), file.getValue());
    }
  }
}
