package org.pandalus.document;

import java.util.List;
import org.pandalus.figure.draw.Drawing;
import org.pandalus.figure.math.Formula;

/** One part of a document, in reading order. */
public sealed interface Block
    permits Block.Heading,
        Block.Paragraph,
        Block.Items,
        Block.Aside,
        Block.Code,
        Block.Equation,
        Block.Figure,
        Block.Reference,
        Table {
  /** A heading, whose number is empty if it has none. */
  record Heading(int level, String number, String anchor, Text title) implements Block {}

  record Paragraph(Text text) implements Block {}

  /** A list, numbered from {@code start} if it is ordered. */
  record Items(boolean ordered, int start, List<List<Block>> items) implements Block {}

  /** A quotation, or a boxed caution. */
  record Aside(boolean caution, List<Block> blocks) implements Block {}

  record Code(String text) implements Block {}

  /** A formula on a line of its own, whose number and anchor are empty if it has no label. */
  record Equation(String number, String anchor, Formula formula) implements Block {}

  /** A chart, with a description for those who cannot see it. */
  record Figure(Caption caption, String description, Drawing drawing) implements Block {}

  /** An entry in the list of works cited. */
  record Reference(String anchor, Text text) implements Block {}
}
