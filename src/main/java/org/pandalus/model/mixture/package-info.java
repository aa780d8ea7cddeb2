/** Age groups from grouped lengths, by Macdonald and Pitcher's mixtures. */
package org.pandalus.model.mixture;
