/**
 * What is asked of a fit: its uncertainty, its diagnostics, its projections and the stock's status.
 * Each analysis only alters the data and calls the same fit, so it serves every model.
 */
package org.pandalus.analysis;
