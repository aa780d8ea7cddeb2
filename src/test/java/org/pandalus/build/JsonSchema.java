package org.pandalus.build;

import com.google.gson.GsonBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandalus.analysis.Analyses;
import org.pandalus.input.Shape;
import org.pandalus.model.Model;

/**
 * The keys as a JSON Schema for editors. It requires no key and allows an empty value anywhere,
 * since {@code like:} and {@code extends:} may supply the one or take away the other.
 */
final class JsonSchema {
  /** Each shape with parts is spelled once, under the number of its first use. */
  private final Map<Shape, String> names = new HashMap<>();

  private final Map<String, Object> definitions = new TreeMap<>();

  private JsonSchema() {}

  static String text() {
    return new JsonSchema().whole();
  }

  private String whole() {
    Stream.concat(Keys.OF_ANY_RUN.stream(), Analyses.settings().stream())
        .forEach(field -> definitions.put("run-" + field.name(), described(field)));
    List<Object> runs = new ArrayList<>();
    for (Model model : Models.all()) {
      Map<String, Object> keys = new TreeMap<>();
      Keys.run(model)
          .fields()
          .forEach(
              field ->
                  keys.put(
                      field.name(),
                      model.settings().contains(field)
                          ? described(field)
                          : reference("run-" + field.name())));
      keys.put("model", Map.of("const", model.name()));
      runs.add(mapping(keys));
    }
    Map<String, Object> top = new TreeMap<>();
    Keys.top(Shape.ANY).forEach(field -> top.put(field.name(), described(field)));
    top.put(Keys.RUNS, Map.of("additionalProperties", Map.of("anyOf", runs)));
    Map<String, Object> schema = mapping(top);
    schema.putAll(
        Map.of(
            "$schema",
            "http://json-schema.org/draft-07/schema#",
            "title",
            "Pandalus assessment.yaml",
            "definitions",
            definitions));
    // A key a line keeps the file small, and its changes readable.
    return new GsonBuilder().disableHtmlEscaping().create().toJson(schema).replace("},\"", "},\n\"")
        + "\n";
  }

  private Map<String, Object> described(Shape.Field field) {
    Map<String, Object> schema = new TreeMap<>(of(field.shape()));
    schema.put("description", field.description());
    return schema;
  }

  private Map<String, Object> of(Shape shape) {
    if (shape instanceof Shape.Scalar) {
      return spelled(shape);
    }
    if (!names.containsKey(shape)) {
      String name = "shape-" + names.size();
      names.put(shape, name);
      definitions.put(name, spelled(shape));
    }
    return reference(names.get(shape));
  }

  private static Map<String, Object> reference(String name) {
    return Map.of("$ref", "#/definitions/" + name);
  }

  private Map<String, Object> spelled(Shape shape) {
    if (shape instanceof Shape.Scalar scalar) {
      return switch (scalar) {
        case TEXT -> typed("string", "number", "boolean");
        case AMOUNT -> typed("string", "number");
        case NUMBER, INTEGER, BOOLEAN -> typed(scalar.name().toLowerCase(Locale.ROOT));
      };
    } else if (shape instanceof Shape.Choice choice) {
      return Map.of("anyOf", List.of(Map.of("enum", choice.words()), Map.of("type", "null")));
    } else if (shape instanceof Shape.ListOf list) {
      return Map.of(
          "anyOf", List.of(of(list.item()), with(typed("array"), "items", of(list.item()))));
    } else if (shape instanceof Shape.Named named) {
      return with(typed("object"), "additionalProperties", of(named.value()));
    } else if (shape instanceof Shape.Fields fields) {
      return mapping(
          new TreeMap<>(
              fields.fields().stream()
                  .collect(Collectors.toMap(Shape.Field::name, this::described))));
    }
    List<Shape> options = ((Shape.Either) shape).options();
    return options.isEmpty() ? Map.of() : Map.of("anyOf", options.stream().map(this::of).toList());
  }

  private static Map<String, Object> mapping(Map<String, Object> keys) {
    return with(
        with(typed("object"), "properties", keys), "additionalProperties", Map.of("type", "null"));
  }

  private static Map<String, Object> typed(String... types) {
    return Map.of("type", Stream.concat(Stream.of(types), Stream.of("null")).toList());
  }

  private static Map<String, Object> with(Map<String, Object> schema, String key, Object value) {
    Map<String, Object> more = new TreeMap<>(schema);
    more.put(key, value);
    return more;
  }
}
