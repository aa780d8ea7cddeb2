package org.pandalus.render.markdown;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandalus.document.Block;
import org.pandalus.document.Caption;
import org.pandalus.document.Document;
import org.pandalus.document.HouseStyle;
import org.pandalus.document.Sentences;
import org.pandalus.document.Span;
import org.pandalus.document.Table;
import org.pandalus.document.Text;
import org.pandalus.figure.draw.Picture;
import org.pandalus.render.SideFiles;
import org.pandalus.result.About;

/** Writes a document as Markdown, in Pandoc's dialect. */
public final class MarkdownRenderer implements Block.Visitor<String> {
  /** A bar, or what may hold one that means something else: words, or an escape. */
  private static final Pattern TEX_TOKEN =
      Pattern.compile("(\\\\(?:text(?:rm|it|bf)?|operatorname) ?\\{)[^}]*\\}|\\\\.|\\|");

  private static final Pattern SPECIAL = Pattern.compile("[\\\\`*_\\[\\]<>|$~^@]|&(?=#?\\w+;)");
  private static final Pattern BLOCK_START =
      Pattern.compile(
          "(?m)^((?:\\d+|[a-z]|[ivxlcdm]+|[IVXLCDM]{2,})(?=\\.( |$))"
              + "|\\(?(?:\\d+|[a-zA-Z]|[ivxlcdm]+|[IVXLCDM]+)(?=\\)( |$))|(?=[-+#=:]))");

  /** What a sentence may not be broken within: an escaped sign, a formula or code. */
  private static final Pattern UNBROKEN =
      Pattern.compile("\\\\.|\\$(?:[^$\\\\]++|\\\\.)++\\$|(`++).+?\\1");

  private static final String BREAK = "<br>";
  private static final MarkdownRenderer WRITER = new MarkdownRenderer();

  private MarkdownRenderer() {}

  public static String render(Document document) {
    About about = document.about();
    Stream<String> front =
        Stream.of(
                document.subtitle(),
                about.simulated() ? Document.SIMULATED + "." : "",
                String.join(", ", about.authors()),
                about.date(),
                about.credit())
            .filter(line -> !line.isEmpty())
            .map(line -> sentences(Text.of(line)));
    Stream<String> logo =
        document.style().logo().stream()
            .map(
                picture ->
                    image(
                        HouseStyle.LOGO_DESCRIPTION,
                        SideFiles.logoName(picture),
                        Optional.of(picture)));
    Stream<String> notes =
        document.footnotes().stream()
            .map(note -> "[^" + note.number() + "]: " + indented(blocks(note.blocks()), 4));
    return "# "
        + escape(document.title())
        + "\n\n"
        + Stream.of(logo, front, Stream.of(blocks(document.blocks())), notes)
            .flatMap(part -> part)
            .collect(joining("\n\n"))
        + "\n";
  }

  private static String blocks(List<Block> blocks) {
    return blocks.stream().map(block -> block.accept(WRITER)).collect(joining("\n\n"));
  }

  private static String indented(String lines, int by) {
    return lines.replaceAll("\n(?=.)", "\n" + " ".repeat(by));
  }

  @Override
  public String heading(Block.Heading heading) {
    return "#".repeat(Math.min(6, heading.level() + 1))
        + " "
        + (heading.number().replace('\u00a0', ' ') + " " + line(heading.title())).strip();
  }

  @Override
  public String paragraph(Block.Paragraph paragraph) {
    return sentences(paragraph.text());
  }

  @Override
  public String items(Block.Items list) {
    List<String> items = new ArrayList<>();
    for (List<Block> item : list.items()) {
      String marker = list.ordered() ? (list.start() + items.size()) + ". " : "- ";
      items.add(marker + indented(blocks(item), marker.length()));
    }
    return String.join("\n", items);
  }

  @Override
  public String aside(Block.Aside aside) {
    return ((aside.caution() ? "**Caution**\n\n" : "") + blocks(aside.blocks()))
        .lines()
        .map(line -> ("> " + line).strip())
        .collect(joining("\n"));
  }

  @Override
  public String code(Block.Code code) {
    String fence = fence(code.text(), "```");
    return fence + "\n" + code.text() + "\n" + fence;
  }

  @Override
  public String equation(Block.Equation equation) {
    return "$$"
        + equation.formula().standardTex()
        + (equation.number().isEmpty() ? "" : " \\tag{" + equation.number() + "}")
        + "$$";
  }

  @Override
  public String figure(Block.Figure figure) {
    return image(figure.description(), SideFiles.name(figure), figure.drawing().picture())
        + "\n\n"
        + caption(figure.caption());
  }

  private static String image(String description, String file, Optional<Picture> picture) {
    return "!["
        + escape(description)
        + "]("
        + file
        + picture
            .map(
                one ->
                    " \"" + one.name().replace("\"", "&quot;") + ", SHA-256 " + one.sha256() + "\"")
            .orElse("")
        + ")";
  }

  @Override
  public String reference(Block.Reference reference) {
    return "- " + line(reference.text());
  }

  @Override
  public String rule(Block.Rule rule) {
    return "* * *";
  }

  private static String caption(Caption caption) {
    return (caption.label().isEmpty() ? "" : "**" + escape(caption.label()) + ".** ")
        + sentences(caption.text());
  }

  @Override
  public String table(Table table) {
    List<String> lines = new ArrayList<>();
    lines.add(
        row(
            table.columns().stream()
                .map(
                    column ->
                        (column.group().isEmpty() ? "" : cell(column.group()) + ": ")
                            + cell(column.heading()))));
    lines.add(
        row(
            table.columns().stream()
                .map(
                    column ->
                        switch (column.align()) {
                          case LEFT -> ":--";
                          case CENTRE -> ":-:";
                          case RIGHT -> "--:";
                        })));
    for (Table.Row row : table.rows()) {
      Stream<String> cells =
          row.cells().stream()
              .map(cell -> cell(cell.text()))
              .map(
                  cell ->
                      row.kind() == Table.Kind.PLAIN || cell.isEmpty() ? cell : "**" + cell + "**");
      lines.add(row(Stream.concat(cells, Stream.generate(() -> "")).limit(table.columns().size())));
    }
    return Stream.of(caption(table.caption()), String.join("\n", lines), sentences(table.note()))
        .filter(part -> !part.isEmpty())
        .collect(joining("\n\n"));
  }

  /** A bar would end the cell, even in code. */
  private static String cell(Text text) {
    String line = line(text);
    return line.indexOf('|') < 0 ? line : line.replaceAll("(?<!\\\\)\\|", "\\\\|");
  }

  private static String row(Stream<String> cells) {
    return cells.collect(joining(" | ", "| ", " |"));
  }

  private static String sentences(Text text) {
    StringBuilder lines = new StringBuilder(line(text, "\\\n"));
    String whole = lines.toString();
    String outside =
        UNBROKEN.matcher(whole).replaceAll(found -> "_".repeat(found.group().length()));
    for (int end = Sentences.end(whole, 0); end >= 0; end = Sentences.end(whole, end)) {
      lines.setCharAt(end, outside.charAt(end) == ' ' ? '\n' : ' ');
    }
    return BLOCK_START.matcher(lines).replaceAll("$1\\\\");
  }

  private static String line(Text text) {
    return line(text, BREAK);
  }

  private static String line(Text text, String lineBreak) {
    StringBuilder out = new StringBuilder();
    List<Span> spans = text.spans();
    int next = 0;
    while (next < spans.size()) {
      Span first = spans.get(next);
      if (first.isBreak() || first.note() != null) {
        out.append(first.isBreak() ? lineBreak : "[^" + first.text() + "]");
        next++;
        continue;
      }
      StringBuilder run = new StringBuilder();
      boolean afterFormula = false;
      for (; next < spans.size() && continues(first, spans.get(next)); next++) {
        Span span = spans.get(next);
        // To Pandoc, a dollar sign before a digit closes no formula.
        run.append(afterFormula && span.text().matches("\\d.*") ? "&#8288;" : "");
        run.append(
            span.formula() != null
                ? "$" + withNamedBars(span.formula().standardTex()) + "$"
                : span.is(Span.Style.CODE) ? span.text() : escape(span.text()));
        afterFormula = span.formula() != null;
      }
      out.append(styled(run.toString(), first));
    }
    return out.toString().strip();
  }

  /** In a table a bar must be escaped, and to TeX an escaped bar is a double one. */
  private static String withNamedBars(String tex) {
    return TEX_TOKEN
        .matcher(tex)
        .replaceAll(
            token ->
                Matcher.quoteReplacement(
                    switch (token.group()) {
                      case "|" -> "\\vert{}";
                      case "\\|" -> "\\Vert{}";
                      default -> outsideWords(token.group(), token.group(1));
                    }));
  }

  /** TeX reads no command among words, so they are closed before a bar and opened after it. */
  private static String outsideWords(String token, @Nullable String opening) {
    return opening == null || token.indexOf('|') < 0
        ? token
        : "{" + token.replace("|", "}\\vert{}" + opening) + "}";
  }

  private static boolean continues(Span first, Span span) {
    return span.styles().equals(first.styles())
        && span.link().equals(first.link())
        && !span.isBreak()
        && span.note() == null;
  }

  /** Emphasis cannot start or end with a space, so spaces stay outside it. */
  private static String styled(String run, Span like) {
    String core = run.strip();
    if (core.isEmpty()) {
      return run;
    }
    String fence = like.is(Span.Style.CODE) ? fence(core, "`") : "";
    String stars = (like.is(Span.Style.BOLD) ? "**" : "") + (like.is(Span.Style.ITALIC) ? "*" : "");
    String script =
        like.is(Span.Style.SUBSCRIPT) ? "~" : like.is(Span.Style.SUPERSCRIPT) ? "^" : "";
    String strike = like.is(Span.Style.STRUCK) ? "~~" : "";
    String marked =
        strike
            + script
            + stars
            + fence
            + (script.isEmpty() ? core : core.replace(" ", "\\ "))
            + fence
            + stars
            + script
            + strike;
    String tag = like.is(Span.Style.INSERTED) ? "ins>" : like.is(Span.Style.DELETED) ? "del>" : "";
    marked = tag.isEmpty() ? marked : "<" + tag + marked + "</" + tag;
    marked =
        like.link().isEmpty() || like.link().startsWith("#")
            ? marked
            : "[" + marked + "](<" + like.link().replace("<", "%3C").replace(">", "%3E") + ">)";
    return run.substring(0, run.indexOf(core))
        + marked
        + run.substring(run.indexOf(core) + core.length());
  }

  private static String fence(String code, String shortest) {
    int longest =
        Pattern.compile("`+")
            .matcher(code)
            .results()
            .mapToInt(run -> run.group().length())
            .max()
            .orElse(0);
    return "`".repeat(Math.max(shortest.length(), longest + 1));
  }

  private static String escape(String text) {
    return SPECIAL.matcher(text.replace('\u00a0', ' ')).replaceAll("\\\\$0");
  }
}
