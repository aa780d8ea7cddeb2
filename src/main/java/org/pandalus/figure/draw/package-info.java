/**
 * Drawings and the typefaces they use. Text is measured from the bundled font files, never by the
 * platform, so that a machine without fonts gives the same bytes.
 */
package org.pandalus.figure.draw;
