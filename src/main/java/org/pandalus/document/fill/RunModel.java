package org.pandalus.document.fill;

import freemarker.template.TemplateModel;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandalus.document.value.CellOrigins;
import org.pandalus.document.value.Field;
import org.pandalus.document.value.Pedigree;
import org.pandalus.document.value.Series;
import org.pandalus.document.value.Spelling;
import org.pandalus.document.value.Tidy;
import org.pandalus.result.Note;
import org.pandalus.result.Results;
import org.pandalus.result.RunFacts;
import org.pandalus.result.RunResult;
import org.pandalus.result.Value;

/** A run in a template. */
final class RunModel extends Lookup {
  private final String prefix;
  private final Results results;
  private final RunResult run;
  private final Optional<RunResult> before;
  private final List<String> declared;

  /** Each quantity under both of its spellings. */
  private final Map<String, String> quantities = new HashMap<>();

  private final Map<String, TemplateModel> made = new HashMap<>();
  private @Nullable List<String> inputs;

  RunModel(String prefix, Results results, RunResult run, Optional<RunResult> before) {
    this.before = before;
    this.results = results;
    this.prefix = prefix;
    this.run = run;
    declared = run.quantities();
    declared.forEach(name -> quantities.put(Spelling.camel(name), name));
    declared.forEach(name -> quantities.put(name, name));
  }

  @Override
  @Nullable TemplateModel member(String name) {
    return switch (name) {
      case "name" -> Words.ofData(run.name());
      case "id" -> Words.ofData(Spelling.slug(run.name()));
      case "title" -> Words.ofData(run.info().title());
      case "model" -> Words.ofData(run.info().model());
      case "like" -> Words.ofData(run.info().like());
      case "doubtful" -> truth(run.doubtful());
      case "cautions" -> notes(Note.Level.CAUTION);

      case "notes" -> notes(Note.Level.WARNING, Note.Level.INFO);
      case "quantities" -> texts(declared);
      case "settings" -> settings();
      default ->
          quantities.containsKey(name)
              ? made.computeIfAbsent(quantities.get(name), this::quantity)
              : unlessHidden(name);
    };
  }

  @Override
  Collection<String> names() {
    return camel(
        declared,
        "name",
        "id",
        "title",
        "model",
        "like",
        "doubtful",
        "cautions",
        "warnings",
        "notes",
        "quantities",
        "settings",
        "about");
  }

  /** The members that give way to a quantity of the same name, which older folders may have. */
  private @Nullable TemplateModel unlessHidden(String name) {
    return switch (name) {
      case "warnings" -> notes(Note.Level.WARNING);
      case "about" -> made.computeIfAbsent(name, unused -> about());
      default -> null;
    };
  }

  private TemplateModel about() {
    Optional<? extends Record> decided =
        run.name().equals(Results.STATUS)
            ? results.verdict()
            : run.isConclusion() ? results.advised() : Optional.empty();
    return new Facts(
        decided.isPresent() ? decided.get() : RunFacts.of(results, run),
        prefix + run.name(),
        Pedigree.of(inputs(), Double.NaN));
  }

  private TemplateModel quantity(String quantity) {
    Series all = Tidy.of(prefix, run, quantity, value -> Pedigree.of(inputs(), previous(value)));
    Series own = Tidy.own(all);
    boolean year = Spelling.isYear(quantity) && own.keys().isEmpty();
    return year
        ? field(Field.ofYear(own.total().doubleValue(), run.info().terms().years()))
        : SeriesModel.of(own, all);
  }

  private TemplateModel notes(Note.Level... levels) {
    return list(
        Stream.of(levels)
            .flatMap(level -> run.notes().stream().filter(note -> note.level() == level))
            .map(
                note ->
                    Words.ofSentence(
                        note.text(),
                        prefix + run.name() + " · notes",
                        Pedigree.of(inputs(), Double.NaN))));
  }

  /** Each setting under both spellings, and all the declared names under {@code keys}. */
  private TemplateModel settings() {
    Map<String, TemplateModel> settings = new LinkedHashMap<>();
    run.info().settings().forEach((key, text) -> settings.put(key, Words.ofData(text)));
    settings.put("keys", texts(run.info().settings().keySet()));
    return of(settings);
  }

  /** Its settings, and each file that it reads, itself or through other runs. */
  private List<String> inputs() {
    if (inputs == null) {
      inputs = readInputs();
    }
    return inputs;
  }

  private List<String> readInputs() {
    return Stream.concat(
            Stream.of(
                "assessment.yaml, under " + (run.isConclusion() ? "" : "runs: ") + run.name()),
            results.tables().stream()
                .filter(table -> table.readBy().contains(run.name()))
                .map(CellOrigins::describe))
        .toList();
  }

  private double previous(Value value) {
    if (before.isEmpty()) {
      return Double.NaN;
    }
    return before
        .get()
        .find(value.key())
        .filter(old -> old.unit().convertsTo(value.unit()))
        .map(old -> old.amount().in(value.unit()))
        .orElse(Double.NaN);
  }
}
