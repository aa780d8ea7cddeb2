package org.pandalus.render;

import java.util.SortedMap;
import java.util.TreeMap;
import org.pandalus.document.Block;
import org.pandalus.document.Document;
import org.pandalus.figure.draw.Drawing;
import org.pandalus.figure.draw.Svg;

/** Each figure and table of a document as a file of its own. */
public final class SideFiles {
  private SideFiles() {}

  /** The text of figures/ID.svg and tables/ID.csv, by name. */
  public static SortedMap<String, String> of(Document document) {
    SortedMap<String, String> files = new TreeMap<>();
    for (Block.Figure figure : document.all(Block.Figure.class)) {
      Drawing drawing = figure.drawing();
      String size =
          " width=\""
              + Svg.number(drawing.width())
              + "pt\" height=\""
              + Svg.number(drawing.height())
              + "pt\" style=\"background:#fff\"";
      files.put(
          name(figure),
          Svg.of(drawing, figure.caption().anchor(), figure.description(), size) + "\n");
    }
    document
        .numberedTables()
        .forEach(table -> files.put("tables/" + table.caption().id() + ".csv", table.csv()));
    return files;
  }

  public static String name(Block.Figure figure) {
    return "figures/" + figure.caption().id() + ".svg";
  }
}
