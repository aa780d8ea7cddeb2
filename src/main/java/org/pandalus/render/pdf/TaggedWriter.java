package org.pandalus.render.pdf;

import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfDocument;
import com.lowagie.text.pdf.PdfIndirectReference;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfWriter;
import java.io.OutputStream;

/**
 * A writer that takes a structure tree of ours. OpenPDF's own cannot mix text with links in one
 * element, nor order its content otherwise than it is painted.
 */
final class TaggedWriter extends PdfWriter {
  /** Deflate's usual 6 would take twice as long, and save under a tenth of the file. */
  private static final int COMPRESSION_LEVEL = 3;

  final PdfIndirectReference tree;

  /** A date would change the bytes from one build to the next. */
  private static final class Undated extends PdfDocument {
    @Override
    public boolean addCreationDate() {
      return false;
    }
  }

  private TaggedWriter(PdfDocument pages, com.lowagie.text.Document document, OutputStream out) {
    super(pages, out);
    document.addDocListener(pages);
    pages.addWriter(this);
    setPdfVersion(VERSION_1_7);
    setFullCompression();
    setCompressionLevel(COMPRESSION_LEVEL);
    // This gives the pages their keys in the tree of parents, counting from zero.
    setTagged();
    document.open();
    tree = getPdfIndirectReference();
  }

  static TaggedWriter open(com.lowagie.text.Document document, OutputStream out) {
    return new TaggedWriter(new Undated(), document, out);
  }

  @Override
  protected PdfDictionary getCatalog(PdfIndirectReference pages) {
    PdfDictionary catalog = super.getCatalog(pages);
    catalog.put(PdfName.STRUCTTREEROOT, tree);
    return catalog;
  }
}
