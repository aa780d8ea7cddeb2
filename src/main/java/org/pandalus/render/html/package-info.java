/** A document as one self-contained HTML file. */
package org.pandalus.render.html;
