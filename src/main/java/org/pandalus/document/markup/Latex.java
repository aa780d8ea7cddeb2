package org.pandalus.document.markup;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandalus.document.Span;
import org.pandalus.document.Text;
import org.pandalus.figure.math.Formula;
import org.pandalus.result.Decimals;

/** Turns the LaTeX of a BibTeX field into styled text. */
final class Latex {
  private static final int DEEPEST = 50;
  private static final Pattern COMMAND = Pattern.compile("([A-Za-z]++) *+|(.)");
  private static final String ACCENTS = "`'^~=u.\"hrHvGUdckbtf";
  private static final String COMBINING =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u0309\u030a\u030b\u030c\u030f\u030e\u0323\u0327\u0328\u0331\u0361\u0311";

  /** Each entry is a command's name and then its one character. */
  private static final Map<String, String> LETTERS =
      Stream.of(
              "oø OØ aaå AAÅ aeæ AEÆ oeœ OEŒ ssß SSẞ dhð DHÐ thþ THÞ djđ DJĐ ngŋ NGŊ lł LŁ iı jȷ"
                  + " ijĳ IJĲ",
              "S§ P¶ dag† ddag‡ pounds£ euro€ copyright© slash/ backslash\\ degree° celsius℃ lq‘"
                  + " rq’",
              "guillemotleft« guillemotright» guillemetleft« guillemetright» quotedblbase„"
                  + " quotesinglbase‚",
              "textendash– textemdash— textless< textgreater> textdegree° textcelsius℃"
                  + " textbackslash\\",
              "textquoteleft‘ textquoteright’ textquotedblleft“ textquotedblright” textquotesingle'"
                  + " textquotedbl\"",
              "textasciitilde~ textasciicircum^ textunderscore_ textbar| textbraceleft{"
                  + " textbraceright}",
              "textregistered® texttrademark™ textcopyright© textperthousand‰ textellipsis…"
                  + " textbullet•",
              "textperiodcentered· textminus− textdollar$ texteuro€ textsterling£ textsection§"
                  + " textdagger†",
              "textexclamdown¡ textquestiondown¿ textordmasculineº textordfeminineª textonehalf½"
                  + " textnumero№",
              "texttwosuperior² textthreesuperior³ textonesuperior¹ textthornþ textethð textslash/"
                  + " lt< gt> hyphen-")
          .flatMap(line -> Stream.of(line.split(" ", -1)))
          .collect(
              Collectors.toMap(
                  entry -> entry.substring(0, entry.length() - 1),
                  entry -> entry.substring(entry.length() - 1)));

  private final String tex;
  private final Consumer<String> unknown;
  private final List<Span> spans = new ArrayList<>();
  private final StringBuilder run = new StringBuilder();
  private Set<Span.Style> styles = Set.of();
  private boolean math;
  private int at;
  private int depth;

  private Latex(String tex, Consumer<String> unknown) {
    this.tex = tex;
    this.unknown = unknown;
  }

  /** A command that is not known is told of, and printed as it was written. */
  static Text decode(String tex, Consumer<String> unknown) {
    Latex reader = new Latex(tex.strip(), unknown);
    while (reader.at < reader.tex.length()) {
      reader.token();
    }
    reader.restyle(Set.of());
    return new Text(List.copyOf(reader.spans));
  }

  private void restyle(Set<Span.Style> next) {
    if (!run.isEmpty()) {
      String text = Normalizer.normalize(run, Normalizer.Form.NFC);
      Set<Span.Style> own = new HashSet<>(styles);
      if (text.matches("[\\d°]+") && own.remove(Span.Style.SUPERSCRIPT)) {
        text = Decimals.raised(text);
      }
      if (!spans.isEmpty() && spans.get(spans.size() - 1).styles().equals(own)) {
        text = spans.remove(spans.size() - 1).text() + text;
      }
      spans.add(new Span(text, Set.copyOf(own), "", null));
      run.setLength(0);
    }
    styles = next;
  }

  private void add(Span.Style style) {
    restyle(Stream.concat(styles.stream(), Stream.of(style)).collect(Collectors.toSet()));
  }

  private void token() {
    if (at >= tex.length()) {
      return;
    }
    char c = tex.charAt(at++);
    if (++depth > DEEPEST) {
      run.append(c);
    } else if (c == '{') {
      group();
    } else if (c == '\\') {
      command();
    } else if (c == '$' && (math || tex.indexOf('$', at) >= 0)) {
      math = !math;
    } else if (math && (c == '^' || c == '_')) {
      styled(c == '^' ? Span.Style.SUPERSCRIPT : Span.Style.SUBSCRIPT);
    } else if (c != '}') {
      run.append(ligature(c));
    }
    depth--;
  }

  private String ligature(char c) {
    for (String[] pair :
        new String[][] {{"---", "—"}, {"--", "–"}, {"``", "“"}, {"''", "”"}, {"~", "\u00a0"}}) {
      if (tex.startsWith(pair[0], at - 1)) {
        at += pair[0].length() - 1;
        return pair[1];
      }
    }
    return String.valueOf(c);
  }

  private void group() {
    Set<Span.Style> outer = styles;
    while (at < tex.length() && tex.charAt(at) != '}') {
      token();
    }
    at++;
    if (!styles.equals(outer)) {
      restyle(outer);
    }
  }

  private void styled(Span.Style style) {
    Set<Span.Style> outer = styles;
    add(style);
    token();
    restyle(outer);
  }

  private void command() {
    Matcher command = COMMAND.matcher(tex).region(at, tex.length());
    if (!command.lookingAt()) {
      return;
    }
    at = command.end();
    String name = command.group(1) == null ? command.group(2) : command.group(1);
    switch (name) {
      case "emph", "textit", "textsl", "mathit", "mkbibemph", "mkbibitalic" ->
          styled(Span.Style.ITALIC);
      case "textbf", "mathbf", "mkbibbold" -> styled(Span.Style.BOLD);
      case "textsubscript" -> styled(Span.Style.SUBSCRIPT);
      case "textsuperscript" -> styled(Span.Style.SUPERSCRIPT);
      case "em", "it", "itshape", "sl" -> add(Span.Style.ITALIC);
      case "bf", "bfseries" -> add(Span.Style.BOLD);
      case "enquote", "mkbibquote" -> {
        run.append('“');
        token();
        run.append('”');
      }
      case "url", "path" -> run.append(verbatim());
      case "noopsort", "href" -> verbatim();
      case "ensuremath" -> {
        boolean outer = math;
        math = true;
        token();
        math = outer;
      }
      case "(", ")" -> math = name.equals("(");
      case ",", ";", ":", "thinspace", "nobreakspace" -> run.append('\u00a0');
      case " ", "\\", "space", "quad" -> run.append(' ');
      case "LaTeX", "TeX" -> run.append(name);
      case "text",
          "textrm",
          "textsc",
          "textup",
          "textsf",
          "texttt",
          "textnormal",
          "mathrm",
          "mbox",
          "rm",
          "sc",
          "relax",
          "protect",
          "NoCaseChange",
          "-",
          "/",
          "!",
          "@" -> {}
      default -> letter(name);
    }
  }

  private String verbatim() {
    int end = tex.indexOf('}', at);
    String inside = end > at ? tex.substring(at + 1, end) : "";
    at = Math.max(at, end + 1);
    return inside;
  }

  private void letter(String name) {
    if (name.length() == 1 && ACCENTS.contains(name)) {
      int start = run.length();
      at += tex.startsWith(" ", at) ? 1 : 0;
      token();
      if (run.length() > start) {
        // An accent takes the place of the dot of an i or a j.
        String base = run.substring(start, start + 1).replace('ı', 'i').replace('ȷ', 'j');
        run.replace(start, start + 1, base)
            .insert(
                name.equals("t") ? start + 1 : run.length(),
                COMBINING.charAt(ACCENTS.indexOf(name)));
      } else {
        run.append(name);
      }
      return;
    }
    Optional<String> known =
        Optional.ofNullable(LETTERS.get(name))
            .or(() -> Formula.symbol(name.replaceFirst("^(text|up)(?=.)", "")));
    if (known.isEmpty()) {
      unknown.accept("\\" + name);
    }
    run.append(known.orElse("\\" + name + " "));
  }
}
