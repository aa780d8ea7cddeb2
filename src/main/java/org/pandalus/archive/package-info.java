/** Snapshots: writing one, checking and rebuilding it, and starting the next year's folder. */
package org.pandalus.archive;
