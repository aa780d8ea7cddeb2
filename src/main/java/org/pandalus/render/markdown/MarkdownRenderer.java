package org.pandalus.render.markdown;

import org.pandalus.document.Document;

/** Writes a document as Markdown. */
public final class MarkdownRenderer {
  private MarkdownRenderer() {}

  public static String render(Document document) {
    return document.text();
  }
}
