package org.pandalus.document.markup;

import static java.util.Objects.requireNonNull;

import java.io.StringReader;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jbibtex.BibTeXEntry;
import org.jbibtex.BibTeXParser;
import org.jbibtex.ObjectResolutionException;
import org.jbibtex.ParseException;
import org.jbibtex.TokenMgrException;
import org.pandalus.document.Block;
import org.pandalus.document.TemplateProblem;
import org.pandalus.document.value.Misuse;

/** The works that may be cited, and those that have been. */
public final class Bibliography {
  /** The works that the built-in templates cite. */
  public static final String BUILT_IN = "references.bib";

  private final Draft draft;
  private final Map<String, Work> works = new TreeMap<>();
  private final Map<String, Work> cited = new TreeMap<>();

  public Bibliography(Draft draft) {
    this.draft = draft;
  }

  /** Reads a BibTeX file, if there is one by that name. */
  public boolean read(String file) {
    Optional<String> text = draft.read(file);
    try {
      if (text.isPresent()) {
        new BibTeXParser()
            .parse(new StringReader(text.get()))
            .getEntries()
            .forEach((key, entry) -> works.put(key.getValue(), work(entry)));
      }
      return text.isPresent();
    } catch (ParseException | TokenMgrException | ObjectResolutionException e) {
      Matcher at =
          Pattern.compile("line (\\d+), column (\\d+)").matcher(String.valueOf(e.getMessage()));
      String place =
          at.find()
              ? Draft.place(
                  draft.displayName(file),
                  Integer.parseInt(at.group(1)),
                  Integer.parseInt(at.group(2)))
              : draft.place(file, 0);
      throw new TemplateProblem(
          place
              + ": This is not BibTeX. Write each entry as @article{key, author = {…}, title = {…},"
              + " year = {…}}, with its braces paired.");
    }
  }

  private static Work work(BibTeXEntry entry) {
    Map<String, String> fields = new HashMap<>();
    entry
        .getFields()
        .forEach(
            (key, value) ->
                fields.put(
                    key.getValue().toLowerCase(Locale.ROOT),
                    value.toUserString().strip().replaceAll("\\s+", " ")));
    return new Work(fields);
  }

  /** What is wrong with a citation, if anything. */
  public Optional<String> fault(String key) {
    return works.containsKey(key)
        ? Optional.empty()
        : Optional.of(
            "No reference has the key "
                + key
                + ". "
                + Misuse.suggest(key, works.keySet())
                + " New works go in the BibTeX file of <@references file=\"…\"/>; for the sign"
                + " itself, write \\@.");
  }

  Work cite(String key) {
    fault(key)
        .ifPresent(
            fault -> {
              throw new TemplateProblem(draft.find("@" + key, 0) + ": " + fault);
            });
    return cited.computeIfAbsent(key, this::toldApart);
  }

  /** The work, with a letter after its year if another has the same authors and year. */
  private Work toldApart(String key) {
    Work work = requireNonNull(works.get(key));
    List<String> alike =
        works.entrySet().stream()
            .filter(
                other ->
                    other.getValue().year().equals(work.year())
                        && other.getValue().authors().equals(work.authors()))
            .map(Map.Entry::getKey)
            .toList();
    Map<String, String> fields = new HashMap<>(work.fields());
    fields.put(
        "year",
        work.year() + (alike.size() > 1 ? Character.toString('a' + alike.indexOf(key) % 26) : ""));
    return new Work(fields);
  }

  static String anchor(String key) {
    return "ref-" + key;
  }

  List<Block> entries() {
    return cited.entrySet().stream()
        .sorted(Comparator.comparing(entry -> entry.getValue().sortKey()))
        .<Block>map(entry -> new Block.Reference(anchor(entry.getKey()), entry.getValue().entry()))
        .toList();
  }
}
