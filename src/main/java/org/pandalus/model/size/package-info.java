/**
 * The University of Maine's size-structured model (NEFSC 2014, Appendix C1), whose equation numbers
 * the comments cite. Each process reads its own settings and lays out its own parameters; {@code
 * Dynamics} runs them through the years, and {@code Predictions} sets them against the data.
 * Numbers are in millions and lengths in millimetres.
 */
package org.pandalus.model.size;
