/** Units and their conversions. */
package org.pandalus.unit;
