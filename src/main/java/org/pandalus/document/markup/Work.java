package org.pandalus.document.markup;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pandalus.document.Span;
import org.pandalus.document.Text;
import org.pandalus.document.value.Spelling;

/** A cited work, from the fields of its BibTeX entry, in author-year style. */
record Work(Map<String, String> fields) {
  private static final Pattern ITALIC = Pattern.compile("\\\\(?:emph|textit)\\{([^{}]*)\\}");
  private static final Pattern ACCENT =
      Pattern.compile("\\\\([`'^~\"]|[cvr](?=[ {]))\\s*\\{?\\\\?(\\p{L})\\}?");
  private static final String ACCENT_COMMANDS = "`'^~\"cvr";
  private static final String COMBINING = "\u0300\u0301\u0302\u0303\u0308\u0327\u030c\u030a";
  private static final Map<String, String> LETTERS =
      Map.of(
          "o", "ø", "O", "Ø", "aa", "å", "AA", "Å", "ae", "æ", "ss", "ß", "dh", "ð", "th", "þ",
          "TH", "Þ");

  /** As in "Clark et al.". A {@code shortauthor} field stands for a long name. */
  String authors() {
    List<String> names = names().stream().map(name -> name[0]).toList();
    if (fields.containsKey("shortauthor") || names.isEmpty()) {
      return first("shortauthor", "title");
    }
    return names.size() > 2 || names.contains("others")
        ? names.get(0) + " et al."
        : String.join(" and ", names);
  }

  String year() {
    return fields.containsKey("year") ? first("year") : "n.d.";
  }

  String sortKey() {
    return Spelling.slug(authors() + " " + year()).toLowerCase(Locale.ROOT);
  }

  Text entry() {
    String names =
        names().stream()
            .map(
                name ->
                    name[0].equals("others")
                        ? "et al."
                        : name[1].isEmpty() ? name[0] : name[0] + ", " + name[1])
            .collect(joining(", "));
    List<Span> spans = new ArrayList<>();
    spans.add(
        Span.of(
            sentence(fields.containsKey("shortauthor") ? authors() + " (" + names + ")" : names)
                + sentence(year())));
    String title = fields.getOrDefault("title", "");
    Matcher italic = ITALIC.matcher(title);
    int done = 0;
    while (italic.find()) {
      spans.add(Span.of(decode(title.substring(done, italic.start()))));
      spans.add(italic(decode(italic.group(1))));
      done = italic.end();
    }
    spans.add(
        Span.of(decode(title.substring(done)) + (decode(title).matches(".*[.?!]|") ? " " : ". ")));
    String within = first("journal", "booktitle", "series");
    String issue =
        first("volume").isEmpty() || first("number").isEmpty()
            ? first("volume", "number")
            : first("volume") + "(" + first("number") + ")";
    String where =
        issue + (issue.isEmpty() || first("pages").isEmpty() ? "" : ": ") + first("pages");
    spans.add(italic(within));
    String publisher =
        Stream.of(first("publisher", "institution", "school", "howpublished"), first("address"))
            .filter(part -> !part.isEmpty())
            .collect(joining(", "));
    String rest =
        within.isEmpty()
            ? sentence((first("type") + " " + where).strip())
            : (where.isEmpty() ? "" : " " + where) + ". ";
    spans.add(Span.of((rest + sentence(publisher) + sentence(first("note"))).stripTrailing()));
    String address =
        fields.containsKey("doi")
            ? "https://doi.org/" + fields.get("doi")
            : fields.getOrDefault("url", "");
    if (address.matches("https?://[!-~]+")) {
      spans.addAll(List.of(Span.of(" "), new Span(address, Set.of(), address, "", null)));
    }
    return new Text(spans.stream().filter(span -> !span.text().isEmpty()).toList());
  }

  /** Each author's surname and initials. A name in braces is an institution's. */
  private List<String[]> names() {
    List<String[]> names = new ArrayList<>();
    String all = fields.getOrDefault("author", fields.getOrDefault("editor", ""));
    for (String name : all.isEmpty() ? new String[0] : all.split(" and (?![^{}]*\\})", -1)) {
      String plain = decode(name);
      int comma = plain.indexOf(',');
      int space = plain.lastIndexOf(' ');
      if (name.matches("\\{[^\\\\].*\\}") || (comma < 0 && space < 0)) {
        names.add(new String[] {plain, ""});
      } else {
        String given = comma < 0 ? plain.substring(0, space) : plain.substring(comma + 1);
        names.add(
            new String[] {
              comma < 0 ? plain.substring(space + 1) : plain.substring(0, comma),
              given.strip().replaceAll("(\\p{L})\\p{Ll}*\\.? ?", "$1.")
            });
      }
    }
    return names;
  }

  private String first(String... names) {
    return decode(
        Stream.of(names).map(fields::get).filter(Objects::nonNull).findFirst().orElse(""));
  }

  private static Span italic(String text) {
    return new Span(text, Set.of(Span.Style.ITALIC), "", "", null);
  }

  private static String sentence(String text) {
    return text.isEmpty() ? "" : text + (text.endsWith(".") ? " " : ". ");
  }

  /** TeX's accents, dashes and braces as plain text. */
  private static String decode(String tex) {
    String accented =
        ACCENT
            .matcher(tex)
            .replaceAll(
                match ->
                    match.group(2) + COMBINING.charAt(ACCENT_COMMANDS.indexOf(match.group(1))));
    String lettered =
        Pattern.compile("\\\\([A-Za-z]+) ?")
            .matcher(accented)
            .replaceAll(match -> LETTERS.getOrDefault(match.group(1), ""));
    return Normalizer.normalize(
        lettered
            .replace("---", "—")
            .replace("--", "–")
            .replace('~', '\u00a0')
            .replaceAll("[{}\\\\]", ""),
        Normalizer.Form.NFC);
  }
}
