package org.pandalus.document;

import org.pandalus.result.About;

/** A finished document. It never changes, so several renderers may read it at once. */
public record Document(About about, String text) {}
