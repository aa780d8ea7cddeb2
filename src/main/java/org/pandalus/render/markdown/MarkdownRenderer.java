package org.pandalus.render.markdown;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pandalus.document.Block;
import org.pandalus.document.Caption;
import org.pandalus.document.Document;
import org.pandalus.document.Sentences;
import org.pandalus.document.Span;
import org.pandalus.document.Table;
import org.pandalus.document.Text;
import org.pandalus.render.SideFiles;
import org.pandalus.result.About;

/** Writes a document as Markdown. */
public final class MarkdownRenderer {
  private static final Pattern SPECIAL = Pattern.compile("[\\\\`*_\\[\\]<>|$~]|&(?=#?\\w+;)");
  private static final Pattern BLOCK_START = Pattern.compile("(?m)^(\\d+(?=[.)]( |$))|(?=[-+#=]))");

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
    return "# "
        + escape(document.title())
        + "\n\n"
        + Stream.concat(front, Stream.of(blocks(document.blocks()))).collect(joining("\n\n"))
        + "\n";
  }

  private static String blocks(List<Block> blocks) {
    return blocks.stream().map(MarkdownRenderer::block).collect(joining("\n\n"));
  }

  private static String block(Block block) {
    if (block instanceof Block.Heading heading) {
      return "#".repeat(Math.min(6, heading.level() + 1))
          + " "
          + (heading.number().replace('\u00a0', ' ') + " " + line(heading.title())).strip();
    } else if (block instanceof Block.Paragraph paragraph) {
      return sentences(paragraph.text());
    } else if (block instanceof Block.Items list) {
      List<String> items = new ArrayList<>();
      for (List<Block> item : list.items()) {
        String marker = list.ordered() ? (list.start() + items.size()) + ". " : "- ";
        items.add(marker + blocks(item).replaceAll("\n(?=.)", "\n" + " ".repeat(marker.length())));
      }
      return String.join("\n", items);
    } else if (block instanceof Block.Aside aside) {
      return ((aside.caution() ? "**Caution**\n\n" : "") + blocks(aside.blocks()))
          .lines()
          .map(line -> ("> " + line).strip())
          .collect(joining("\n"));
    } else if (block instanceof Block.Code code) {
      String fence = fence(code.text(), "```");
      return fence + "\n" + code.text() + "\n" + fence;
    } else if (block instanceof Block.Equation equation) {
      return "$$"
          + equation.formula().tex()
          + (equation.number().isEmpty() ? "" : " \\tag{" + equation.number() + "}")
          + "$$";
    } else if (block instanceof Block.Figure figure) {
      return "!["
          + escape(figure.description())
          + "]("
          + SideFiles.name(figure)
          + ")\n\n"
          + caption(figure.caption());
    } else if (block instanceof Block.Reference reference) {
      return "- " + line(reference.text());
    }
    return table((Table) block);
  }

  private static String caption(Caption caption) {
    return (caption.label().isEmpty() ? "" : "**" + escape(caption.label()) + ".** ")
        + sentences(caption.text());
  }

  private static String table(Table table) {
    List<String> lines = new ArrayList<>();
    lines.add(
        row(
            table.columns().stream()
                .map(
                    column ->
                        (column.group().isEmpty() ? "" : line(column.group()) + ": ")
                            + line(column.heading()))));
    lines.add(row(table.columns().stream().map(column -> column.numeric() ? "--:" : ":--")));
    for (Table.Row row : table.rows()) {
      Stream<String> cells =
          row.cells().stream()
              .map(cell -> line(cell.text()).replaceAll("(?<!\\\\)\\|", "\\\\|"))
              .map(
                  cell ->
                      row.kind() == Table.Kind.PLAIN || cell.isEmpty() ? cell : "**" + cell + "**");
      lines.add(row(Stream.concat(cells, Stream.generate(() -> "")).limit(table.columns().size())));
    }
    return Stream.of(caption(table.caption()), String.join("\n", lines), sentences(table.note()))
        .filter(part -> !part.isEmpty())
        .collect(joining("\n\n"));
  }

  private static String row(Stream<String> cells) {
    return cells.collect(joining(" | ", "| ", " |"));
  }

  private static String sentences(Text text) {
    StringBuilder lines = new StringBuilder(line(text));
    String whole = lines.toString();
    for (int end = Sentences.end(whole, 0); end >= 0; end = Sentences.end(whole, end)) {
      lines.setCharAt(end, '\n');
    }
    return BLOCK_START.matcher(lines).replaceAll("$1\\\\");
  }

  private static String line(Text text) {
    StringBuilder out = new StringBuilder();
    List<Span> spans = text.spans();
    int next = 0;
    while (next < spans.size()) {
      Span first = spans.get(next);
      StringBuilder run = new StringBuilder();
      while (next < spans.size()
          && spans.get(next).styles().equals(first.styles())
          && spans.get(next).link().equals(first.link())) {
        Span span = spans.get(next++);
        run.append(
            span.formula() != null
                ? "$" + span.text() + "$"
                : span.is(Span.Style.CODE) ? span.text() : escape(span.text()));
      }
      out.append(styled(run.toString(), first));
    }
    return out.toString().strip();
  }

  /** Emphasis cannot start or end with a space, so spaces stay outside it. */
  private static String styled(String run, Span like) {
    String core = run.strip();
    if (core.isEmpty()) {
      return run;
    }
    String fence = like.is(Span.Style.CODE) ? fence(core, "`") : "";
    String stars = (like.is(Span.Style.BOLD) ? "**" : "") + (like.is(Span.Style.ITALIC) ? "*" : "");
    String marked = stars + fence + core + fence + stars;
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
