package org.pandalus;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

/** Each form of lambda and each type of a record's field, for {@link DesugarIT}. */
public final class Sugared implements Supplier<List<Object>> {
  private record All(
      boolean yes, byte b, char c, short s, int i, long l, float f, double d, String text) {}

  private record Empty() {}

  private interface Greeter {
    private String name() {
      return "private";
    }

    default Supplier<String> greeting() {
      return () -> name() + " to an interface";
    }
  }

  private final List<Object> seen = new ArrayList<>();

  @Override
  public List<Object> get() {
    lambdas(3L, 0.5, "x");
    conversions();
    records();
    return seen;
  }

  private void lambdas(long whole, double half, String text) {
    IntFunction<String> capturing = i -> i + text + whole + half + seen.size();
    seen.add(capturing.apply(7));
    Supplier<Supplier<String>> constant = () -> () -> "same";
    seen.add(constant.get() == constant.get());
    Supplier<Empty> constructor = Empty::new;
    IntFunction<int[]> array = int[]::new;
    BiFunction<String, Integer, Character> unbound = String::charAt;
    seen.add(constructor.get() + " " + array.apply(2).length + unbound.apply("abc", 1));
    seen.add(new Greeter() {}.greeting().get());
    Consumer<String> dropsResult = seen::add;
    dropsResult.accept(text);
    LongConsumer dropsWideResult = this::noted;
    dropsWideResult.accept(whole);
  }

  private double noted(double number) {
    seen.add(number);
    return number;
  }

  @SuppressWarnings("unchecked")
  private void conversions() {
    ToDoubleFunction<Integer> widened = this::noted;
    ToIntFunction<Character> code = Character::charValue;
    ToDoubleFunction<Character> letter = this::noted;
    DoubleSupplier generic = List.of(4).iterator()::next;
    Function<String, Object> boxed = String::length;
    seen.add(widened.applyAsDouble(Integer.MAX_VALUE) + letter.applyAsDouble('a'));
    seen.add(List.of(code.applyAsInt('b'), generic.getAsDouble(), boxed.apply("four")));
    Function<String, String> narrow = String::valueOf;
    try {
      seen.add(((Function<Object, ?>) (Function<?, ?>) narrow).apply(1));
    } catch (ClassCastException e) {
      seen.add("refused");
    }
  }

  private void records() {
    List<Object> records = new ArrayList<>(List.of(new Empty(), new Empty(), "other"));
    for (int field = 0; field <= 10; field++) {
      records.add(
          new All(
              field == 0,
              (byte) (field == 1 ? -1 : 1),
              field == 2 ? 'a' : 'b',
              (short) (field == 3 ? -1 : 1),
              field == 4 ? -1 : 1,
              field == 5 ? 1L << 40 : 0,
              field == 6 ? -0f : 0f,
              field == 7 ? 0 : Double.NaN,
              field == 8 ? null : "a".repeat(2)));
    }
    for (Object one : records) {
      seen.add(one + " " + one.hashCode() + " " + one.equals(null));
      records.forEach(other -> seen.add(one.equals(other)));
    }
  }
}
