/** Reads {@code assessment.yaml} and tables into checked values that remember file and line. */
package org.pandalus.input;
