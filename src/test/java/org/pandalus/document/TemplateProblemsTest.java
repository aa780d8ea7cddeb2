package org.pandalus.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateProblemsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          It was ${baseRun.biomas.last}.              => 3:10 => Did you mean biomass?
          ${baseRun.biomass.at(1900)}                 => 3:3  => is unknown
          ${baseRun.biomass}                          => 3:3  => is a series where one value is needed
          ${(baseRun.biomass.last > 9000)?c}          => 3:4  => amount(9000
          ${(baseRun.f.last + status.biomassThreshold)} => 3:4 => cannot be turned into
          <#if baseRun.biomass.at(2004) lt 0></#if>   => 3:6  => known(value)
          ${data.landings.landingsT.last}             => 3:3  => several values at season 2001
          See @sec:intr.                              => 3:5  => Did you mean sec:intro?
          ## Again {#sec:intro}                       => 3:10 => already used at report.md:1:9
          <#include "text/gone.md">                   => 3:1  => There is no template text/gone.md
          As [@nobody2000] say.                       => 3:5  => No reference has the key nobody2000
          Let $\\nothing$ be.                         => 3:5  => \\nothing is not a command
          <#if true>                                  => 3:10 => closed
          <@line of=baseRun.f/>                       => 3:1  => outside a figure
          <@figure id="a" captoin="x"/>               => 3:1  => Did you mean caption?
          <@figure id="../a" caption="x"/>            => 3:1  => cannot have the id
          <@figure id="a" caption="x"><@line of=baseRun.biomas/></@figure> => 3:29 => Did you mean biomass?
          <@figure id="a" caption="x"><@line of=baseRun.f/><@line of=baseRun.biomass/></@figure> => 3:1 => cannot be turned into
          <@table id="a" of=data.tows/> <@table id="a" of=data.tows/> => 3:31 => already used at text/part.md:3:1
          <@table><@column heading="A"/><@row cells=[1, 2]/></@table> => 3:31 => 2 cells for 1 columns
          ${"java.lang.ProcessBuilder"?new()}         => 3:29 => ?new is not allowed
          ${about? api}                               => 1:1  => ?api is not allowed
          ${"1"?eval}                                 => 3:6  => ?eval is not allowed
          ${.now}                                     => 3:3  => .now is not allowed
          <#setting locale="de">                      => 3:1  => is not allowed
          ${baseRun.class.name}                       => 3:3  => is unknown
          <#include "../secret.md">                   => 3:1  => There is no template
          <#list 1.. as i></#list>                    => 3:1  => loop that does not end
          <#macro again><@again/></#macro><@again/>   => 3:   => calls itself
          <#include "text/part.md">                   => 3:1  => calls itself
          <#list 1..999 as i>${""?left_pad(99999)}</#list> => 3:20 => characters
          """)
  void namesThePlaceAndTheRemedy(String line, String place, String remedy) {
    assertThatThrownBy(
            () ->
                Sample.compose(
                    "# Intro {#sec:intro}\n<#include 'text/part.md'>",
                    "text/part.md",
                    "Fine.\n\n" + line,
                    "../secret.md",
                    "Secret"))
        .isInstanceOf(TemplateProblem.class)
        .hasMessageStartingWith("text/part.md:" + place)
        .hasMessageContaining(remedy)
        .hasMessageNotContaining("freemarker");
  }

  @Test
  void checkWarnsOfTypedNumbersAlone() {
    String outline =
        """
        # Part {#sec:p2}
        1. F was 0.25 in ${year(2006)}, {{closed in 1978}}, with $F_{0.1}$, SHA-256 and Table A6-2.
        <#if x gt 3 && (y > 4)><@figure id="f1" caption="An 80% band." height=50/></#if>
        <#-- 12 --> With $M = 0.6$ (@sec:p2).
        """;
    Findings findings = Documents.check(Sample.source(outline), "report.md");
    assertThat(findings.errors()).isEmpty();
    assertThat(findings.warnings())
        .extracting(warning -> warning.substring(0, warning.indexOf(" is typed")))
        .containsExactlyInAnyOrder(
            "report.md:2:10: The number 0.25",
            "report.md:3:53: The number 80",
            "report.md:4:23: The number 0.6");
  }

  @Test
  void checkListsEveryErrorAtOnce() {
    Findings findings =
        Documents.check(
            Sample.source("<#include 'a.md'>\n<#include 'b.md'>\n@who $\\bad$", "a.md", "${"),
            "report.md");
    assertThat(findings.errors())
        .extracting(error -> error.substring(0, error.indexOf(": ")))
        .containsExactly("a.md:1:2", "report.md:2:1", "report.md:3:1", "report.md:3:6");
    assertThat(Documents.check(Sample.source("See @fig:gone."), "report.md").errors())
        .singleElement()
        .asString()
        .startsWith("report.md:1:5: Nothing has the label fig:gone");
  }
}
