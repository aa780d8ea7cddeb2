package org.pandalus.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Holds a setting against its shape. */
final class ShapeCheck {
  private final Problems problems;

  ShapeCheck(Problems problems) {
    this.problems = problems;
  }

  void check(Shape shape, Setting setting) {
    problems.check(() -> checkOrThrow(shape, setting));
  }

  private void checkOrThrow(Shape shape, Setting setting) {
    if (shape instanceof Shape.Scalar scalar) {
      switch (scalar) {
        case TEXT -> setting.text();
        case NUMBER -> setting.number();
        case INTEGER -> setting.whole();
        case BOOLEAN -> setting.bool();
        case AMOUNT -> setting.amount();
      }
    } else if (shape instanceof Shape.Choice choice) {
      setting.choice(choice.words());
    } else if (shape instanceof Shape.ListOf list) {
      setting.items().forEach(item -> check(list.item(), item));
    } else if (shape instanceof Shape.Named named) {
      setting.entries().values().forEach(value -> check(named.value(), value));
    } else if (shape instanceof Shape.Fields fields) {
      checkFields(fields.fields(), setting);
    } else if (shape instanceof Shape.Either either && !either.equals(Shape.ANY)) {
      checkEither(either, setting);
    }
  }

  private void checkEither(Shape.Either either, Setting setting) {
    List<Shape> suited = either.options().stream().filter(one -> suits(one, setting)).toList();
    for (Shape option : suited) {
      if (new Problems().check(() -> Shape.check(option, setting))) {
        return;
      }
    }
    check(suited.isEmpty() ? either.options().get(0) : suited.get(0), setting);
  }

  private static boolean suits(Shape shape, Setting setting) {
    if (shape instanceof Shape.Either either) {
      return either.options().stream().anyMatch(option -> suits(option, setting));
    }
    if (shape instanceof Shape.ListOf list) {
      return setting.isList() || suits(list.item(), setting);
    }
    boolean mapping = shape instanceof Shape.Fields || shape instanceof Shape.Named;
    return !setting.isList() && mapping == setting.isMapping();
  }

  private void checkFields(List<Shape.Field> fields, Setting setting) {
    List<String> known = fields.stream().map(Shape.Field::name).toList();
    List<String> mistyped = new ArrayList<>();
    for (Setting value : setting.allEntries().values()) {
      if (!known.contains(value.key())) {
        Names.nearest(value.key(), known).ifPresent(mistyped::add);
        problems.add(unknownKey(value, setting, known));
      }
    }
    for (Shape.Field field : fields) {
      Optional<Setting> value = setting.find(field.name());
      if (value.isPresent()) {
        check(field.shape(), value.get());
      } else if (field.required() && !mistyped.contains(field.name())) {
        problems.add(
            setting.problem(
                Names.quote(setting.key()) + " has no '" + field.name() + "'",
                "Add it: " + field.description().replaceFirst("\\.$", "")));
      }
    }
  }

  private static InputException unknownKey(Setting value, Setting parent, List<String> known) {
    // In {a: 0,25} or {source: Smith, 2007}, YAML takes what follows the comma for a key.
    boolean afterComma =
        value.content() instanceof Setting.Empty && Names.nearest(value.key(), known).isEmpty();
    return value
        .keyLocation()
        .problem(
            Names.quote(value.key()) + " is not a key of " + Names.quote(parent.key()),
            afterComma
                ? "If it is the end of the value before it, put that value in quotes; write numbers"
                    + " without commas"
                : Names.suggest(value.key(), known));
  }
}
