/** Reads filled templates as Markdown, and numbers and cross-references them into a document. */
package org.pandalus.document.markup;
