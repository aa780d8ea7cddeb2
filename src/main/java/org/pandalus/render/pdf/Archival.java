package org.pandalus.render.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.lowagie.text.pdf.PdfArray;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfFileSpecification;
import com.lowagie.text.pdf.PdfLiteral;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfNumber;
import com.lowagie.text.pdf.PdfStream;
import com.lowagie.text.pdf.PdfString;
import com.lowagie.text.pdf.PdfWriter;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.pandalus.document.Document;
import org.pandalus.figure.draw.Resources;
import org.pandalus.figure.draw.Svg;

/** What PDF/A-3 and PDF/UA-1 ask of the file as a whole: metadata, colour and attachments. */
final class Archival {
  private static final String PROFILE = "sRGB IEC61966-2.1";

  private Archival() {}

  static void describe(PdfWriter writer, Document document) throws IOException {
    String producer = "Pandalus " + document.about().version();
    String authors = String.join(", ", document.about().authors());
    String creator =
        authors.isEmpty()
            ? ""
            : "<dc:creator><rdf:Seq><rdf:li>"
                + Svg.escape(authors)
                + "</rdf:li></rdf:Seq></dc:creator>";
    writer.setXmpMetadata(
        String.format(
                Locale.ROOT,
                Resources.text(Archival.class, "metadata.xmp"),
                Svg.escape(document.title()),
                creator,
                Svg.escape(producer))
            .getBytes(UTF_8));
    PdfDictionary info = writer.getInfo();
    info.remove(PdfName.MODDATE);
    info.put(PdfName.PRODUCER, Painter.string(producer));
    info.put(PdfName.TITLE, Painter.string(document.title()));
    writer.getExtraCatalog().put(PdfName.LANG, new PdfString("en"));
    writer.setViewerPreferences(PdfWriter.PageModeUseOutlines | PdfWriter.DisplayDocTitle);

    PdfStream profile = new PdfStream(Resources.bytes(Archival.class, "sRGB.icc"));
    profile.put(PdfName.N, new PdfNumber(3));
    profile.flateCompress();
    PdfDictionary intent = new PdfDictionary(PdfName.OUTPUTINTENT);
    intent.put(PdfName.S, PdfName.GTS_PDFA1);
    intent.put(PdfName.OUTPUTCONDITIONIDENTIFIER, new PdfString(PROFILE));
    intent.put(PdfName.DESTOUTPUTPROFILE, writer.addToBody(profile).getIndirectReference());
    writer.getExtraCatalog().put(PdfName.OUTPUTINTENTS, new PdfArray(intent));
  }

  static void attach(PdfWriter writer, List<Attachment> attachments) throws IOException {
    PdfArray associated = new PdfArray();
    for (Attachment attachment : attachments) {
      // Readers refuse to save an attachment whose name holds a folder.
      String name = attachment.name().replace('/', '-');
      PdfFileSpecification file =
          PdfFileSpecification.fileEmbedded(
              writer,
              null,
              name,
              attachment.bytes(),
              attachment.mimeType(),
              null,
              PdfStream.BEST_SPEED);
      file.put(PdfName.UF, Painter.string(name));
      file.put(new PdfName("AFRelationship"), new PdfName("Data"));
      writer.addFileAttachment(attachment.description(), file);
      associated.add(file.getReference());
    }
    if (!associated.isEmpty()) {
      writer.getExtraCatalog().put(new PdfName("AF"), associated);
    }
  }

  /** Identifies the file by what has been written of it, in place of the clock. */
  static void identify(PdfWriter writer, byte[] content) {
    String id = "<" + UUID.nameUUIDFromBytes(content).toString().replace("-", "") + ">";
    writer.getInfo().put(PdfName.FILEID, new PdfLiteral("[" + id + id + "]"));
  }
}
