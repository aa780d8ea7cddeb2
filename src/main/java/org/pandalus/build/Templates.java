package org.pandalus.build;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pandalus.document.HouseStyle;
import org.pandalus.document.TemplateSource;
import org.pandalus.document.markup.Draft;
import org.pandalus.figure.draw.Picture;
import org.pandalus.input.Folder;
import org.pandalus.input.Limits;
import org.pandalus.input.Settings;
import org.pandalus.input.SourceFile;
import org.pandalus.input.Sources;

/** Finds a template in the assessment, else among the built-in ones, and remembers what it gave. */
final class Templates implements TemplateSource {
  private static final Pattern COMMENT = Pattern.compile("<[!#]--(?s:.*?)(?:-->|\\z)");
  private static final Pattern COMPUTED_NAME =
      Pattern.compile("[\"']text/[^\"'\\n]*?(?:\\$\\{|[\"'] *\\+)|!\\[[^\\]]*+\\]\\([^)$]*+\\$\\{");

  private final Optional<Sources> sources;
  private final Map<String, String> given = new ConcurrentHashMap<>();

  private final Map<String, SourceFile> pictures = new ConcurrentHashMap<>();
  private final Map<String, Picture> decoded = new ConcurrentHashMap<>();
  private @Nullable HouseStyle style;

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

  @Override
  public synchronized HouseStyle style() {
    if (style == null) {
      style = sources.map(DeclaredStyle::read).orElse(HouseStyle.PLAIN);
    }
    return style;
  }

  @Override
  public Optional<Picture> picture(String name) {
    if (Folder.isInside(name)
        && sources.filter(all -> DeclaredStyle.linksOut(all, name)).isPresent()) {
      throw new IllegalArgumentException("it links to a file outside the assessment");
    }
    return sources
        .flatMap(all -> all.find(name, Limits.PICTURE_BYTES))
        .map(
            file -> {
              Picture picture =
                  decoded.computeIfAbsent(
                      name, unused -> DeclaredStyle.picture(file, style().fonts()));
              pictures.put(name, file);
              return picture;
            });
  }

  /** The file of each picture that was shown, under its path in an assessment's folder. */
  SortedMap<String, byte[]> pictures() {
    SortedMap<String, byte[]> files = new TreeMap<>();
    pictures.forEach((name, file) -> files.put(name, file.bytes()));
    return files;
  }

  @Override
  public String origin(String printed) {
    return sources
        .flatMap(all -> all.find(Sources.MAIN_FILE, Limits.TEXT_BYTES))
        .filter(file -> file.text().contains(printed))
        .map(
            file -> {
              String before = file.text().substring(0, file.text().indexOf(printed));
              return Draft.place(
                  file.display(),
                  1 + (int) before.chars().filter(c -> c == '\n').count(),
                  before.length() - before.lastIndexOf('\n'));
            })
        .orElse(TemplateSource.super.origin(printed));
  }

  /**
   * A warning for each file in text/ that has not been read, and that nothing which was read names.
   *
   * @param filled whether the templates were filled, so that computed names have been read too
   */
  List<String> unused(boolean filled) {
    Sources all = sources.orElseThrow();
    List<String> unread =
        all.folder().list("text").stream()
            .filter(name -> !given.containsKey(name) && !pictures.containsKey(name))
            .toList();
    if (unread.isEmpty()) {
      return List.of();
    }
    String read = COMMENT.matcher(String.join("\n", used().values())).replaceAll("");
    String settings = String.join("\n", Settings.flatten(all.settings()).values());
    return !filled && COMPUTED_NAME.matcher(read).find()
        ? List.of()
        : unread.stream()
            .filter(
                name ->
                    !read.contains(name)
                        && !settings.contains(name)
                        && !name.matches("(?i).*/(thumbs\\.db|desktop\\.ini)"))
            .map(
                name ->
                    Draft.place(all.folder().display(name), 1, 1)
                        + ": The report does not use this file. "
                        + (given.containsKey("templates/report.md") && name.endsWith(".md")
                            ? "The built-in outline reads text/introduction.md and"
                                + " text/discussion.md, and letter case counts. Rename it, or"
                                + " include it from one of them with <#include \""
                                + name
                                + "\">."
                            : "Name it in the text, or move it out of text/."))
            .toList();
  }

  private Optional<SourceFile> own(String name) {
    return sources.flatMap(all -> all.find(path(name), Limits.TEXT_BYTES));
  }

  private static String path(String name) {
    return name.startsWith("text/") ? name : "templates/" + name;
  }
}
