/** Derivatives, optimisers, samplers and random streams. Nothing here knows about fish. */
package org.pandalus.numeric;
