package org.pandalus.document;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pandalus.result.Results;
import org.pandalus.result.RunInfo;
import org.pandalus.result.RunResult;

class ShippedTemplatesTest {
  private static final Path TEMPLATES = Path.of("templates");

  private static TemplateSource source(Path assessment) {
    return name ->
        Optional.of(name.startsWith("text/") ? assessment.resolve(name) : TEMPLATES.resolve(name))
            .filter(Files::isRegularFile)
            .map(org.pandalus.Fixtures::read);
  }

  @Test
  void the2007ReportHasNoTypedNumberOrError() {
    assertThat(Documents.check(source(Path.of("inputs/gulf-of-maine-2007")), "text/report.md"))
        .isEqualTo(new Findings(List.of(), List.of()));
  }

  @Test
  void noBuiltInTemplateHasATypedNumber() throws IOException {
    try (Stream<Path> files = Files.walk(TEMPLATES)) {
      List<String> names =
          files
              .map(file -> TEMPLATES.relativize(file).toString().replace('\\', '/'))
              .filter(name -> name.endsWith(".md"))
              .toList();
      assertThat(names).contains("report.md", "models/csa.md");
      String all = names.stream().map(name -> "<#include \"" + name + "\">").collect(joining("\n"));
      TemplateSource source =
          name -> name.equals("all.md") ? Optional.of(all) : source(TEMPLATES).read(name);
      assertThat(Documents.check(source, "all.md")).isEqualTo(new Findings(List.of(), List.of()));
    }
  }

  @Test
  void theGenericOutlineFlagsADoubtfulFit() {
    Results sample = Sample.results();
    RunResult run = sample.runs().get(0);
    RunInfo info = new RunInfo("base", "unheard-of", Sample.AWKWARD, "", Map.of());
    Results results =
        new Results(
            sample.about(),
            List.of(new RunResult(info, List.copyOf(run.values()), run.notes(), Map.of())),
            sample.tables(),
            sample.outlines());
    Document document = Documents.compose(results, source(TEMPLATES), "report.md");
    assertThat(document.all(Block.Aside.class)).hasSize(2).allMatch(Block.Aside::caution);
    assertThat(document.all(Block.Heading.class))
        .extracting(heading -> heading.title().plain())
        .contains(Sample.AWKWARD);
    assertThat(document.numberedTables())
        .extracting(table -> table.caption().id())
        .contains("base-yearly", "provenance");
  }
}
