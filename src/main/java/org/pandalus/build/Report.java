package org.pandalus.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pandalus.compare.Replay;
import org.pandalus.document.Dataset;
import org.pandalus.document.Document;
import org.pandalus.document.Documents;
import org.pandalus.document.Findings;
import org.pandalus.document.Passage;
import org.pandalus.input.Sources;
import org.pandalus.render.SideFiles;
import org.pandalus.render.pdf.Attachment;
import org.pandalus.result.Results;

/**
 * A finished report, still in memory.
 *
 * @param files by their names in the output folder
 * @param warnings of failed claims, of passages left out, and of what could not be compared
 * @param comparison with the previous assessment
 * @param pictures the file of each that is shown, by its path in an assessment's folder
 * @param templates the text of each that was used, by its path in an assessment's folder
 */
public record Report(
    Results results,
    SortedMap<String, byte[]> files,
    SortedMap<String, String> templates,
    SortedMap<String, byte[]> pictures,
    Document document,
    List<String> warnings,
    Optional<Comparison> comparison) {
  public static final String RESULTS_FILE = "results.csv";

  /** Starts to parse the templates on a spare thread. */
  public static void readAhead(Sources sources, Runner runner) {
    runner.meanwhile(() -> Documents.readAhead(new Templates(sources), outline(sources)));
  }

  /** Fits, composes and renders. */
  public static Report of(
      Assessment assessment, Optional<Edition> previous, Set<Format> formats, Runner runner) {
    return of(Fitted.of(assessment, previous, runner), formats, runner);
  }

  /** Composes and renders some results. */
  public static Report of(
      Assessment assessment,
      Results results,
      Optional<Edition> previous,
      Set<Format> formats,
      Runner runner) {
    return of(Fitted.of(assessment, results, previous, runner), formats, runner);
  }

  /** Composes and renders what has been fitted and compared. */
  public static Report of(Fitted fitted, Set<Format> formats, Runner runner) {
    Assessment assessment = fitted.assessment();
    Results results = fitted.results();
    Optional<Comparison> comparison = fitted.comparison();
    Templates templates = new Templates(assessment.sources());
    List<String> warnings = new ArrayList<>();
    Rehearsal.start(formats, runner);
    Supplier<Outputs> tables = runner.start(Outputs.hashing(fitted.tables()));
    Document document = compose(assessment, results, comparison, templates, warnings::add);
    Outputs outputs = tables.get();
    List<Attachment> attachments = new ArrayList<>();
    attachments.add(
        attachment(
            RESULTS_FILE,
            "Every result of every run",
            Objects.requireNonNull(outputs.files().get(RESULTS_FILE))));
    if (formats.contains(Format.PDF)) {
      assessment
          .publishedInputs()
          .forEach(
              (name, bytes) ->
                  attachments.add(attachment(name, "An input of the assessment", bytes)));
    }
    List<Supplier<Map<String, byte[]>>> jobs =
        new ArrayList<>(renderings(document, "report", formats, attachments));
    jobs.add(() -> SideFiles.all(document));
    runner.inParallel(jobs.stream().map(Outputs::hashing).toList()).forEach(outputs::addAll);
    assessment
        .advice()
        .ifPresent(
            advice ->
                outputs.addAll(
                    new Outputs(
                        AdviceSheet.files(
                            advice, results, templates, formats, runner, warnings::add))));
    warnings.addAll(templates.unused(true));
    SortedMap<String, byte[]> files = outputs.files();
    files.put(
        Manifest.FILE,
        Manifest.of(assessment, templates.used(), templates.pictures(), outputs.hashes()).json());
    return new Report(
        results,
        files,
        templates.used(),
        templates.pictures(),
        document,
        List.copyOf(warnings),
        comparison);
  }

  /** The report before it is rendered. */
  public static Document document(
      Assessment assessment, Results results, Optional<Edition> previous, Runner runner) {
    return compose(
        assessment,
        results,
        compare(assessment, results, previous, runner),
        new Templates(assessment.sources()),
        warning -> {});
  }

  static Optional<Comparison> compare(
      Assessment assessment, Results results, Optional<Edition> previous, Runner runner) {
    Edition now =
        new Edition(assessment, results, false, Optional::empty, () -> Replay.NONE, List::of);
    return previous.map(before -> Comparison.of(before, now, false, runner));
  }

  private static Document compose(
      Assessment assessment,
      Results results,
      Optional<Comparison> comparison,
      Templates templates,
      Consumer<String> warnings) {
    comparison.ifPresent(found -> found.warnings().forEach(warnings));
    Map<String, Dataset> more = comparison.map(Comparison::datasets).orElse(Map.of());
    return Documents.compose(results, more, templates, outline(assessment.sources()), warnings);
  }

  /** What is wrong with the templates, as far as can be told without results. */
  public static Findings check(Sources sources) {
    Templates templates = new Templates(sources);
    Findings found = proofread(sources, templates);
    return found.errors().isEmpty()
        ? new Findings(
            List.of(),
            Stream.concat(found.warnings().stream(), templates.unused(false).stream()).toList())
        : found;
  }

  /** The files of the pictures that an assessment's text names outright. */
  public static SortedMap<String, byte[]> pictures(Sources sources) {
    Templates templates = new Templates(sources);
    proofread(sources, templates);
    return templates.pictures();
  }

  private static Findings proofread(Sources sources, Templates templates) {
    List<Findings> found =
        outlines(sources).stream().map(outline -> Documents.check(templates, outline)).toList();
    return new Findings(
        found.stream().flatMap(one -> one.errors().stream()).distinct().toList(),
        found.stream().flatMap(one -> one.warnings().stream()).distinct().toList());
  }

  /** The claims, dated passages and quoted years of an assessment's text. */
  public static List<Passage> passages(Sources sources) {
    return outlines(sources).stream()
        .flatMap(outline -> Documents.passages(new Templates(sources), outline).stream())
        .distinct()
        .toList();
  }

  /** Fits and fills, and names each claim that fails. */
  public static List<String> failedClaims(
      Assessment assessment, Optional<Edition> previous, Runner runner) {
    List<String> warnings = new ArrayList<>();
    Results results = runner.results(assessment);
    compose(
        assessment,
        results,
        compare(assessment, results, previous, runner),
        new Templates(assessment.sources()),
        warnings::add);
    return warnings;
  }

  private static List<String> outlines(Sources sources) {
    return sources.settings().find(Results.ADVICE).isPresent()
        ? List.of(outline(sources), AdviceSheet.OUTLINE)
        : List.of(outline(sources));
  }

  static String outline(Sources sources) {
    return sources.settings().text("report", "report.md");
  }

  static SortedMap<String, byte[]> render(
      Document document,
      String stem,
      Set<Format> formats,
      List<Attachment> attachments,
      Runner runner) {
    NavigableMap<String, byte[]> files = new TreeMap<>();
    runner.inParallel(renderings(document, stem, formats, attachments)).forEach(files::putAll);
    return files;
  }

  /** A job for each format, the slowest first. */
  private static List<Supplier<Map<String, byte[]>>> renderings(
      Document document, String stem, Set<Format> formats, List<Attachment> attachments) {
    return formats.stream()
        .sorted()
        .<Supplier<Map<String, byte[]>>>map(
            format -> {
              Supplier<byte[]> bytes = format.prepare(document, attachments);
              return () -> Map.of(format.fileName(stem), bytes.get());
            })
        .toList();
  }

  static Attachment attachment(String name, String description, byte[] bytes) {
    String type =
        switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
          case "csv" -> "text/csv";
          case "tsv" -> "text/tab-separated-values";
          case "yaml" -> "application/yaml";
          case "xlsx" -> "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
          default -> "application/octet-stream";
        };
    return new Attachment(name, type, description, bytes);
  }
}
