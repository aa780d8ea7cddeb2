package org.pandalus.document.fill;

import freemarker.template.SimpleNumber;
import freemarker.template.TemplateModel;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pandalus.document.value.Field;
import org.pandalus.document.value.Measured;
import org.pandalus.document.value.Pedigree;
import org.pandalus.unit.Amount;
import org.pandalus.unit.Unit;

/**
 * A record of decisions, such as a verdict or a check, in a template. Its members are its public
 * methods that take no argument. An absent one does not exist, and a constant is its name in lower
 * case.
 */
final class Facts extends Lookup {
  private static final Set<String> INHERITED = Set.of("toString", "hashCode");

  /** The end of the origin of a year or an age, which is no count. */
  private static final Pattern KEY = Pattern.compile("(?i).*(year|first|last)");

  private static final ClassValue<Map<String, java.lang.reflect.Method>> ACCESSORS =
      new ClassValue<>() {
        @Override
        protected Map<String, java.lang.reflect.Method> computeValue(Class<?> type) {
          Map<String, java.lang.reflect.Method> accessors = new TreeMap<>();
          for (java.lang.reflect.Method method : type.getDeclaredMethods()) {
            if (Modifier.isPublic(method.getModifiers())
                && !Modifier.isStatic(method.getModifiers())
                && method.getParameterCount() == 0
                && !INHERITED.contains(method.getName())) {
              accessors.put(method.getName(), method);
            }
          }
          return accessors;
        }
      };

  private final Record facts;
  private final String origin;
  private final Pedigree pedigree;
  private final Map<String, Optional<TemplateModel>> made = new HashMap<>();

  Facts(Record facts, String origin, Pedigree pedigree) {
    this.pedigree = pedigree;
    this.facts = facts;
    this.origin = origin;
  }

  @Override
  @Nullable TemplateModel member(String name) {
    java.lang.reflect.Method accessor = ACCESSORS.get(facts.getClass()).get(name);
    return accessor == null
        ? null
        : made.computeIfAbsent(name, unused -> read(accessor)).orElse(null);
  }

  @Override
  Collection<String> names() {
    return ACCESSORS.get(facts.getClass()).keySet();
  }

  private Optional<TemplateModel> read(java.lang.reflect.Method accessor) {
    try {
      Object value = accessor.invoke(facts);
      String from = origin + " · " + accessor.getName();
      return value instanceof Optional<?> optional
          ? optional.map(present -> wrap(present, from))
          : Optional.of(wrap(value, from));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private TemplateModel wrap(Object value, String origin) {
    if (value instanceof Boolean flag) {
      return truth(flag);
    } else if (value instanceof Integer whole) {
      return KEY.matcher(origin).matches()
          ? field(Field.of(whole))
          : new SimpleNumber(BareNumbers.whole(whole, origin, () -> pedigree));
    } else if (value instanceof Double number) {
      return ValueModel.of(new Measured(number, Unit.NONE, origin, pedigree));
    } else if (value instanceof Amount amount) {
      return ValueModel.of(new Measured(amount.value(), amount.unit(), origin, pedigree));
    } else if (value instanceof Enum<?> constant) {
      return Words.ofData(constant.name().toLowerCase(Locale.ROOT));
    } else if (value instanceof List<?> items) {
      return list(items.stream().map(item -> wrap(item, origin)));
    } else if (value instanceof Map<?, ?> entries) {
      Map<String, TemplateModel> members = new LinkedHashMap<>();
      entries.forEach((key, item) -> members.put(key.toString(), wrap(item, origin + " · " + key)));
      return of(members);
    }
    return value instanceof Record inner
        ? new Facts(inner, origin, pedigree)
        : origin.endsWith("cautions") || origin.endsWith("meaning")
            ? Words.ofSentence(value.toString(), origin, pedigree)
            : Words.ofData(value.toString());
  }
}
