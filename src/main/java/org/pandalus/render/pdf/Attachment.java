package org.pandalus.render.pdf;

/** A file carried inside the PDF. */
public record Attachment(String name, String mimeType, String description, byte[] bytes) {}
