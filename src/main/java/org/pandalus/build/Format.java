package org.pandalus.build;

import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.pandalus.document.Document;
import org.pandalus.render.html.HtmlRenderer;
import org.pandalus.render.markdown.MarkdownRenderer;
import org.pandalus.render.pdf.Attachment;
import org.pandalus.render.pdf.PdfRenderer;
import org.pandalus.render.word.WordRenderer;

/** The forms in which a document is written. */
public enum Format {
  PDF,
  HTML,
  MD,
  DOCX;

  /** Those that are written unless others are asked for, and that a snapshot holds. */
  public static Set<Format> usual() {
    return EnumSet.of(PDF, HTML, MD);
  }

  String fileName(String stem) {
    return stem + "." + name().toLowerCase(Locale.ROOT);
  }

  /**
   * Gives the job that writes a document. The PDF takes longest, so its pages are set here, before
   * the other formats compete with it.
   */
  Supplier<byte[]> prepare(Document document, List<Attachment> attachments) {
    return switch (this) {
      case PDF -> PdfRenderer.typeset(document, attachments);
      case DOCX -> () -> WordRenderer.render(document);
      case HTML -> () -> HtmlRenderer.render(document).getBytes(StandardCharsets.UTF_8);
      case MD -> () -> MarkdownRenderer.render(document).getBytes(StandardCharsets.UTF_8);
    };
  }
}
