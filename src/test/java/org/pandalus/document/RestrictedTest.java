package org.pandalus.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pandalus.render.SideFiles;
import org.pandalus.render.html.HtmlRenderer;
import org.pandalus.render.markdown.MarkdownRenderer;
import org.pandalus.result.DataTable;
import org.pandalus.result.Results;
import org.pandalus.unit.Unit;

/** What differs only in ways that a report neither prints nor draws gives the same page. */
class RestrictedTest {
  /** A report on three tows, of which the heaviest is the last. */
  private static Document compose(String text, double longitude, double latitude, double weight) {
    DataTable tows =
        Sample.tows(
            true,
            List.of("longitude"),
            Sample.numbers("longitude", Unit.NONE, -70, -69.8, longitude),
            Sample.numbers("latitude", Unit.NONE, 42.6, 42.8, latitude),
            Sample.numbers("weight", Unit.KILOGRAM, 5, 8, weight));
    Results open = Sample.results();
    return Documents.compose(
        new Results(open.about(), open.runs(), List.of(tows), open.outlines()),
        Sample.source(text),
        "report.md");
  }

  private static String published(String text, double longitude, double latitude, double weight) {
    Document document = compose(text, longitude, latitude, weight);
    return HtmlRenderer.render(document).replaceFirst("(?s).*<main>", "") + SideFiles.of(document);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "${fixed(data.tows.weight.highest.latitude, 0)}",
        "${fixed(2 * data.tows.weight.highest.latitude - 1, 0)}",
        "${fixed(-data.tows.weight.highest.longitude, 0)}",
        "${fixed(data.tows.weight.highest.longitude?abs, 0)}",
        "${fixed(-(data.tows.weight.highest.latitude * 0.123456789012), 0)}",
        "${baseRun.biomass.last / data.tows.weight.highest.latitude}",
        "<#list data.tows as tow>${fixed(tow.longitude, 0)} </#list>",
        "<#list data.tows.distinct('latitude') as one>${fixed(one, 0)} </#list>",
        "<#list data.tows.weight.distinct('latitude') as one>${fixed(one, 0)} </#list>",
        "<@table id='t' caption='c'><@column heading='a'/>"
            + "<@row cells=[fixed(data.tows.weight.highest.latitude, 0)]/></@table>"
      })
  void aRoundedKeyKeepsItsOtherDigits(String text) {
    assertThat(published(text, -69.1234, 43.1234, 40))
        .contains("restricted data")
        .isEqualTo(published(text, -69.1256, 43.1256, 40));
  }

  @ParameterizedTest
  @ValueSource(strings = {"key", "-key", "(0 - key)?abs", "key?round", "key % 100", "-(-key + 1)"})
  void aWholeKeyKeepsItsOtherDigits(String key) {
    String text =
        "<#assign key = data.tows.weight.highest.latitude>${fixed((" + key + ") / 10, 0)}";
    assertThat(published(text, -69, 41, 40))
        .contains("restricted data")
        .isEqualTo(published(text, -69, 43, 40));
  }

  @Test
  void aRemainderKeepsItsOtherDigits() {
    String text = "${fixed(60 * (data.tows.weight.highest.latitude % 1), 0)}";
    assertThat(published(text, -69, 43.1234, 40)).isEqualTo(published(text, -69, 43.1241, 40));
  }

  @Test
  void aTypedNumberThatEqualsAKeyIsNotRestricted() {
    String text =
        "<#assign key = data.tows.weight.highest.latitude>${baseRun.biomass.last / 43}"
            + " ${baseRun.biomass.last / -43}";
    assertThat(published(text, -69, 43, 40)).isEqualTo(published(text, -69, 41, 40));
  }

  @Test
  void aKeyStillServesInLabelsAndArithmetic() {
    assertThat(
            published(
                "<#assign at = data.tows.weight.highest.latitude>\n"
                    + "# At ${at + 1} and ${at?c} {#sec:at-${at}}",
                -69,
                43,
                40))
        .contains("id=\"sec-at-43\"", "At 44 and 43");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "xMax=-69.5><@map of=maps.coast/><@bubbles of=data.tows.weight x='longitude'"
            + " y='latitude'/>",
        "xLog=true xMax=-69.5><@map of=maps.coast/><@bubbles of=data.tows.weight x='longitude'"
            + " y='latitude'/>",
        "xMax=-69.5><@line of=data.tows.weight/>",
        "yMax=10><@points of=data.tows.weight/>"
      })
  void whatTheAxesCutOffIsNotInTheDrawing(String layers) {
    String text = "<@figure id='f' caption='c' " + layers + "</@figure>";
    assertThat(published(text, -69.1, 43.1, 40)).isEqualTo(published(text, -69.3, 43.4, 70));
  }

  @Test
  void countsAndKeysChangeSignAsTypedNumbersDo() {
    Document document =
        compose(
            "<#assign n = data.tows.weight.count>Is ${-n}, ${n?abs}, ${(n - 5)?abs},"
                + " ${-data.tows.weight.highest.longitude}.",
            -69.5,
            43,
            40);
    assertThat(MarkdownRenderer.render(document)).contains("Is \u22123, 3, 2, 69.5.");
    assertThatThrownBy(() -> compose("${-data.tows.weight.highest}", -69.1, 43, 40))
        .hasMessageEndingWith("0 - x for -x.");
  }

  @Test
  void aBarThatIsCutOffReachesTheEdge() {
    String text = "<@figure id='f' caption='c' yMax=10><@bars of=data.tows.weight/></@figure>";
    assertThat(published(text, -69, 43, 40))
        .isEqualTo(published(text, -69, 43, 70))
        .isNotEqualTo(published(text, -69, 43, Double.NaN));
  }

  @Test
  void aDescriptionIsCoarseAndPlacesNoTow() {
    assertThat(
            compose(
                    """
                    <@figure id="a" caption="c"><@bubbles of=data.tows.weight x="longitude" y="latitude"/></@figure>
                    <@figure id="b" caption="c"><@points of=data.tows.weight/></@figure>
                    """,
                    -69.123456,
                    43.123456,
                    1234.5)
                .all(Block.Figure.class))
        .extracting(figure -> figure.description().replace('\u00a0', ' '))
        .satisfiesExactly(
            bubbles -> assertThat(bubbles).endsWith("3 circles, the largest 1,200 kg."),
            points -> assertThat(points).endsWith("highest 1,200 kg at -69.12."));
  }
}
