/** A document as Markdown with one sentence a line, so that it compares well. */
package org.pandalus.render.markdown;
