/** Writes a document out. Each format has a package below this one. */
package org.pandalus.render;
