/** Fills templates from results, and numbers and cross-references what they give as one tree. */
package org.pandalus.document;
