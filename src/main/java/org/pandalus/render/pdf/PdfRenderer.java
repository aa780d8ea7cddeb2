package org.pandalus.render.pdf;

import static java.util.Objects.requireNonNull;

import com.lowagie.text.pdf.PdfAction;
import com.lowagie.text.pdf.PdfAnnotation;
import com.lowagie.text.pdf.PdfArray;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfDestination;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfIndirectReference;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfNameTree;
import com.lowagie.text.pdf.PdfNull;
import com.lowagie.text.pdf.PdfNumber;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfOutline;
import com.lowagie.text.pdf.PdfPageLabels;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.pandalus.document.Block;
import org.pandalus.document.Document;
import org.pandalus.figure.draw.Fonts;

/** Writes a document as PDF. */
public final class PdfRenderer {
  /** Where an anchor is: a page, counted from zero, and a height above its foot. */
  private record Place(int page, float height) {}

  private final TaggedWriter writer;
  private final Painter painter;
  private final List<Page> pages;
  private final Map<String, Place> places;

  /** The tree of parents: an entry for each page, and then one for each link. */
  private final List<PdfObject> parents = new ArrayList<>();

  private PdfRenderer(TaggedWriter writer, List<Page> pages, Fonts fonts) {
    this.writer = writer;
    this.pages = pages;
    painter = new Painter(writer.getDirectContent(), fonts);
    places = places(pages);
    pages.forEach(page -> parents.add(new PdfArray()));
  }

  public static byte[] render(Document document, List<Attachment> attachments) {
    return typeset(document, attachments).get();
  }

  /** Sets the pages, and gives what writes them, which may be called once. */
  public static Supplier<byte[]> typeset(Document document, List<Attachment> attachments) {
    Tag root = new Tag("Document");
    FrontMatter front = new FrontMatter(document, root.add("Part"));
    List<Flow> flow = new ArrayList<>(document.brief() ? front.title(21) : List.of());
    flow.addAll(new Typesetter(document.style().fonts()).set(document.blocks(), root.add("Part")));
    List<Page> body = Paginator.paginate(flow);
    List<Page> pages = new ArrayList<>();
    if (document.brief()) {
      body.get(0).section = "";
    } else {
      Map<String, Place> places = places(body);
      pages.add(front.titlePage());
      pages.addAll(front.contents(anchor -> requireNonNull(places.get(anchor)).page() + 1));
    }
    int frontPages = pages.size();
    pages.addAll(body);
    for (int i = 0; i < pages.size(); i++) {
      String number =
          i >= frontPages
              ? Integer.toString(i + 1 - frontPages)
              : i == 0 ? "" : com.lowagie.text.factories.RomanNumberFactory.getString(i + 1);
      front.furnish(pages.get(i), number);
    }
    return () -> write(document, pages, frontPages, root, attachments);
  }

  private static Map<String, Place> places(List<Page> pages) {
    Map<String, Place> places = new HashMap<>();
    for (int i = 0; i < pages.size(); i++) {
      for (Item item : pages.get(i).items) {
        if (item instanceof Item.Anchor anchor) {
          places.put(
              anchor.name(), new Place(i, (float) (pages.get(i).height() - anchor.y() + 12)));
        }
      }
    }
    return places;
  }

  private static byte[] write(
      Document document, List<Page> pages, int frontPages, Tag root, List<Attachment> attachments) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (com.lowagie.text.Document pdf = new com.lowagie.text.Document(size(pages.get(0)))) {
      TaggedWriter writer = TaggedWriter.open(pdf, bytes);
      PdfRenderer renderer = new PdfRenderer(writer, pages, document.style().fonts());
      for (int i = 0; i < pages.size(); i++) {
        renderer.paint(i);
        pdf.setPageSize(size(pages.get(Math.min(i + 1, pages.size() - 1))));
        pdf.newPage();
      }
      renderer.structure(root);
      renderer.navigation(document, frontPages);
      Archival.describe(writer, document);
      Archival.attach(writer, attachments);
      writer.flush();
      Archival.identify(writer, bytes.toByteArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static com.lowagie.text.Rectangle size(Page page) {
    return new com.lowagie.text.Rectangle((float) page.width(), (float) page.height());
  }

  private void paint(int index) {
    Page page = pages.get(index);
    PdfContentByte out = writer.getDirectContent();
    PdfArray marked = (PdfArray) parents.get(index);
    writer.setTabs(PdfName.S);
    out.saveState();
    out.concatCTM(1, 0, 0, -1, 0, (float) page.height());
    for (Item item : page.items) {
      if (item instanceof Item.Print print) {
        Tag leaf = print.leaf();
        int id = marked.size();
        out.setLiteral(leaf == null ? "/Artifact BMC\n" : "/Span<</MCID " + id + ">>BDC\n");
        painter.paint(print);
        out.setLiteral("EMC\n");
        if (leaf != null) {
          marked.add(PdfNull.PDFNULL);
          bind(
              leaf, PdfName.MCR, PdfName.MCID, new PdfNumber(id), parent -> marked.set(id, parent));
        }
      } else if (item instanceof Item.Link link) {
        link(link, (float) page.height());
      }
    }
    out.restoreState();
  }

  private void bind(
      Tag leaf,
      PdfName type,
      PdfName key,
      PdfObject value,
      Consumer<PdfIndirectReference> onParent) {
    PdfDictionary target = new PdfDictionary(type);
    target.put(PdfName.PG, writer.getCurrentPage());
    target.put(key, value);
    leaf.target = target;
    leaf.onParent = onParent;
  }

  private void link(Item.Link link, float pageHeight) {
    Rectangle2D area = link.area();
    PdfAction action =
        link.address().startsWith("#")
            ? jump(link.address().substring(1))
            : new PdfAction(link.address());
    PdfAnnotation annotation =
        new PdfAnnotation(
            writer,
            (float) area.getMinX(),
            pageHeight - (float) area.getMaxY(),
            (float) area.getMaxX(),
            pageHeight - (float) area.getMinY(),
            action);
    int key = parents.size();
    parents.add(PdfNull.PDFNULL);
    annotation.put(PdfName.TYPE, PdfName.ANNOT);
    annotation.put(PdfName.CONTENTS, Painter.string(link.description()));
    annotation.put(PdfName.STRUCTPARENT, new PdfNumber(key));
    annotation.setFlags(PdfAnnotation.FLAGS_PRINT);
    bind(
        link.leaf(),
        new PdfName("OBJR"),
        new PdfName("Obj"),
        annotation.getIndirectReference(),
        parent -> parents.set(key, parent));
    writer.addAnnotation(annotation);
  }

  private PdfAction jump(String anchor) {
    Place place = requireNonNull(places.get(anchor), anchor);
    return PdfAction.gotoLocalPage(
        place.page() + 1, new PdfDestination(PdfDestination.XYZ, 0, place.height(), 0), writer);
  }

  private void structure(Tag root) throws IOException {
    PdfDictionary tree = new PdfDictionary(PdfName.STRUCTTREEROOT);
    Map<String, PdfIndirectReference> named = new TreeMap<>();
    tree.put(PdfName.K, root.write(writer, writer.tree, named));
    if (!named.isEmpty()) {
      tree.put(new PdfName("IDTree"), PdfNameTree.writeTree(named, writer));
    }
    PdfArray numbered = new PdfArray();
    for (int i = 0; i < parents.size(); i++) {
      numbered.add(new PdfNumber(i));
      numbered.add(
          i < pages.size()
              ? writer.addToBody(parents.get(i)).getIndirectReference()
              : parents.get(i));
    }
    PdfDictionary parentTree = new PdfDictionary();
    parentTree.put(PdfName.NUMS, numbered);
    tree.put(PdfName.PARENTTREE, writer.addToBody(parentTree).getIndirectReference());
    writer.addToBody(tree, writer.tree);
  }

  private void navigation(Document document, int frontPages) {
    List<PdfOutline> open = new ArrayList<>(List.of(writer.getRootOutline()));
    for (Block.Heading heading : document.all(Block.Heading.class)) {
      open.subList(Math.min(open.size(), heading.level()), open.size()).clear();
      open.add(
          new PdfOutline(
              open.get(open.size() - 1),
              jump(heading.anchor()),
              (heading.number() + " " + heading.title().plain()).strip(),
              false));
    }
    if (frontPages > 0 && frontPages < pages.size()) {
      PdfPageLabels labels = new PdfPageLabels();
      labels.addPageLabel(1, PdfPageLabels.LOWERCASE_ROMAN_NUMERALS);
      labels.addPageLabel(frontPages + 1, PdfPageLabels.DECIMAL_ARABIC_NUMERALS);
      writer.setPageLabels(labels);
    }
  }
}
