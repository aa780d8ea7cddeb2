/**
 * Runs the steps in order, in parallel where it can: from declared inputs to results, from results
 * to reports, and the refits that lead from one assessment to another.
 */
package org.pandalus.build;
