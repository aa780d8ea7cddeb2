package org.pandalus.result;

import java.util.List;

/**
 * A declared map layer, such as a coastline or survey strata, with its provenance.
 *
 * @param restricted whether it came from the {@code --data} folder
 */
public record Outline(
    String name,
    String file,
    String source,
    String sha256,
    boolean restricted,
    List<Region> regions) {

  /** A labelled area. A point lies in it when an odd number of its rings enclose the point. */
  public record Region(String label, List<Ring> rings) {}

  /** A closed line, in degrees east and north. */
  public record Ring(double[] longitudes, double[] latitudes) {}
}
