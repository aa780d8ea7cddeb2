/** Turns other programs' input files into assessments. */
package org.pandalus.legacy;
