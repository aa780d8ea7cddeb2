package org.pandalus.render.pdf;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pandalus.document.Span;
import org.pandalus.document.Text;
import org.pandalus.figure.draw.Face;
import org.pandalus.figure.draw.Fonts;
import org.pandalus.figure.draw.Label;
import org.pandalus.figure.draw.Piece;
import org.pandalus.figure.math.Formula;

/** What stands between two places where a line may break. */
final class Word {
  private static final double CODE_SCALE = 0.88;

  /** Text in one style, or else a drawn formula, with the span that it comes from. */
  record Part(Piece piece, double width, Span span) {
    boolean drawn() {
      return span.formula() != null && span.formula().asText().isEmpty();
    }
  }

  final List<Part> parts = new ArrayList<>();
  double width;

  /** The space that follows it, if one does. */
  @Nullable Part space;

  /** Whether the line must end after it. */
  boolean endsLine;

  double spaceWidth() {
    return space == null ? 0 : space.width();
  }

  private void add(Part part) {
    parts.add(part);
    width += part.width();
  }

  static List<Word> of(Text text, Type type) {
    List<Word> words = new ArrayList<>(List.of(new Word()));
    for (Span span : text.spans()) {
      Face face =
          span.is(Span.Style.CODE)
              ? Face.MONO
              : type.face().styled(span.is(Span.Style.ITALIC), span.is(Span.Style.BOLD));
      Formula formula = span.formula();
      if (span.isBreak()) {
        last(words).add(part(new Piece("", face, type.size(), 0), "", span, type.fonts()));
        last(words).endsLine = true;
        words.add(new Word());
      } else if (formula == null) {
        Label.Part whole = new Label.Part(type.fonts().printable(span.text()), false, span.level());
        split(
            whole.set(face, type.size() * (face == Face.MONO ? CODE_SCALE : 1)),
            span,
            words,
            type.fonts());
      } else if (formula.asText().isEmpty()) {
        last(words)
            .add(
                new Part(
                    new Piece("", face, type.size(), 0),
                    formula.drawing().width() * type.size() / Formula.SIZE,
                    span));
      } else {
        formula
            .asText()
            .set(face, type.size())
            .forEach(
                piece ->
                    last(words)
                        .add(
                            part(piece, type.fonts().printable(piece.text()), span, type.fonts())));
      }
    }
    words.removeIf(word -> word.parts.isEmpty());
    return words;
  }

  private static Word last(List<Word> words) {
    return words.get(words.size() - 1);
  }

  private static void split(Piece piece, Span span, List<Word> words, Fonts fonts) {
    String text = piece.text();
    int from = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean joint =
          "-–—/".indexOf(c) >= 0
              && span.origin().isEmpty()
              && i >= from + 3
              && i + 3 < text.length()
              && Character.isLetter(text.charAt(i + 1));
      joint |=
          i + 1 < text.length()
              && Character.isIdeographic(c)
              && Character.isIdeographic(text.charAt(i + 1));
      if (c == ' ' || joint) {
        int end = joint ? i + 1 : i;
        if (end > from) {
          last(words).add(part(piece, text.substring(from, end), span, fonts));
        }
        last(words).space = joint ? null : part(piece, " ", span, fonts);
        words.add(new Word());
        from = i + 1;
      }
    }
    if (from < text.length()) {
      last(words).add(part(piece, text.substring(from), span, fonts));
    }
  }

  private static Part part(Piece like, String text, Span span, Fonts fonts) {
    Piece piece = new Piece(text, like.face(), like.size(), like.rise());
    return new Part(piece, fonts.width(piece), span);
  }

  /** The word itself, or its letters in pieces that fit a line. A drawn formula is made smaller. */
  List<Word> within(double measure, Fonts fonts) {
    if (width <= measure + 0.01) {
      return List.of(this);
    }
    List<Word> pieces = new ArrayList<>(List.of(new Word()));
    for (Part whole : parts) {
      List<Part> letters =
          whole.drawn()
              ? List.of(new Part(whole.piece(), Math.min(whole.width(), measure), whole.span()))
              : whole
                  .piece()
                  .text()
                  .chars()
                  .mapToObj(c -> part(whole.piece(), Character.toString(c), whole.span(), fonts))
                  .toList();
      for (Part letter : letters) {
        if (last(pieces).width > 0 && last(pieces).width + letter.width() > measure) {
          pieces.add(new Word());
        }
        last(pieces).add(letter);
      }
    }
    last(pieces).space = space;
    last(pieces).endsLine = endsLine;
    return pieces;
  }

  /** The width of some words, with no break but those that are forced. */
  static double width(List<Word> words) {
    double widest = 0;
    double width = 0;
    for (Word word : words) {
      widest = Math.max(widest, width + word.width);
      width = word.endsLine ? 0 : width + word.width + word.spaceWidth();
    }
    return widest;
  }

  static double widest(List<Word> words) {
    return words.stream().mapToDouble(word -> word.width).max().orElse(0);
  }
}
