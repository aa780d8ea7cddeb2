/** A document as a tagged PDF that meets PDF/UA-1 and PDF/A-3a. */
package org.pandalus.render.pdf;
