package org.pandalus.build;

import static org.pandalus.input.Shape.optional;
import static org.pandalus.input.Shape.required;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pandalus.document.HouseStyle;
import org.pandalus.figure.draw.FontFile;
import org.pandalus.figure.draw.Fonts;
import org.pandalus.figure.draw.Picture;
import org.pandalus.figure.picture.Pictures;
import org.pandalus.input.Limits;
import org.pandalus.input.Problems;
import org.pandalus.input.Setting;
import org.pandalus.input.Shape;
import org.pandalus.input.SourceFile;
import org.pandalus.input.Sources;
import org.pandalus.render.word.Role;
import org.pandalus.render.word.WordRenderer;

/** The logo, the fonts and the Word template that an assessment names. */
final class DeclaredStyle {
  static final List<Shape.Field> FIELDS =
      List.of(
          optional("logo", Shape.TEXT, "A PNG, JPEG or SVG file to stand above the title."),
          optional(
              "fonts",
              Shape.listOf(Shape.TEXT),
              "TrueType files that supply the characters which the PDF's fonts lack."),
          optional(
              "word",
              new Shape.Fields(
                  List.of(
                      required(
                          "template",
                          Shape.TEXT,
                          "A docx or dotx file whose styles, page set-up, headers and footers are"
                              + " used."),
                      optional(
                          "styles",
                          Shape.named(Shape.TEXT),
                          "The names of its styles, by what each is for, such as body or"
                              + " heading-1."))),
              "The look of Word files."));

  private DeclaredStyle() {}

  /** The files, which are inputs like any other. */
  static List<SourceFile> files(Sources sources) {
    Setting root = sources.settings();
    return Stream.of(
            root.find("logo").stream(),
            fonts(root),
            root.find("word").flatMap(word -> word.find("template")).stream())
        .flatMap(names -> names)
        .flatMap(name -> new Problems().attempt(() -> file(sources, name)).stream())
        .toList();
  }

  private static Stream<Setting> fonts(Setting root) {
    return root.find("fonts").stream().flatMap(list -> list.items().stream());
  }

  static HouseStyle read(Sources sources) {
    Setting root = sources.settings();
    Fonts fonts =
        new Fonts(
            fonts(root)
                .map(
                    name ->
                        opened(
                            sources,
                            name,
                            "Name a static .ttf file",
                            file -> FontFile.of(file.bytes())))
                .toList());
    return new HouseStyle(
        root.find("logo")
            .map(
                name ->
                    opened(
                        sources,
                        name,
                        "Save it as PNG, JPEG or SVG",
                        file -> picture(file, fonts))),
        fonts,
        root.find("word").map(word -> word(sources, word)));
  }

  static Picture picture(SourceFile file, Fonts fonts) {
    if (file.bytes().length > Limits.PICTURE_BYTES) {
      throw new IllegalArgumentException(
          "it passes the limit of " + (Limits.PICTURE_BYTES >> 20) + " MiB");
    }
    return Pictures.read(file.name(), Sha256.of(file.bytes()), file.bytes(), fonts);
  }

  private static HouseStyle.WordFile word(Sources sources, Setting word) {
    List<String> roles = Stream.of(Role.values()).map(Role::key).toList();
    Map<String, String> styles = new TreeMap<>();
    word.section("styles")
        .entries()
        .forEach(
            (role, name) -> {
              if (!roles.contains(role)) {
                throw name.problem(
                    "no style is for '" + role + "'", "Choose from " + String.join(", ", roles));
              }
              styles.put(role, name.text());
            });
    return opened(
        sources,
        word.get("template"),
        "Correct the name, or save the file again from Word as .docx",
        file -> {
          HouseStyle.WordFile template = new HouseStyle.WordFile(file.bytes(), styles);
          WordRenderer.check(template);
          return template;
        });
  }

  private static <T> T opened(
      Sources sources, Setting name, String remedy, Function<SourceFile, T> reader) {
    SourceFile file = file(sources, name);
    try {
      return reader.apply(file);
    } catch (IllegalArgumentException e) {
      throw name.problem("'" + name.text() + "' cannot be used: " + e.getMessage(), remedy);
    }
  }

  private static SourceFile file(Sources sources, Setting name) {
    String relative = Sources.relative(name);
    if (linksOut(sources, relative)) {
      throw name.problem(
          "'" + name.text() + "' links to a file outside the assessment", "Copy that file in");
    }
    return sources
        .find(relative, Limits.FONT_BYTES)
        .orElseThrow(
            () ->
                name.problem(
                    "there is no file '" + name.text() + "'",
                    "Put it beside " + Sources.MAIN_FILE + "; letter case counts"));
  }

  static boolean linksOut(Sources sources, String name) {
    return sources.layers().stream().anyMatch(layer -> layer.linksOut(name));
  }
}
