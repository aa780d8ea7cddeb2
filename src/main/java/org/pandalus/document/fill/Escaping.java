package org.pandalus.document.fill;

import freemarker.core.Environment;
import freemarker.core.MarkupOutputFormat;
import freemarker.core.TemplateNumberFormat;
import freemarker.core.TemplateNumberFormatFactory;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateNumberModel;
import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import org.pandalus.document.markup.Marks;

/** The output format under which all that a template prints stays text. */
final class Escaping extends MarkupOutputFormat<Words> {
  static final Escaping FORMAT = new Escaping();

  /** Prints numbers with their units and origins. */
  static final class Numbers extends TemplateNumberFormatFactory {
    @Override
    public TemplateNumberFormat get(String parameters, Locale locale, Environment environment) {
      return new TemplateNumberFormat() {
        @Override
        public Object format(TemplateNumberModel number) throws TemplateModelException {
          return Words.of(number);
        }

        @Override
        public String formatToPlainText(TemplateNumberModel number) throws TemplateModelException {
          return Words.of(number).plain();
        }

        @Override
        public boolean isLocaleBound() {
          return false;
        }

        @Override
        public String getDescription() {
          return "value";
        }
      };
    }
  }

  @Override
  public Words fromPlainTextByEscaping(String text) {
    return Words.ofTyped(text);
  }

  @Override
  public Words fromMarkup(String marked) {
    return Words.ofMarked(marked);
  }

  @Override
  public void output(Words words, Writer out) throws IOException {
    out.write(words.prose());
  }

  @Override
  public void output(String text, Writer out) throws IOException {
    out.write(Marks.protect(text));
  }

  @Override
  public String getSourcePlainText(Words words) {
    return words.plain();
  }

  @Override
  public String getMarkupString(Words words) {
    return words.prose();
  }

  @Override
  public Words concat(Words first, Words second) {
    return first.then(second);
  }

  @Override
  public String escapePlainText(String text) {
    return Marks.protect(text);
  }

  @Override
  public boolean isEmpty(Words words) {
    return words.prose().isEmpty();
  }

  @Override
  public boolean isLegacyBuiltInBypassed(String name) {
    return false;
  }

  @Override
  public boolean isAutoEscapedByDefault() {
    return true;
  }

  @Override
  public String getName() {
    return "Markdown";
  }

  @Override
  public String getMimeType() {
    return "text/markdown";
  }

  @Override
  public boolean isOutputFormatMixingAllowed() {
    return false;
  }
}
