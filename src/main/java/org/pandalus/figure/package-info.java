/** A few kinds of chart, described as data and laid out as a drawing. */
package org.pandalus.figure;
