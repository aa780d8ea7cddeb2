/** Yield and spawning potential per recruit (Thompson and Bell 1934), with sex change. */
package org.pandalus.model.perrecruit;
