package org.pandalus.document;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.pandalus.document.fill.Filler;
import org.pandalus.document.fill.Proofreader;
import org.pandalus.document.fill.ReadAhead;
import org.pandalus.document.markup.Composer;
import org.pandalus.document.markup.Draft;
import org.pandalus.result.Results;

/** Makes documents from templates and results. */
public final class Documents {
  private Documents() {}

  public static Document compose(Results results, TemplateSource source, String outlineName) {
    return compose(results, Map.of(), source, outlineName);
  }

  /**
   * Fills an outline and numbers what it gives.
   *
   * @param datasets more results, which templates reach by name
   * @throws TemplateProblem at the first fault
   */
  public static Document compose(
      Results results, Map<String, Results> datasets, TemplateSource source, String outlineName) {
    Map<String, Dataset> plain = new TreeMap<>();
    datasets.forEach((name, dataset) -> plain.put(name, Dataset.of(dataset)));
    return compose(results, plain, source, outlineName, warning -> {});
  }

  /** The same, telling of each claim that fails and each passage that is left out. */
  public static Document compose(
      Results results,
      Map<String, Dataset> datasets,
      TemplateSource source,
      String outlineName,
      Consumer<String> warnings) {
    Document document = Filler.compose(new Draft(source), results, datasets, outlineName, warnings);
    document.warnings().forEach(warnings);
    return document;
  }

  /** Does what can be done of {@link #compose} while the results are still awaited. */
  public static void readAhead(TemplateSource source, String outlineName) {
    ReadAhead.parse(source, outlineName);
  }

  /** A document from Markdown that has no tags or references. */
  public static Document scrap(TemplateSource source, String markdown) {
    return Composer.rehearse(new Draft(source), markdown);
  }

  /** The claims, dated passages and quoted years of an outline and all that it includes by name. */
  public static List<Passage> passages(TemplateSource source, String outlineName) {
    return Proofreader.passages(source, outlineName);
  }

  /** Reads an outline and all that it includes by name, with no results. */
  public static Findings check(TemplateSource source, String outlineName) {
    return Proofreader.read(source, outlineName);
  }
}
