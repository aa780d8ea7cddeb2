package org.pandalus.document;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
  private static String prose(String template) {
    return Sample.compose(template).all(Block.Paragraph.class).stream()
        .map(paragraph -> paragraph.text().plain())
        .collect(joining("\n"))
        .replace('\u00a0', ' ');
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          baseRun.biomass.last                                    => 32.2 kt
          runs["base-run"].postRecruits                           => 1,235 million
          baseRun.f.last                                          => 0.0355
          baseRun.biomass.at(2004)                                => not estimable
          baseRun.biomass.at(2003)                                => 0 kt
          baseRun.biomass.highest.year + 1                        => 2006
          status.year                                             => 2005
          baseRun.biomass.last.in("t")                            => 32,171 t
          baseRun.biomass.last - status.biomassThreshold          => 23.2 kt
          baseRun.biomass.last / status.biomassThreshold          => 3.57
          baseRun.postRecruits * amount(10, "g")                  => 12,345 t
          convert(amount(2, "t") / amount(10, "g"), "thousand")   => 200 thousand
          percent(0.5) * amount("8 kt")                           => 4 kt
          relativeTo(amount(9, "kt"), status.biomassThreshold)    => at
          relativeTo(baseRun.biomass.at(2002), status.biomassThreshold) => below
          signed(change(baseRun.biomass.at(2002), amount(10000, "t"))) => −20%
          fixed(2.675, 2)                                         => 2.68
          fixed(-0.001, 1)                                        => 0.0
          icesRound(0.1234)                                       => 0.123
          icesRound(0.2345)                                       => 0.23
          icesRound(0.1999)                                       => 0.20
          icesRound(percent(-0.456))                              => −46%
          icesRound(amount(2345, "t"))                            => 2,345 t
          digits(baseRun.postRecruits, 2)                         => 1,200 million
          amount(0.99996)                                         => 1.00
          amount(0.0000000123)                                    => 1.2 × 10⁻⁸
          baseRun.biomass.sorted.first                            => 32.2 kt
          baseRun.biomass.sorted.in("t").first                    => 32,171 t
          baseRun.biomass.sorted.known.last.year                  => 2003
          fixed(baseRun.biomass.sorted, 0).times(2).last.year     => 2003
          baseRun.biomass.sorted.last.year                        => 2003
          fixed(baseRun.biomass, 1).last.upper                    => 40.0 kt
          baseRun.biomass.average                                 => 13.1 kt
          baseRun.biomass.last.upper                              => 40 kt
          baseRun.biomass.over(2).last.lower                      => 12.5 kt
          baseRun.biomass.level                                   => 80%
          baseRun.index.of("fall").last                           => 7 kg/tow
          baseRun.biomass.shift(1).at(2002)                       => 12.3 kt
          baseRun.biomass.tail(2).total                           => 32.2 kt
          data.landings.landingsT.by("season").at(2001)           => 1,021 t
          data.landings.where("state", "Maine").landingsT.median  => 1,001 t
          data.landings.landingsT.without("state", "Maine").total => 20 t
          data.landings.landingsT.by("season").over(baseRun.biomass).at(2002) => 0.375
          correlation(baseRun.biomass, baseRun.biomass.times(-3)) => −1
          listed(data.landings.distinct("season"))                => 2001, 2002 and 2004
          baseRun.settings.naturalMortality                       => 0.25
          (baseRun.msy?? || baseRun.model != "csa")?c             => false
          """)
  void printsAValue(String expression, String expected) {
    assertThat(prose("${" + expression + "}")).isEqualTo(expected);
  }

  @Test
  void aNumberNamesItsRunAndQuantity() {
    Span number =
        Sample.compose("${baseRun.biomass.last}")
            .all(Block.Paragraph.class)
            .get(0)
            .text()
            .spans()
            .get(0);
    assertThat(number.origin()).isEqualTo("base-run · biomass · 2005");
  }

  @Test
  void textFromDataIsNeverMarkup() {
    String title = "*Base* $a$ @fig:x";
    assertThat(prose("${baseRun.title} ${baseRun.title?trim} ${'# 1.'}"))
        .isEqualTo(title + " " + title + " # 1.");
    Table table =
        Sample.compose("<@table id='a' caption='*Run* ${baseRun.title}' of=data.landings/>")
            .all(Table.class)
            .get(0);
    assertThat(table.caption().text().plain()).isEqualTo("Run " + title);
    assertThat(table.caption().text().spans().get(0).is(Span.Style.ITALIC)).isTrue();
  }

  @Test
  void aBarInProseIsText() {
    assertThat(prose("**Bold.** a \\| b | *c* <i>\n\n**Bold.** a \\_ \\|"))
        .isEqualTo("Bold. a | b | c <i>\nBold. a _ |");
  }

  @Test
  void tellsApartTwoWorksOfOneYear() {
    Document document =
        Sample.compose(
            "[@x2; @x1]",
            "references.bib",
            "@book{x1, author={Li, A}, year=2000} @book{x2, author={A. Li}, year=2000}");
    assertThat(document.all(Block.Paragraph.class).get(0).text().plain())
        .isEqualTo("(Li 2000b; Li 2000a)");
  }

  @Test
  void aVariableHidesNoTag() {
    Table table =
        Sample.compose(
                "<@table><@column heading='Landed' unit='kt' decimals=1/><#list data.landings as"
                    + " row><@row cells=[row.landingsT]/></#list></@table>")
            .all(Table.class)
            .get(0);
    assertThat(table.rows())
        .extracting(row -> row.cells().get(0).text().plain())
        .containsExactly("1.0", "0.0", "3.0", "0.0");
    assertThat(table.csv()).isEqualTo("Landed (kt)\n1.0005\n0.02\n3\n0\n");
  }

  @Test
  void otherDatasetsAreReachedByName() {
    Document document =
        Documents.compose(
            Sample.results(),
            Map.of("previous", Sample.results()),
            Sample.source("${previous.baseRun.f.last}"),
            "report.md");
    assertThat(document.all(Block.Paragraph.class).get(0).text().spans().get(0).origin())
        .isEqualTo("previous base-run · f · 2005");
  }

  @Test
  void numbersSectionsAndRefersAhead() {
    String outline =
        """
        <@document prefix="A"/>
        @sec:b, @tab:t, @eq:e and @sec:c.
        # One
        # Two
        ## Inside {#sec:b}
        <@table id="t" caption="T" of=data.landings/>
        $$ a = b $$ {#eq:e}
        <@appendices/>
        # More {#sec:c}
        """;
    assertThat(prose(outline)).isEqualTo("Section A2.1, Table A2-1, Equation A2-1 and Appendix A.");
  }
}
