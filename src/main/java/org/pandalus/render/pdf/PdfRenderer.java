package org.pandalus.render.pdf;

import com.lowagie.text.pdf.PdfWriter;
import java.io.ByteArrayOutputStream;
import java.util.List;
import org.pandalus.document.Document;

/** Writes a document as PDF. */
public final class PdfRenderer {
  private PdfRenderer() {}

  public static byte[] render(Document document, List<Attachment> attachments) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (com.lowagie.text.Document pdf = new com.lowagie.text.Document()) {
      PdfWriter.getInstance(pdf, bytes);
      pdf.open();
      pdf.add(new com.lowagie.text.Paragraph(document.about().title() + "\n" + document.text()));
    }
    return bytes.toByteArray();
  }
}
