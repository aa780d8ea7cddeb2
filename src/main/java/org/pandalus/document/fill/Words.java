package org.pandalus.document.fill;

import freemarker.core.MarkupOutputFormat;
import freemarker.core.TemplateMarkupOutputModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateNumberModel;
import freemarker.template.TemplateScalarModel;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pandalus.document.markup.Marks;
import org.pandalus.document.value.Measured;
import org.pandalus.document.value.Misuse;
import org.pandalus.document.value.Pedigree;
import org.pandalus.result.Decimals;
import org.pandalus.unit.Unit;

/**
 * Text in a template that knows which of its parts came from data. It compares and looks up as
 * plain text, and prints escaped.
 *
 * @param prose as it is printed in running text, where nothing in it is Markdown
 * @param attribute as a tag reads it, where what the template's author typed may be Markdown
 */
record Words(String plain, String prose, String attribute)
    implements TemplateScalarModel, TemplateMarkupOutputModel<Words> {

  /** Any but a year, or part of a name. */
  private static final Pattern NUMBER =
      Pattern.compile("(?<![\\w.-])(?!\\d{4}\\b(?!\\.\\d))−?\\d+(?:[.,]\\d+)*(?:E-?\\d+)?%?");

  static Words ofData(String text) {
    String marked = Marks.protect(text);
    return new Words(text, marked, marked);
  }

  static Words ofMarked(String marked) {
    return new Words(Marks.plain(marked), marked, marked);
  }

  static Words ofTyped(String text) {
    return new Words(text, Marks.protect(text), text);
  }

  /** Any value that can be printed. */
  static Words of(@Nullable TemplateModel model) throws TemplateModelException {
    if (model instanceof Words words) {
      return words;
    } else if (model instanceof TemplateNumberModel number) {
      return of(number.getAsNumber());
    } else if (model instanceof TemplateScalarModel text) {
      return ofTyped(text.getAsString());
    }
    throw new Misuse(
        "Text or a value is needed here",
        "From a series, choose one value with at(), last or total.");
  }

  static Words of(Number number) {
    if (number instanceof Measured measured) {
      return traced(measured.text(), measured);
    }
    if (number instanceof KeyNumber key) {
      return ofData(key.field().label());
    }
    // A bare whole number may be part of a label, which the mark of a trace would break.
    String text = Decimals.text(number.doubleValue());
    text = text.startsWith("-") ? "−" + text.substring(1) : text;
    Measured source = BareNumbers.source(number);
    return text.contains(".") || !source.origin().isEmpty() ? traced(text, source) : ofData(text);
  }

  private static Words traced(String text, Measured value) {
    String marked = Tracer.mark(text, value);
    return new Words(text, marked, marked);
  }

  /** A sentence that a run wrote, each of whose numbers is traced to that run. */
  static Words ofSentence(String text, String origin, Pedigree pedigree) {
    StringBuilder marked = new StringBuilder();
    int end = 0;
    for (Matcher number = NUMBER.matcher(text); number.find(); end = number.end()) {
      marked
          .append(Marks.protect(text.substring(end, number.start())))
          .append(
              Tracer.mark(number.group(), new Measured(Double.NaN, Unit.NONE, origin, pedigree)));
    }
    String all = marked + Marks.protect(text.substring(end));
    return new Words(text, all, all);
  }

  static Words concatenated(List<Words> parts) {
    if (parts.stream().mapToLong(part -> part.prose.length()).sum() > Sandbox.MOST_CHARACTERS) {
      throw Sandbox.tooLong();
    }
    Function<Function<Words, String>, String> all =
        form -> parts.stream().map(form).collect(Collectors.joining());
    return new Words(all.apply(Words::plain), all.apply(Words::prose), all.apply(Words::attribute));
  }

  Words then(Words other) {
    if (prose.length() + other.prose.length() > Sandbox.MOST_CHARACTERS) {
      throw Sandbox.tooLong();
    }
    return new Words(plain + other.plain, prose + other.prose, attribute + other.attribute);
  }

  @Override
  public String getAsString() {
    return plain;
  }

  @Override
  public MarkupOutputFormat<Words> getOutputFormat() {
    return Escaping.FORMAT;
  }
}
