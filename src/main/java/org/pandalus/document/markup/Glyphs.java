package org.pandalus.document.markup;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandalus.document.Block;
import org.pandalus.document.Document;
import org.pandalus.document.Span;
import org.pandalus.figure.draw.Fonts;
import org.pandalus.figure.draw.Mark;
import org.pandalus.figure.draw.Piece;
import org.pandalus.result.About;

/** Finds the characters of a document that the PDF cannot set. */
final class Glyphs {
  private static final int MOST_NAMED = 10;
  private static final int LONGEST_QUOTED = 20;

  private Glyphs() {}

  static void warnOfMissing(Document document, Draft draft) {
    About about = document.about();
    Fonts fonts = document.style().fonts();
    Stream.of(
            Stream.of(document.title(), document.subtitle(), about.date(), about.credit()),
            about.authors().stream(),
            document.everySpan().stream().map(Span::plain),
            document.all(Block.Figure.class).stream()
                .flatMap(figure -> lettering(figure.drawing().marks())))
        .flatMap(texts -> texts)
        .filter(text -> !fonts.hasAll(text))
        .flatMap(text -> missing(text, fonts).stream())
        .distinct()
        .limit(MOST_NAMED)
        .forEach(
            run ->
                draft.warn(
                    draft.origin(run),
                    "The PDF cannot set “"
                        + run
                        + "”, and prints codes such as "
                        + Fonts.code(run.codePointAt(0))
                        + " in its place. "
                        + (Fonts.isBeyondAnyFont(run.codePointAt(0))
                            ? "The HTML and Word files keep it; for the PDF, transliterate it or"
                                + " use a picture."
                            : "Name a font that has it under 'fonts:' in assessment.yaml.")));
  }

  private static Stream<String> lettering(List<Mark> marks) {
    return marks.stream()
        .flatMap(
            mark ->
                mark instanceof Mark.Clip clip
                    ? lettering(clip.marks())
                    : mark instanceof Mark.Lettering words
                        ? words.pieces().stream().map(Piece::text)
                        : Stream.empty());
  }

  /** The start of each run of such characters. */
  private static List<String> missing(String text, Fonts fonts) {
    String kept =
        text.codePoints()
            .mapToObj(c -> fonts.has(c) || Character.isWhitespace(c) ? " " : Character.toString(c))
            .collect(Collectors.joining());
    return Stream.of(kept.split(" +", -1))
        .filter(run -> !run.isEmpty())
        .map(
            run ->
                run.substring(
                    0,
                    run.offsetByCodePoints(
                        0, Math.min(LONGEST_QUOTED, run.codePointCount(0, run.length())))))
        .toList();
  }
}
