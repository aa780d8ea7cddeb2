/** Total mortality from the decline of numbers with age. */
package org.pandalus.model.catchcurve;
