package org.pandalus.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pandalus.compare.Redline;
import org.pandalus.figure.Chart;
import org.pandalus.render.html.HtmlRenderer;

/** Markdown as people write it for other tools. */
class WritingTest {
  private static final String WORKS =
      "@book{ode, author={Ode, Ann}, title={Made up}, year=1999} @book{lind, author={Lind, Per},"
          + " title={Made up}, year=1972} @book{ode.2001+a, author={Ode, Ann}, year=2001}"
          + " @book{2003x, author={Ode, Ann}, year=2003}";

  private static Document compose(String text) {
    return Sample.compose(
        "<@references file='w.bib'/>\n" + text.replace("¶", "\n"), "w.bib", WORKS);
  }

  private static String html(Document document) {
    return HtmlRenderer.render(document).replaceFirst("(?s).*<main>", "").replace('\u00a0', ' ');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
                B~MSY~ per km^2^, and F<sub>lim</sub>. → B<sub>MSY</sub> per km<sup>2</sup>, and F<sub>lim</sub>.
                From ~5 to ~10, and 2^3 or 4^5 → From ~5 to ~10, and 2^3 or 4^5
                a\\~b\\~c `x~y~z` ~~gone~~ → a~b~c <code>x~y~z</code> <s>gone</s>
                First  ¶second\\¶third → First<br>second<br>third
                First <#if false>x</#if> ¶second → First second
                Small.¶¶<!-- ask ${nobody} @who --] 12 -->¶¶`<!-- kept -->` → Small.</p><p><code>&lt;!-- kept --&gt;</code>
                Late.[^a] So[^b]: yes¶¶[^a]: One.¶[^b]: *Two*. → id="note-2"><p><em>Two</em>.</p>
                Late.^[See @ode.] → id="note-1"><p>See <a href="#ref-ode">Ode (1999)</a>.</p>
                See [site][1] and [Other].¶¶[1]: https://example.org¶[other]: <https://example.org/b> → <a href="https://example.org">site</a> and <a href="https://example.org/b">Other</a>
                [a](https://example.org/Rækja/~x/~y?q=@z&p=$a$) → <a href="https://example.org/Rækja/~x/~y?q=@z&amp;p=$a$">a</a>
                [b](tables/t.csv) [Data](https://example.org/q?date=2020) → <a href="tables/t.csv">b</a> <a href="https://example.org/q?date=2020">Data</a>
                Is it ?new, or .now? <@table caption="Why ?time"><@column/></@table> → Why ?time
                §# A {#sec:a}¶¶[up](#sec:a)§ → <a href="#sec-a">up</a>
                Bias [see *also* @ode, p. 3; @lind] → (see <em>also</em> <a href="#ref-ode">Ode 1999</a>, p. 3; <a href="#ref-lind">Lind 1972</a>)
                Lind [-@lind] → Lind (<a href="#ref-lind">1972</a>)
                As @ode.2001+a. So → >Ode (2001)</a>. So
                [see @{2003x}, p. 3] @{2003x} → >Ode 2003</a>, p. 3) <a href="#ref-2003x">Ode (2003)</a>
                §# A {#sec:a .unnumbered}¶¶@sec:a.Then§ → <h2 id="sec-a">A</h2><p><a href="#sec-a">“A”</a>.Then
                A[^a]¶¶[^a]: One.¶¶<@claim if=true>B^[Two.]</@claim> → id="note-2"><p>Two.
                **Term**: one<#if true>¶</#if>: two → <strong>Term</strong>: one : two
                @ode [p. 3] says → >Ode (1999</a>, p. 3) says
                Above¶| a | b |¶|-|-|¶| x | y<br>z | → y<br>z</td>
                <@table id="t" caption="c">¶| a |¶|---|¶| x |¶¶After.¶</@table> → <p>After.</p>
                Open `<!--` and <!-- ask nobody --> shut → <code>&lt;!--</code> and shut
                Late.^[see tow #] → <p>see tow #</p>
                From US$${1.5} to US$${2.5} → From US$<
                $\\pm$${1.5} → ±<
                $10^3$${1.5} → 10<sup>3</sup><
                $${1.5}/m^2^–$${2.5} → /m<sup>2</sup>–$<
                $5/m^2^–$${2.5} → $5/m<sup>2</sup>–$<
                $${1.5}[^n]–$${2.5}¶¶[^n]: Landed. → –$<
                _$${1.5}_–_$${2.5}_ → </em>–<em>$
                {a, {b}} and {{1978}} {{ → {a, {b}} and 1978 {{
                §# The *Pandalus* of @ode^[Note.] {#sec:a -}¶¶@sec:a§ → “The Pandalus of Ode (1999)”</a>
                $\\mathrm{m^2}\\,\\mathrm{per tow}$ → m<sup>2</sup> per tow
                <@references heading="After @ode"/> → id="ref-ode"
          de\u0301ja\u0300 [sic] → déjà [sic]
                $\\mathbf{N}_t$ → <strong>N</strong>
          """)
  void isSetWithNoWarning(String written, String expected) {
    Document document = compose(written);
    assertThat(html(document).replace("\n", "")).contains(expected).doesNotContain("nobody");
    assertThat(document.warnings()).isEmpty();
    assertThat(
            Documents.check(
                Sample.source(
                    "<@references file='w.bib'/>\n".replace('\'', '"') + written.replace("¶", "\n"),
                    "w.bib",
                    WORKS),
                "report.md"))
        .satisfies(
            found -> assertThat(found.errors()).isEmpty(),
            found ->
                assertThat(found.warnings()).allMatch(warning -> warning.contains("is typed")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          | a | b |¶|---|---|¶| one | two | LOST | → 4:15: This cell lies beyond
          One¶two¶--- → 2:1: The rule straight under
          Note[^x]. → 2:5: This footnote has no text
          [^x]: Unmarked. → 2:1: Nothing marks this footnote
          A[^x]¶¶[^x]: One.¶¶[^x]: Two. → 4:1: 2 footnotes have this name
          See [site][none]. → 2:5: No address is defined
          [Note]: lost → 2:1: This defines a link that nothing uses
          [run](javascript:go) → 2:7: The link to 'javascript:go' is left out
          ![Map](absent.png) → 2:8: The picture absent.png is left out
          A <span>b</span> → 2:3: HTML other than
          \\newpage → 2:1: This cannot be set
          | a |¶|---|¶| x |¶¶Table: Gear → 6:1: This is printed as a paragraph
          a. One¶b. Two → 2:1: A lettered list runs together
          Term¶:   Meaning → 3:1: A definition list
          [Small]{.smallcaps} → 2:8: This cannot be set
          See [@2003x]. → 2:5: This is printed as written. To cite a key
          Open <!-- for ever → 2:6: This cannot be set
          CJK 北极虾 → 2:5: The PDF cannot set “北极虾”
          Arabic روبيان → 2:8: The PDF cannot set “روبيان”
          """)
  void whatCannotBeSetIsNamedWithItsPlace(String written, String warning) {
    assertThat(compose(written).warnings())
        .singleElement()
        .asString()
        .startsWith("report.md:" + warning);
    assertThat(
            Documents.check(Sample.source("\n" + written.replace("¶", "\n")), "report.md")
                .warnings())
        .anyMatch(found -> found.startsWith("report.md:" + warning));
  }

  @Test
  void metadataAtTheTopOfAFileIsLeftOutAndNamed() {
    Document document = Sample.compose("---\ntitle: Mine\nauthor:\n  - Ode\n---\n\nText.\n\n---\n");
    assertThat(document.blocks())
        .hasExactlyElementsOfTypes(Block.Paragraph.class, Block.Rule.class);
    assertThat(document.warnings())
        .singleElement()
        .asString()
        .startsWith("report.md:1:1: This block of metadata");
  }

  @Test
  void panelsByYearShareTheirAxis() {
    String chart =
        html(
            compose(
                "<@figure id='f' caption='c' columns=2><@panel><@line of=baseRun.f/></@panel>"
                    + "<@panel><@line of=baseRun.f.from(2004)/></@panel></@figure>"));
    assertThat(chart).containsOnlyOnce(">Year</tspan>");
    assertThat(chart.split(">2002</tspan>", -1)).hasSize(3);
  }

  @Test
  void aDiffReadsTypedTablesAndPowers() {
    assertThat(
            Prose.of(
                compose(
                    "Times 10^-3^.¶¶| Gear | Mesh |¶|---|---|¶| Trawl | 40[^a] |¶¶[^a]:"
                        + " Stretched.")))
        .extracting(
            paragraph ->
                String.join(" ", paragraph.words().stream().map(Redline.Word::key).toList()))
        .containsExactly("Times 10⁻³.", "Gear | Mesh", "Trawl | 40", "Stretched.");
  }

  @Test
  void aPowerStaysOneInACsvFile() {
    assertThat(compose("| a | b |¶|---|---|¶| 10^3^ | $10^{-2}$ |").all(Table.class).get(0).csv())
        .contains("10³,10⁻²");
  }

  @Test
  void aTableKeepsItsAlignment() {
    assertThat(
            compose("| a | b | c | d |¶|--:|:-:|:--|---|¶| x | y | 1 | 2 |")
                .all(Table.class)
                .get(0)
                .columns())
        .extracting(Table.Column::align)
        .containsExactly(
            Table.Align.RIGHT, Table.Align.CENTRE, Table.Align.LEFT, Table.Align.RIGHT);
  }

  @Test
  void chaptersMayEachNameAFootnoteAlike() {
    Document document = compose("A[^1]¶¶[^1]: One.¶¶B[^1]¶¶[^1]: Two.");
    assertThat(document.footnotes())
        .extracting(note -> note.number() + ((Block.Paragraph) note.blocks().get(0)).text().plain())
        .containsExactly("1One.", "2Two.");
  }

  @Test
  void picturesAreNumberedAmongTheCharts() {
    Document document = Illustrated.document();
    assertThat(document.warnings()).isEmpty();
    List<Block.Figure> figures = document.all(Block.Figure.class);
    assertThat(figures)
        .extracting(figure -> figure.caption().id())
        .containsExactly("map", "picture-2", "plan", "chart");
    assertThat(figures)
        .extracting(Block.Figure::description)
        .startsWith("A red square", "A photograph.");
    assertThat(figures.get(0).drawing().width()).isCloseTo(0.4 * Chart.WIDTH, within(1e-9));
    assertThat(html(Illustrated.compose("- In ![A map](map.png) here")))
        .contains(
            "In <a href=\"#fig-picture-1\">Figure 1</a> here", "<figure id=\"fig-picture-1\">");
  }

  @Test
  void theGuardNamesTheCodeAndNotTheProse() {
    assertThatThrownBy(() -> compose("https://example.org/?time=1¶${'2020'?date}"))
        .hasMessageStartingWith("report.md:3:9: ?date is not allowed");
    assertThatThrownBy(() -> compose("<@table caption=\"${'1'? eval}\"/>"))
        .hasMessageContaining("?eval is not allowed");
  }

  @Test
  void anUnknownCommandGetsNoAdviceOnDollars() {
    assertThatThrownBy(() -> compose("$\\mathfrak{N}$"))
        .hasMessageContaining("\\mathfrak is not a command")
        .hasMessageNotContaining("dollar");
  }
}
