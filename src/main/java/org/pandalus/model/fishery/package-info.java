/** Catch in numbers, effort and discards, from landings, port samples, logbooks and observers. */
package org.pandalus.model.fishery;
