package org.pandalus.document;

import java.util.List;
import java.util.Map;
import org.pandalus.result.Results;

/** Makes documents from templates and results. */
public final class Documents {
  private Documents() {}

  public static Document compose(Results results, TemplateSource source, String outlineName) {
    return compose(results, Map.of(), source, outlineName);
  }

  public static Document compose(
      Results results, Map<String, Results> datasets, TemplateSource source, String outlineName) {
    return new Document(results.about(), source.read(outlineName).orElse(""));
  }

  public static Findings check(TemplateSource source, String outlineName) {
    return new Findings(
        source.read(outlineName).isPresent() ? List.of() : List.of(outlineName + " is missing"),
        List.of());
  }
}
