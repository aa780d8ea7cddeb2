package org.pandalus.build;

import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.pandalus.document.TemplateSource;
import org.pandalus.input.Folder;
import org.pandalus.input.Limits;
import org.pandalus.input.SourceFile;
import org.pandalus.input.Sources;

/** Finds a template in the assessment, else among the built-in ones, and remembers what it gave. */
final class Templates implements TemplateSource {
  private final Optional<Sources> sources;
  private final Map<String, String> given = new ConcurrentHashMap<>();

  Templates(Sources sources) {
    this.sources = Optional.of(sources);
  }

  /** The built-in templates alone. */
  Templates() {
    this.sources = Optional.empty();
  }

  @Override
  public Optional<String> read(String name) {
    if (!Folder.isInside(name) || !name.matches(".*[^/]\\.[^/.]+")) {
      return Optional.empty();
    }
    Optional<String> text = own(name).map(SourceFile::text).or(() -> Program.resource(path(name)));
    text.ifPresent(found -> given.put(path(name), found));
    return text;
  }

  @Override
  public String displayName(String name) {
    return own(name).map(SourceFile::display).orElse(path(name));
  }

  /** The text of each template that was read, under its path in an assessment's folder. */
  SortedMap<String, String> used() {
    return new TreeMap<>(given);
  }

  private Optional<SourceFile> own(String name) {
    return sources.flatMap(all -> all.find(path(name), Limits.TEXT_BYTES));
  }

  private static String path(String name) {
    return name.startsWith("text/") ? name : "templates/" + name;
  }
}
