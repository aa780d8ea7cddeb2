/** Gathers columns from tables and runs into one yearly table for a later run. */
package org.pandalus.model.combine;
