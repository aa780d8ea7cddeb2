/** Sets the common part of TeX mathematics in the document's own typeface. */
package org.pandalus.figure.math;
