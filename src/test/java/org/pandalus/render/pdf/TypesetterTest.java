package org.pandalus.render.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pandalus.document.Sample;
import org.pandalus.figure.draw.Fonts;
import org.pandalus.figure.draw.Mark;
import org.pandalus.figure.draw.Piece;

class TypesetterTest {
  /** Where each run of letters ends. */
  private static List<Double> ends(String markdown) {
    return new Typesetter(Fonts.BUNDLED)
        .set(Sample.compose(markdown).blocks(), new Tag("Part")).stream()
            .flatMap(flow -> flow.slabs().stream())
            .flatMap(slab -> slab.items.stream())
            .filter(Item.Print.class::isInstance)
            .map(Item.Print.class::cast)
            .flatMap(
                print ->
                    print.marks().stream()
                        .filter(Mark.Lettering.class::isInstance)
                        .map(Mark.Lettering.class::cast)
                        .map(
                            letters ->
                                print.x()
                                    + print.scale()
                                        * (letters.x() + Piece.width(letters.pieces()))))
            .toList();
  }

  @Test
  void aWideTableInACautionStaysWithinTheText() {
    String row = "| 1,234,567 ".repeat(23) + "|\n";
    assertThat(ends("<@caution>\n" + row + "|-".repeat(23) + "|\n" + row + "</@caution>"))
        .hasSizeGreaterThan(46)
        .allMatch(end -> end <= Page.MEASURE);
  }

  @Test
  void aLongFormulaInALineStaysWithinTheText() {
    assertThat(ends("$" + "\\frac{a}{b} + ".repeat(40) + "c$"))
        .hasSizeGreaterThan(80)
        .allMatch(end -> end <= Page.MEASURE);
  }
}
