/** Values and series as templates see them: with their units, their origin and their arithmetic. */
package org.pandalus.document.value;
