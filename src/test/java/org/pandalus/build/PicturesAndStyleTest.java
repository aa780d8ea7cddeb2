package org.pandalus.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pandalus.Fixtures.pandalus;
import static org.pandalus.Fixtures.succeed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pandalus.Fixtures;
import org.pandalus.document.Illustrated;
import org.pandalus.figure.Chart;
import org.pandalus.figure.draw.Face;
import org.pandalus.figure.draw.FontFile;
import org.pandalus.figure.draw.Fonts;

/** Pictures, fonts and the files of text/, through the command line. */
class PicturesAndStyleTest {
  /** Simulated. */
  private static final String DATA =
"""
year,catch,index
1996,928,23.36
1997,1196,23.99
1998,1423,18.81
1999,1609,20.41
2000,1755,17.11
2001,1862,15.78
2002,1932,17.22
2003,1967,13.67
2004,1969,12.2
2005,1940,11.68
2006,1882,10.78
2007,1799,8.7
2008,1529,8.22
2009,1289,6.82
2010,1123,7.04
2011,1001,7.16
2012,903,7.06
2013,813,7.59
2014,717,8.4
2015,598,10.67
2016,618,12.18
2017,686,13.37
2018,744,14.97
2019,792,14.23
2020,829,16.47
""";

  @TempDir Path root;
  private Path folder;
  private Path out;

  @BeforeEach
  void start() throws IOException {
    folder = root.resolve("a");
    out = root.resolve("out");
    Fixtures.write(
        folder,
        """
        simulated: true
        status: {run: base, biomass-threshold: 5000 t, f-threshold: 0.25}
        data:
          fishery: {file: data.csv, source: Simulated, units: {catch: t}}
          t: {file: t.csv, source: Simulated}
        runs:
          base: {model: aspic, data: fishery}
        """,
        "data.csv",
        DATA,
        "t.csv",
        "Year,TAC (t),NAFO 3L,CPUE (kg/h),% females,Vessel ID\n2019,1200,30,12.5,45,104233\n",
        "text/introduction.md",
        "# Area\n\n![The survey area.](map.png)\n\n![A plan.](../maps/my%20plan.svg)\n",
        "maps/my plan.svg",
        Illustrated.SVG);
    Files.write(folder.resolve("text/map.png"), Illustrated.bitmap("png", 0xff0000));
  }

  private String build(String formats) {
    Fixtures.Outcome outcome = pandalus("build", folder, "--out", out, "--format", formats);
    assertThat(outcome.status()).as(outcome.err()).isZero();
    return outcome.err();
  }

  private void declare(String yaml) {
    Fixtures.edit(folder.resolve("assessment.yaml"), text -> text + yaml);
  }

  private void write(String text) throws IOException {
    Files.writeString(folder.resolve("text/introduction.md"), text);
  }

  @Test
  void picturesAreHashedArchivedCarriedOnAndCompared() throws IOException {
    Files.writeString(folder.resolve("logo.svg"), Illustrated.SVG);
    declare("logo: logo.svg\n");
    assertThat(build("md")).doesNotContain("text/");
    assertThat(
            Manifest.parse(Files.readAllBytes(out.resolve(Manifest.FILE))).orElseThrow().inputs())
        .containsKeys("text/map.png", "maps/my plan.svg", "logo.svg");
    Path snapshot = root.resolve("a.zip");
    succeed("snapshot", folder, snapshot);
    assertThat(succeed("verify", snapshot)).contains("Identical");
    succeed("next", folder, root.resolve("b"));
    assertThat(root.resolve("b/maps/my plan.svg")).exists();
    Files.write(folder.resolve("text/map.png"), Illustrated.bitmap("png", 0x00ff00));
    assertThat(
            pandalus("diff", snapshot, folder, "--out", root.resolve("d"), "--format", "html,docx")
                .out())
        .contains("paragraphs: 1");
    assertThat(Fixtures.read(root.resolve("d/diff.html"))).contains("text/map.png");
    try (java.util.zip.ZipFile diff =
        new java.util.zip.ZipFile(root.resolve("d/diff.docx").toFile())) {
      assertThat(
              new String(
                  diff.getInputStream(diff.getEntry("word/document.xml")).readAllBytes(), UTF_8))
          .contains("<w:ins ", "<w:del ");
    }
    succeed("diff", folder, folder, "--out", root.resolve("d"), "--format", "docx");
  }

  @Test
  void aPictureIsReadOnlyFromTheAssessment() throws IOException {
    Files.write(root.resolve("outside.png"), Illustrated.bitmap("png", 0));
    Files.createSymbolicLink(folder.resolve("text/link.png"), root.resolve("outside.png"));
    Files.writeString(folder.resolve("text/broken.png"), "no picture");
    write(
        "![a](../../outside.png)\n\n![b](link.png)\n\n![c]("
            + root.resolve("outside.png")
            + ")\n\n![d](broken.png)\n");
    assertThat(build("md").lines().filter(line -> line.contains("is left out"))).hasSize(4);
    assertThat(Fixtures.read(out.resolve("report.md"))).doesNotContain("picture-1");
  }

  @Test
  void aPicturePastTheLimitIsRefused() throws IOException {
    byte[] png = Illustrated.bitmap("png", 0);
    java.nio.ByteBuffer.wrap(png).putInt(16, 9000).putInt(20, 9000);
    Files.write(folder.resolve("text/map.png"), png);
    assertThat(pandalus("build", folder, "--out", out).err())
        .contains("error: ", "introduction.md:3:21", "25 million pixels");
  }

  @Test
  void anSvgKeepsNoScriptAndNoAddress() throws IOException {
    Files.writeString(
        folder.resolve("maps/my plan.svg"),
        Illustrated.SVG.replace(
            "<rect ",
            "<script>go()</script><image href='other.png'/><style>@import 'other.css';</style><rect"
                + " onclick='go()' "));
    assertThat(build("md")).contains("shown without a script", "shown without a reference");
    assertThat(Fixtures.read(out.resolve("figures/picture-2.svg")))
        .contains("<rect")
        .doesNotContain("go()", "other.");
  }

  @Test
  void aRenamedChapterIsNamed() throws IOException {
    Files.writeString(folder.resolve("text/Closing.md"), "# Discussion\n");
    for (String told : List.of(build("md"), pandalus("check", folder).err())) {
      assertThat(told.lines().filter(line -> line.contains("does not use")))
          .singleElement()
          .asString()
          .contains("Closing.md:1:1");
    }
  }

  @Test
  void aDeclaredFontSuppliesWhatTheOthersLack() throws IOException {
    declare("authors: [漁業研究所]\n");
    assertThat(build("pdf")).containsPattern("assessment.yaml:\\d+:11: The PDF cannot set “漁業研究所”");
    char lacked =
        (char)
            IntStream.range(0x100, 0xE000)
                .filter(
                    c ->
                        !Fonts.BUNDLED.has(c)
                            && Character.isLetter(c)
                            && new Fonts(List.of(FontFile.of(Face.SANS.bytes()))).has(c))
                .findFirst()
                .orElseThrow();
    write("A " + lacked + " b");
    assertThat(build("pdf")).contains("“" + lacked + "”");
    Files.write(folder.resolve("more.ttf"), Face.SANS.bytes());
    declare("fonts: [more.ttf]\n");
    assertThat(build("pdf")).doesNotContain("“" + lacked + "”");
    try (com.lowagie.text.pdf.PdfReader pdf =
        new com.lowagie.text.pdf.PdfReader(Files.readAllBytes(out.resolve("report.pdf")))) {
      StringBuilder words = new StringBuilder();
      for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
        words.append(new com.lowagie.text.pdf.parser.PdfTextExtractor(pdf).getTextFromPage(page));
      }
      assertThat(words).contains(String.valueOf(lacked));
    }
  }

  @Test
  void aFaultyDeclarationIsRefusedAtItsLine() {
    declare("word: {template: t.csv}\n");
    assertThat(pandalus("check", folder).err())
        .containsPattern("assessment.yaml:\\d+:\\d+: 't.csv' cannot be used: it is no Word file");
  }

  @Test
  void aWholeTableKeepsItsHeadersAndTheLastLabelOfAnAxisIsWhole() throws IOException {
    write("<@table id='p' caption='Quota.' of=data.t/>");
    build("md");
    assertThat(Fixtures.read(out.resolve("report.md")))
        .contains(
            "| Year | TAC (t) | NAFO 3L | CPUE (kg/h) | % females | Vessel ID |", "| 104233 |");
    String svg = Fixtures.read(out.resolve("figures/phase.svg"));
    assertThat(
            Pattern.compile(
                    "<text x=\"([\\d.]+)\"[^>]*\"middle\"><tspan"
                        + " font-size=\"([\\d.]+)\">([\\d,]{6})<")
                .matcher(svg)
                .results())
        .isNotEmpty()
        .allMatch(
            label ->
                Double.parseDouble(label.group(1))
                        + 1.1
                            * Face.SANS.width(label.group(3))
                            * Double.parseDouble(label.group(2))
                            / 2
                    <= Chart.WIDTH);
  }
}
