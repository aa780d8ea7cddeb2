package org.pandalus.render.html;

import org.pandalus.document.Document;

/** Writes a document as HTML. */
public final class HtmlRenderer {
  private HtmlRenderer() {}

  public static String render(Document document) {
    return "<!DOCTYPE html><pre>"
        + document.text().replace("&", "&amp;").replace("<", "&lt;")
        + "</pre>";
  }
}
