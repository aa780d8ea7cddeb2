/** What differs between two sets of results, two tables or two texts. */
package org.pandalus.compare;
