package org.pandalus.document.markup;

import static java.util.Objects.requireNonNull;

import com.vladsch.flexmark.ast.BlockQuote;
import com.vladsch.flexmark.ast.FencedCodeBlock;
import com.vladsch.flexmark.ast.Heading;
import com.vladsch.flexmark.ast.Image;
import com.vladsch.flexmark.ast.ImageRef;
import com.vladsch.flexmark.ast.ListBlock;
import com.vladsch.flexmark.ast.OrderedList;
import com.vladsch.flexmark.ast.Paragraph;
import com.vladsch.flexmark.ast.RefNode;
import com.vladsch.flexmark.ast.Reference;
import com.vladsch.flexmark.ast.ThematicBreak;
import com.vladsch.flexmark.ext.footnotes.FootnoteBlock;
import com.vladsch.flexmark.ext.footnotes.FootnoteExtension;
import com.vladsch.flexmark.ext.tables.TableBlock;
import com.vladsch.flexmark.ext.tables.TablesExtension;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.data.MutableDataSet;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pandalus.document.Block;
import org.pandalus.document.Caption;
import org.pandalus.document.Document;
import org.pandalus.document.Span;
import org.pandalus.document.TemplateProblem;
import org.pandalus.document.Text;
import org.pandalus.result.About;

/**
 * Builds the document tree from filled templates. A first pass numbers everything, and leaves for a
 * second the words, which may refer ahead.
 */
public final class Composer {
  private static final int DEEPEST = 12;
  private static final Pattern PLACEHOLDER =
      Pattern.compile(Marks.BLOCK + "(\\d{1,9})" + Marks.END);

  private static final Caption UNCAPTIONED = new Caption("", "", "", Text.EMPTY);
  private static final Parser PARSER =
      Parser.builder(
              new MutableDataSet()
                  .set(
                      Parser.EXTENSIONS,
                      List.of(TablesExtension.create(), FootnoteExtension.create()))
                  .set(Parser.INDENTED_CODE_BLOCK_PARSER, false)
                  .set(Parser.HTML_BLOCK_PARSER, false)
                  .set(TablesExtension.MIN_SEPARATOR_DASHES, 1)
                  .set(TablesExtension.WITH_CAPTION, false)
                  .set(TablesExtension.COLUMN_SPANS, false)
                  .set(TablesExtension.MAX_HEADER_ROWS, 1)
                  .set(TablesExtension.MIN_HEADER_ROWS, 1))
          .build();

  private final Draft draft;
  private final Numbering numbering;
  private final Bibliography bibliography;
  private final Definitions definitions;
  private final Lookups lookups = new Lookups();

  /** The pictures in the block that is being read, which follow it as figures. */
  private final List<Illustration> pictures = new ArrayList<>();

  private final IdentityHashMap<Node, Span> pictureLabels = new IdentityHashMap<>();

  /** The words of each heading, by its anchor. */
  private final Map<String, Node> titles = new HashMap<>();

  private int referencesAt = -1;
  private String referencesHeading = "";

  private Composer(Draft draft, String prefix) {
    this.draft = draft;
    numbering = new Numbering(draft, prefix);
    bibliography = new Bibliography(draft);
    definitions =
        new Definitions(
            draft,
            text ->
                List.of(
                    new Block.Paragraph(words(line(Syntax.mark(text.replace('\n', ' '), draft))))));
  }

  /** Marked words as one line. They are parsed as a heading, in which no other block can start. */
  private static Node line(String marked) {
    return requireNonNull(PARSER.parse("# " + marked.replace('\n', ' ') + " #").getFirstChild());
  }

  public static Document compose(About about, Draft draft, String markdown) {
    draft.admit(markdown);
    Declared.Front front =
        draft.declared.stream()
            .filter(Declared.Front.class::isInstance)
            .map(Declared.Front.class::cast)
            .findFirst()
            .orElse(new Declared.Front("", "", "", "", false));
    Composer composer = new Composer(draft, front.prefix());
    composer.bibliography.read(Bibliography.BUILT_IN);
    List<Block> blocks = new ArrayList<>(composer.body(markdown));
    composer.addReferences(blocks);
    About clean =
        new About(
            oneLine(about.title()),
            oneLine(about.subtitle()),
            about.authors().stream().map(Composer::oneLine).toList(),
            oneLine(about.date()),
            oneLine(about.credit()),
            about.simulated(),
            about.seed(),
            about.version());
    Document document =
        new Document(
            clean,
            front.title().isEmpty() ? clean.title() : front.title(),
            front.subtitle().isEmpty() ? clean.subtitle() : front.subtitle(),
            front.brief(),
            List.copyOf(blocks),
            draft.style(),
            List.of());
    Glyphs.warnOfMissing(document, draft);
    return document.warnedOf(draft.warnings());
  }

  /** Sets text that has no tags or references. Its warnings stay in the draft. */
  public static Document rehearse(Draft draft, String markdown) {
    Document document = Document.untitled(new Composer(draft, "").body(markdown), draft.style());
    Glyphs.warnOfMissing(document, draft);
    return document;
  }

  /**
   * A citation's letter is known only once every work has been cited, so the words may be set
   * twice.
   */
  private List<Block> body(String markdown) {
    List<Supplier<Block>> numbered = blocks(parse(markdown), 0);
    List<Block> blocks = finish(numbered);
    if (bibliography.tellApart()) {
      definitions.restart();
      blocks = finish(numbered);
    }
    definitions.warnOfUnused();
    return blocks;
  }

  private static String oneLine(String text) {
    return Normalizer.normalize(Marks.clean(text), Normalizer.Form.NFC)
        .strip()
        .replaceAll("\\s+", " ");
  }

  private Node parse(String markdown) {
    Node tree = PARSER.parse(Syntax.tablesApart(Syntax.mark(markdown, draft)));
    defineAddresses(tree, 0);
    return tree;
  }

  private void defineAddresses(Node parent, int depth) {
    for (Node node : parent.getChildren()) {
      if (node instanceof Reference address) {
        definitions.define(address);
      } else if (depth <= 2 * DEEPEST && !(node instanceof Paragraph)) {
        defineAddresses(node, depth + 1);
      }
    }
  }

  private static List<Block> finish(List<Supplier<Block>> numbered) {
    return numbered.stream().map(Supplier::get).toList();
  }

  /** With no tag to say where, the works cited come last. */
  private void addReferences(List<Block> blocks) {
    // The heading may itself cite a work.
    Text heading = words(referencesAt < 0 ? "References" : referencesHeading);
    List<Block> entries = new ArrayList<>(bibliography.entries());
    if (!entries.isEmpty() && !heading.isEmpty()) {
      entries.add(0, new Block.Heading(1, "", "references", heading));
    }
    blocks.addAll(referencesAt < 0 ? blocks.size() : referencesAt, entries);
  }

  private List<Supplier<Block>> blocks(Node parent, int depth) {
    List<Supplier<Block>> blocks = new ArrayList<>();
    for (Node node : parent.getChildren()) {
      Matcher placeholder = PLACEHOLDER.matcher(node.getChars().trim());
      if (depth > DEEPEST) {
        throw new TemplateProblem(
            draft.find(Marks.plain(node.getChars().toString()), 0)
                + ": Lists and quotations are nested more than "
                + DEEPEST
                + " deep. Flatten them.");
      } else if (placeholder.matches()
          && Integer.parseInt(placeholder.group(1)) < draft.declared.size()) {
        declared(draft.declared.get(Integer.parseInt(placeholder.group(1))), blocks, depth);
      } else if (node instanceof Heading heading && depth == 0) {
        blocks.add(heading(heading));
      } else if (node instanceof Paragraph || node instanceof Heading) {
        paragraph(node, blocks);
      } else if (node instanceof FootnoteBlock note) {
        List<Supplier<Block>> inside = blocks(note, depth + 1);
        definitions.define(note, () -> finish(inside));
      } else if (node instanceof ThematicBreak) {
        blocks.add(Block.Rule::new);
      } else if (node instanceof ListBlock) {
        List<List<Supplier<Block>>> items = new ArrayList<>();
        node.getChildren().forEach(item -> items.add(blocks(item, depth + 1)));
        int start = node instanceof OrderedList list ? list.getStartNumber() : 1;
        blocks.add(
            () ->
                new Block.Items(
                    node instanceof OrderedList,
                    start,
                    items.stream().map(Composer::finish).toList()));
      } else if (node instanceof BlockQuote) {
        blocks.add(aside(false, node, depth));
      } else if (node instanceof FencedCodeBlock code) {
        blocks.add(
            () ->
                new Block.Code(
                    Marks.plain(code.getContentChars().toString())
                        .replace("\t", "    ")
                        .stripTrailing()));
      } else if (node instanceof TableBlock table) {
        gatherPictures(table);
        blocks.add(() -> Tables.piped(table, UNCAPTIONED, () -> Text.EMPTY, this::words, draft));
      }
      if (depth == 0) {
        pictures.forEach(picture -> blocks.add(figure(picture)));
        pictures.clear();
      }
    }
    return blocks;
  }

  /** A paragraph of pictures alone leaves only its figures. */
  private void paragraph(Node node, List<Supplier<Block>> blocks) {
    if (node instanceof Heading) {
      draft.warnOf(
          node.getChars().toString(),
          "A heading inside a list, quotation or caution is set as a paragraph. Move it outside.");
    }
    gatherPictures(node);
    boolean bare = true;
    for (Node child : node.getChildren()) {
      bare &=
          child.getChars().isBlank()
              || pictures.stream().anyMatch(picture -> picture.node().equals(child));
    }
    Foreign.warn(node, draft);
    if (!bare
        || !node.hasChildren()
        || !(node.getParent() instanceof com.vladsch.flexmark.util.ast.Document)) {
      blocks.add(() -> new Block.Paragraph(words(node)));
    }
  }

  private void gatherPictures(Node parent) {
    if (!parent.getChars().toString().contains("![")) {
      return;
    }
    for (Node node : parent.getDescendants()) {
      Optional<String> address =
          node instanceof Image image
              ? Optional.of(image.getUrl().unescape())
              : node instanceof ImageRef image ? definitions.address(image) : Optional.empty();
      address.flatMap(found -> Illustration.of(node, found, draft)).ifPresent(pictures::add);
      if (node instanceof ImageRef && address.isEmpty()) {
        draft.warnOf(
            node.getChars().toString(),
            "This picture names no file. Write ![Caption](map.png), with %20 for a space in the"
                + " name.");
      }
    }
  }

  private Supplier<Block> figure(Illustration picture) {
    String id = picture.id().isEmpty() ? "picture-" + (pictureLabels.size() + 1) : picture.id();
    draft.count(new Declared.Figure(draft.find("![", 0), id, "", "", picture::drawing));
    Numbering.Target target = numbering.next("fig", "Figure", id, "");
    pictureLabels.put(
        picture.node(), new Span(target.label(), Set.of(), "#" + target.anchor(), null));
    return () -> {
      Text caption = words(picture.node());
      String description =
          picture.description().isEmpty() ? caption.plain() : picture.description();
      if (description.isBlank()) {
        draft.warnOf(
            picture.node().getChars().toString(),
            "This picture has no caption, and so no text for those who cannot see it. Write one"
                + " between its brackets.");
      }
      return new Block.Figure(
          new Caption(id, target.anchor(), target.label(), caption),
          description.isBlank() ? target.label() : description,
          picture.drawing());
    };
  }

  private Supplier<Block> aside(boolean caution, Node parent, int depth) {
    List<Supplier<Block>> inside = blocks(parent, depth + 1);
    return () -> new Block.Aside(caution, finish(inside));
  }

  private Supplier<Block> heading(Heading heading) {
    String written = heading.getText().toString();
    Matcher label = Syntax.HEADING_LABEL.matcher(written);
    boolean labelled = label.find();
    String title = labelled ? written.substring(0, label.start()) : written;
    if (title.contains("{#")) {
      throw new TemplateProblem(
          draft.find(Marks.plain(title.substring(title.indexOf("{#"))), 0)
              + ": This is no section label. Write {#sec:name}, with letters, digits and hyphens,"
              + " at the end of the heading.");
    }
    if (title.contains("\n")) {
      draft.warnOf(
          title.lines().findFirst().orElse(""),
          "The rule straight under these lines makes them a heading. For a paragraph and a rule,"
              + " leave a blank line between them.");
    }
    String id = labelled && label.group(1) != null ? Marks.plain(label.group(1)) : "";
    Numbering.Target target =
        numbering.section(heading.getLevel(), !labelled || label.group(2) == null, id);
    Node bare = line(title);
    titles.put(target.anchor(), bare);
    return () ->
        new Block.Heading(heading.getLevel(), target.number(), target.anchor(), words(bare));
  }

  private void declared(Declared declared, List<Supplier<Block>> blocks, int depth) {
    if (declared instanceof Declared.Caution caution) {
      blocks.add(aside(true, parse(caution.body()), depth));
    } else if (declared instanceof Declared.Equation equation) {
      Numbering.Target target =
          equation.id().isEmpty()
              ? new Numbering.Target("", "", "")
              : numbering.next("eq", "Equation", equation.id(), "");
      blocks.add(
          () ->
              new Block.Equation(
                  target.number(), target.anchor(), Inlines.formula(equation.tex(), true, draft)));
    } else if (depth > 0) {
      throw new TemplateProblem(
          declared.place() + ": This tag cannot stand inside a caution. Move it outside.");
    } else if (declared instanceof Declared.Figure figure) {
      Supplier<Caption> caption =
          caption("fig", "Figure", figure.id(), figure.caption(), figure.place());
      blocks.add(
          () -> new Block.Figure(caption.get(), figure.description(), figure.drawing().get()));
    } else if (declared instanceof Declared.Grid grid) {
      table(grid, blocks);
    } else if (declared instanceof Declared.References references) {
      if (!references.file().isEmpty() && !bibliography.read(references.file())) {
        throw new TemplateProblem(
            references.place()
                + ": There is no file "
                + references.file()
                + ". Create it, or correct the name.");
      }
      referencesAt = blocks.size();
      referencesHeading = references.heading();
    } else if (declared instanceof Declared.Appendices) {
      numbering.startAppendices();
    }
  }

  private void table(Declared.Grid grid, List<Supplier<Block>> blocks) {
    Supplier<Caption> caption = caption("tab", "Table", grid.id(), grid.caption(), grid.place());
    if (!grid.columns().isEmpty()) {
      blocks.add(() -> Tables.declared(grid, caption.get(), this::words));
      return;
    }
    Node body = parse(grid.body().replaceAll("(?m)^[ \t]+", ""));
    if (!(body.getFirstChild() instanceof TableBlock piped)) {
      throw new TemplateProblem(
          grid.place()
              + ": This table has no columns. Give it <@column> tags, of=, or a pipe table.");
    }
    gatherPictures(piped);
    blocks.add(
        () -> Tables.piped(piped, caption.get(), () -> words(grid.note()), this::words, draft));
    // Whatever else the tag holds follows the table.
    piped.unlink();
    blocks.addAll(blocks(body, 1));
  }

  private Supplier<Caption> caption(
      String kind, String word, String id, String text, String place) {
    Numbering.Target target =
        id.isEmpty() ? new Numbering.Target("", "", "") : numbering.next(kind, word, id, place);
    return () -> new Caption(id, target.anchor(), target.label(), words(text));
  }

  private Text words(Node node) {
    return new Inlines(draft, lookups).of(node);
  }

  private Text words(String attribute) {
    return attribute.isEmpty() ? Text.EMPTY : new Inlines(draft, lookups).attribute(attribute);
  }

  private final class Lookups implements Inlines.Context {
    /** Whether a heading is being quoted, in which a footnote is not marked again. */
    private boolean quoting;

    /** A section with no number goes by its title. */
    private String name(Numbering.Target target) {
      Node title = titles.get(target.anchor());
      if (title == null || !target.label().isEmpty() || quoting) {
        return target.label().isEmpty() ? "…" : target.label();
      }
      quoting = true;
      String name = "“" + words(title).plain() + "”";
      quoting = false;
      return name;
    }

    @Override
    public Span reference(Syntax.Citation form, String key) {
      if (Syntax.isCrossReference(key)) {
        Numbering.Target target = numbering.find(key);
        return new Span(name(target), Set.of(), "#" + target.anchor(), null);
      }
      Work work = bibliography.cite(key);
      String words =
          switch (form) {
            case IN_TEXT -> work.authors() + " (" + work.year() + ")";
            case OPEN -> work.authors() + " (" + work.year();
            case IN_BRACKETS -> work.authors() + " " + work.year();
            case YEAR -> work.year();
          };
      return new Span(words, Set.of(), "#" + Bibliography.anchor(key), null);
    }

    @Override
    public Span footnote(String name) {
      return quoting ? Span.of("") : definitions.footnote(name);
    }

    @Override
    public Optional<String> address(RefNode link) {
      return definitions.address(link);
    }

    @Override
    public Optional<String> anchor(String label) {
      return numbering.known(label).map(Numbering.Target::anchor);
    }

    @Override
    public Optional<Span> picture(Node image) {
      return Optional.ofNullable(pictureLabels.get(image));
    }
  }
}
