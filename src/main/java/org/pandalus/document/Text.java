package org.pandalus.document;

import java.util.ArrayList;
import java.util.List;

/** The words of a paragraph, heading or cell. */
public record Text(List<Span> spans) {
  public static final Text EMPTY = new Text(List.of());

  public static Text of(String words) {
    return words.isEmpty() ? EMPTY : new Text(List.of(Span.of(words)));
  }

  public boolean isEmpty() {
    return spans.isEmpty();
  }

  public String plain() {
    StringBuilder plain = new StringBuilder();
    for (Span span : spans) {
      plain.append(span.plain());
    }
    return plain.toString();
  }

  /** The text for a second place, such as the contents: on one line, with no link or footnote. */
  public Text repeated() {
    return new Text(
        spans.stream()
            .filter(span -> span.note() == null)
            .map(
                span ->
                    new Span(span.isBreak() ? " " : span.text(), span.styles(), "", span.formula()))
            .toList());
  }

  /** The text as far as its first full stop, for a list of captions. */
  public Text firstSentence() {
    List<Span> kept = new ArrayList<>();
    for (Span span : repeated().spans) {
      int stop = span.formula() == null ? Sentences.end(span.text(), 0) : -1;
      kept.add(
          new Span(
              stop < 0 ? span.text() : span.text().substring(0, stop),
              span.styles(),
              "",
              span.formula()));
      if (stop >= 0) {
        break;
      }
    }
    return new Text(List.copyOf(kept));
  }
}
