/** The template vocabulary, and FreeMarker locked down to run it for a stranger's templates. */
package org.pandalus.document.fill;
