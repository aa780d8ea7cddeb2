/** What predators eat of the stock: consumption from stomachs, and the predation pressure index. */
package org.pandalus.model.predation;
