/** The operating model behind {@code inputs/simulated-shrimp}. It shares no code with any model. */
package org.pandalus.simulation;
