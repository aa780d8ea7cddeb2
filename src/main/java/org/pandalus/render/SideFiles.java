package org.pandalus.render;

import java.util.SortedMap;
import java.util.TreeMap;
import org.pandalus.document.Document;

/** Each figure and table of a document as a file of its own. */
public final class SideFiles {
  private SideFiles() {}

  /** The text of figures/ID.svg and tables/ID.csv, by name. */
  public static SortedMap<String, String> of(Document document) {
    return new TreeMap<>();
  }
}
