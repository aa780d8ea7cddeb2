package org.pandalus.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.SimpleBookmark;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import com.vladsch.flexmark.ast.Paragraph;
import com.vladsch.flexmark.ext.tables.TableCell;
import com.vladsch.flexmark.ext.tables.TablesExtension;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.util.ast.Node;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pandalus.document.Document;
import org.pandalus.document.Sample;
import org.pandalus.render.html.HtmlRenderer;
import org.pandalus.render.markdown.MarkdownRenderer;
import org.pandalus.render.pdf.Attachment;
import org.pandalus.render.pdf.PdfRenderer;

class RenderersTest {
  private static final Document DOCUMENT = Sample.everything();
  private static final String ESCAPED = "95% &amp; &lt;b&gt;_é_ &quot;x&quot; $1 |";
  private static final List<Attachment> ATTACHED =
      List.of(new Attachment("data/results.csv", "text/csv", "Results", "a\n".getBytes(UTF_8)));

  /** The cells of the table of 45 rows by 16 columns. */
  private static String[] wideCells() {
    return IntStream.rangeClosed(1, 45)
        .boxed()
        .flatMap(
            row ->
                IntStream.rangeClosed(2, 16)
                    .mapToObj(column -> String.format(Locale.ROOT, "%d,000,%03d.5", row, column)))
        .toArray(String[]::new);
  }

  private static List<String> millions(String text) {
    return Pattern.compile("\\d\\d?,000,\\d{3}\\.5")
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .toList();
  }

  @Test
  void htmlKeepsTextAsTextAndNeedsNoOtherFile() {
    String html = HtmlRenderer.render(DOCUMENT);
    assertThat(html)
        .contains(
            "Figure\u00a01.</span> " + ESCAPED,
            "class=\"n\">" + ESCAPED + "</th>",
            ">" + ESCAPED + "</tspan>")
        .contains(
            "<del>taken out</del> <ins>put in</ins>",
            "title=\"base-run · biomass · 2005\" data-v=\"32.171 kt",
            Document.SIMULATED)
        .doesNotContain("<b>", " src=");
    assertThat(html.substring(0, html.indexOf("</footer>"))).doesNotContain("<script");
    assertThat(millions(html)).startsWith(wideCells());
    String csv = DOCUMENT.numberedTables().get(0).csv();
    assertThat(html).contains(Base64.getEncoder().encodeToString(csv.getBytes(UTF_8)));
  }

  @Test
  void markdownReadsBackAsItWasMeant() {
    String markdown = MarkdownRenderer.render(DOCUMENT);
    Node tree =
        Parser.builder().extensions(List.of(TablesExtension.create())).build().parse(markdown);
    var reader =
        com.vladsch.flexmark.html.HtmlRenderer.builder()
            .extensions(List.of(TablesExtension.create()))
            .build();
    List<String> cells = new ArrayList<>();
    List<String> paragraphs = new ArrayList<>();
    for (Node node : tree.getDescendants()) {
      if (node instanceof TableCell || node instanceof Paragraph) {
        (node instanceof TableCell ? cells : paragraphs)
            .add(reader.render(node).replaceAll("<[^>]*>", "").strip());
      }
    }
    assertThat(cells).contains("Landings (t): " + ESCAPED, ESCAPED);
    assertThat(millions(String.join(" ", cells))).startsWith(wideCells());
    assertThat(paragraphs).contains("Figure 1. " + ESCAPED, "Table A-1. " + ESCAPED);
    assertThat(markdown.lines())
        .contains(
            "Biomass was 32.2 kt in 2005, above the threshold (Figure 1; Table A-3).",
            "Words are <del>taken out</del> <ins>put in</ins>.")
        .anyMatch(
            line ->
                line.startsWith(
                    "- Müller, A.B., Two, J., Three, C. 1999. Growth of *Pandalus borealis*."
                        + " *Made-up Journal* 5(2): 1–9."));
  }

  @Test
  void pdfHoldsEveryCellAndSaysSimulatedOnEveryPage() throws IOException {
    try (PdfReader reader = new PdfReader(PdfRenderer.render(DOCUMENT, ATTACHED))) {
      List<String> pages = new ArrayList<>();
      List<String> turned = new ArrayList<>();
      for (int page = 1; page <= reader.getNumberOfPages(); page++) {
        // The extractor passes over running heads and repeated headings unless they lose their
        // mark.
        reader.setPageContent(
            page,
            new String(reader.getPageContent(page), StandardCharsets.ISO_8859_1)
                .replace("/Artifact BMC", "/Span BMC")
                .getBytes(StandardCharsets.ISO_8859_1));
        pages.add(new PdfTextExtractor(reader).getTextFromPage(page).replaceAll("\\s", ""));
        if (reader.getPageSize(page).getWidth() > reader.getPageSize(page).getHeight()) {
          turned.add(pages.get(page - 1));
        }
      }
      assertThat(pages).allMatch(page -> page.contains(Document.SIMULATED.replace(" ", "")));
      assertThat(turned).hasSizeGreaterThan(1).allMatch(page -> page.contains("Column16"));
      assertThat(millions(String.join("", turned).replaceAll("Row(\\d+)(?=\\1,)", " ")))
          .startsWith(wideCells())
          .endsWith("2,000,030.5");
      assertThat(String.join("", pages))
          .contains("Figure1." + Sample.AWKWARD.replace(" ", ""), "Ω≤∞[U+4E2D]");
      assertThat(SimpleBookmark.getBookmarkList(reader))
          .extracting(mark -> mark.get("Title"))
          .startsWith("1 Words");
      assertThat(reader.getCatalog().getAsArray(new PdfName("AF")).size()).isEqualTo(1);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          | a |¶|-|¶| $\\vert x|$ | → | $\\vert x\\vert{}$ |
          $\\text{a|b}|x|$ → ${\\text{a}\\vert{}\\text{b}}\\vert{}x\\vert{}$
          $\\operatorname{a|b}$ → ${\\operatorname{a}\\vert{}\\operatorname{b}}$
          $\\begin{cases} 1 \\\\|x| \\end{cases}$ → 1 \\\\\\vert{}x\\vert{}
          Type `end. -x` now. → `end. -x`
          Done. \\(a) is next. → (a\\) is next.
          1. one¶¶   $$c = d$$¶   more¶2. two → ¶   $$c = d$$¶   more¶2. two
          - $$c = d$$¶- two → - $$c = d$$¶- two
          A[^n]¶¶[^n]: one¶¶    $$c = d$$¶¶    more¶¶End. → [^1]: one¶    $$c = d$$¶    more
          > one $$c = d$$ more → > one¶>¶> $$c = d$$¶>¶> more
          $$a \\\\[2pt] \\mathrm{b_1}$$ → \\mathrm{b_1}
          """)
  void markdownKeepsTheMeaningAndTheNesting(String written, String expected) {
    assertThat(
            MarkdownRenderer.render(Sample.compose(written.replace("¶", "\n")))
                .replaceAll("\n+", "¶"))
        .contains(expected);
  }

  @Test
  void pdfIsTheSameEachTime() {
    assertThat(PdfRenderer.render(Sample.everything(), ATTACHED))
        .isEqualTo(PdfRenderer.render(DOCUMENT, ATTACHED));
  }

  @Test
  void sideFilesAreWellFormedAndDescribedFromTheData() throws Exception {
    Map<String, String> files = SideFiles.of(DOCUMENT);
    org.w3c.dom.Element svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(files.get("figures/lines.svg").getBytes(UTF_8)))
            .getDocumentElement();
    assertThat(svg.getTextContent()).contains(Sample.AWKWARD, "Biomass (kt)");
    assertThat(svg.getAttribute("aria-label"))
        .contains("highest 32.2\u00a0kt at 2005", "2002 +3; 2004 0; After 16.4");
    assertThat(files.get("tables/joined.csv").lines())
        .contains("2005,,,32171", "Total,4000.5,20,52511");
  }

  @Test
  void anEmptyDocumentRenders() {
    for (String outline :
        List.of(
            "",
            "<@document brief=true/>",
            "<@figure id='a' caption=''/><@table id='b'><@column/></@table>\n\n-\n\n#")) {
      Document document = Sample.compose(outline);
      assertThat(new String(PdfRenderer.render(document, List.of()), UTF_8)).startsWith("%PDF-1.7");
      assertThat(HtmlRenderer.render(document) + MarkdownRenderer.render(document))
          .contains("A subtitle");
    }
  }
}
