package org.pandalus.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pandalus.figure.draw.Mark;
import org.pandalus.figure.draw.Svg;
import org.pandalus.result.Results;
import org.pandalus.unit.Unit;

/** That a chart or a table says what its tags ask, or names what it leaves out. */
class FiguresAndTablesTest {
  private static final String TOWS = "x='longitude' y='latitude' of=data.tows.weight";

  private static Block.Figure figure(String attributes, String body) {
    Document document =
        Sample.compose("<@figure id='f' caption='c' " + attributes + ">" + body + "</@figure>");
    assertThat(document.warnings()).isEmpty();
    return document.all(Block.Figure.class).get(0);
  }

  private static List<Mark> marks(List<Mark> marks) {
    return marks.stream()
        .flatMap(
            mark -> mark instanceof Mark.Clip clip ? marks(clip.marks()).stream() : Stream.of(mark))
        .toList();
  }

  private static List<String> labels(Block.Figure figure) {
    return marks(figure.drawing().marks()).stream()
        .filter(Mark.Lettering.class::isInstance)
        .map(mark -> ((Mark.Lettering) mark).pieces().get(0).text())
        .toList();
  }

  private static String svg(Block.Figure figure) {
    return Svg.of(figure.drawing(), "f", "", "");
  }

  private static String panels(String... layers) {
    return "<@panel>" + String.join("</@panel><@panel>", layers) + "</@panel>";
  }

  private static Table table(String written) {
    return Sample.compose(written).all(Table.class).get(0);
  }

  @Test
  void mapsSideBySideShowOneArea() {
    String land = "<@map of=maps.coast land=true/>";
    String south = land + "<@bubbles " + TOWS + ".to(-69.5)/>";
    String north = land + "<@bubbles " + TOWS + ".from(-69.5)/>";
    assertThat(labels(figure("columns=2", panels(south, north))))
        .containsOnlyOnce("42.6°N", "43.4°N")
        .containsExactlyInAnyOrderElementsOf(labels(figure("columns=2", panels(north, south))));
  }

  @Test
  void aPanelOnAnotherScaleHasItsOwnLabels() {
    String line = "<@line of=baseRun.f/>";
    assertThat(labels(figure("columns=2 sharedY=true", panels(line, line)))).containsOnlyOnce("0");
    assertThat(
            labels(
                figure(
                    "columns=2 sharedY=true",
                    panels(line) + "<@panel yMax=80>" + line + "</@panel>")))
        .contains("1.0", "80");
    assertThat(
            labels(
                figure(
                    "columns=2 sharedY=true",
                    panels(
                        "<@lights of=baseRun.f label='Survey'/>",
                        "<@lights of=baseRun.f label='Fishery'/>"))))
        .contains("Survey", "Fishery");
  }

  @Test
  void bubblesInAnotherUnitAreOfTheSameSize() {
    String kilograms = "<@bubbles style=1 " + TOWS + "/>";
    assertThat(svg(figure("", panels(kilograms, "<@bubbles style=1 " + TOWS + ".in('g')/>"))))
        .isEqualTo(svg(figure("", panels(kilograms, kilograms))));
  }

  @ParameterizedTest
  @CsvSource({"baseRun.biomass dots=true", "'fixed(baseRun.biomass, 2)'"})
  void aBandThatIsAskedForIsDrawn(String line) {
    assertThat(marks(figure("", "<@line of=" + line + " band=true/>").drawing().marks()))
        .anyMatch(mark -> mark instanceof Mark.Fill fill && fill.color().getAlpha() < 255);
  }

  @Test
  void aLineWithNoStyleTakesOneThatIsFree() {
    String two = "<@line of=baseRun.f label='a' style=1/><@line of=baseRun.f label='b' %s/>";
    assertThat(svg(figure("", two.formatted(""))))
        .isEqualTo(svg(figure("", two.formatted("style=2"))));
  }

  @Test
  void aPowerStaysAPowerInPlainText() {
    assertThat(figure("y='Catch in 10^3^'", "<@line of=baseRun.f/>").description())
        .startsWith("Catch in 10³");
    assertThat(table("| a | b | c | d |\n|-|-|-|-|\n| 10^0^ | 10^0.5^ | ~~12~~15 | 2^nd^ |").csv())
        .contains("10⁰,10^(0.5),15,2nd");
  }

  @Test
  void columnsAreJoinedByTheNamesOfTheirKeys() {
    String column = "<@column of=data.landings.landingsT.by(%s)/>";
    assertThat(
            table(
                    "<@table>"
                        + column.formatted("'season', 'state'")
                        + column.formatted("'state', 'season'")
                        + "</@table>")
                .csv())
        .contains("2002,Maine,3000,3000")
        .hasLineCount(5);
  }

  @Test
  void aGroupHasItsFootnoteOnce() {
    assertThat(
            Sample.compose(
                    "<@table><@column of=data.landings.landingsT each='state' group='G^[One.]'/>"
                        + "</@table>\n\nText.^[Two.]")
                .footnotes())
        .extracting(Span.Note::number)
        .containsExactly(1, 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          <@table><@column/><@row heading="H" cells=[1]/></@table> → its cells are left out
          <@figure id="f" caption="c"></@figure> → is empty
          <@figure id="f" caption="c"><@panel title="x"></@panel></@figure> → is empty
          <@figure id="f" caption="c"><@line of=baseRun.f.from(2050)/></@figure> → is empty
          <@figure id="f" caption="c" yMin=50><@bars of=baseRun.f/></@figure> → beyond the limits
          <@figure id="f" caption="c" log=true yMax=0><@line of=baseRun.f/></@figure> → cannot reach zero
          <@figure id="f" caption="c" xMax=1900><@bars of=baseRun.f/></@figure> → beyond the limits
          <@figure id="f" caption="c" yMin=50><@line of=baseRun.f/></@figure> → beyond the limits
          <@figure id="f" caption="c" log=true yMin=0><@line of=baseRun.f/></@figure> → cannot reach zero
          <@table of=data.tows summary="total"/> → its summary is left out
          <@table heading="H"><@column/><@row cells=[1]/></@table> → its heading is left out
          <@figure id="f" caption="c" y="F^[note]"><@line of=baseRun.f/></@figure> → inside a chart
          <@figure id="f" caption="c" y="@fig:f"><@line of=baseRun.f/></@figure> → inside a chart
          <@figure id="f" caption="c"><@bubbles of=data.tows.weight y="latitude"/><@bubbles of=data.tows.latitude y="latitude"/></@figure> → not in the unit
          """)
  void whatIsLeftOutIsNamed(String written, String warning) {
    assertThat(Sample.compose(written).warnings())
        .singleElement()
        .asString()
        .startsWith("report.md:1:")
        .contains(warning);
  }

  @Test
  void aFigureThatCannotBeDrawnIsNamedByItsPlace() {
    assertThatThrownBy(
            () ->
                figure(
                    "yMin=amount('-1e308 kt') yMax=amount('1e308 kt')",
                    "<@line of=baseRun.biomass/>"))
        .isInstanceOf(TemplateProblem.class)
        .hasMessageStartingWith("report.md:1:1: This figure cannot be drawn");
  }

  @ParameterizedTest
  @CsvSource({"'9,000 t'", "9 000 t", "'1,5 t'", "1.000.000 t"})
  void anAmountWithAThousandsMarkIsRefused(String amount) {
    assertThatThrownBy(() -> Sample.compose("${amount('" + amount + "')}"))
        .hasMessageContaining("is not an amount");
  }

  @Test
  void asOfCutsATableByAnyKeyOfYears() {
    Results sample = Sample.results();
    Results results =
        new Results(
            sample.about(),
            List.of(),
            List.of(
                Sample.tows(
                    false,
                    List.of("fishing_year"),
                    Sample.numbers("fishing_year", Unit.NONE, 2001, 2002, 2003),
                    Sample.numbers("weight", Unit.TONNE, 13, 16, 14))),
            List.of());
    assertThat(
            Documents.compose(
                    results,
                    Sample.source("<@asOf year=2002>${data.tows.weight.last}</@asOf>"),
                    "report.md")
                .everySpan())
        .extracting(Span::text)
        .containsExactly("16\u00a0t");
  }
}
