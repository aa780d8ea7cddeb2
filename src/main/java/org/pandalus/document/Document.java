package org.pandalus.document;

import java.util.List;
import java.util.stream.Stream;
import org.pandalus.result.About;

/**
 * A finished document. It never changes, so several renderers may read it at once.
 *
 * @param brief whether it goes without a title page and contents
 * @param warnings what could not be set, each with its place
 */
public record Document(
    About about,
    String title,
    String subtitle,
    boolean brief,
    List<Block> blocks,
    HouseStyle style,
    List<String> warnings) {
  /** What every page of a report on simulated data says. */
  public static final String SIMULATED = "Simulated data: not a real stock";

  /** The lowest level of heading that the contents list. */
  public static final int DEEPEST_IN_CONTENTS = 2;

  /** Some blocks alone, with no title page. */
  public static Document untitled(List<Block> blocks, HouseStyle style) {
    About nothing = new About("", "", List.of(), "", "", false, 0, "");
    return new Document(nothing, "", "", true, blocks, style, List.of());
  }

  /** The headings that the contents list. */
  public List<Block.Heading> contents() {
    return all(Block.Heading.class).stream()
        .filter(heading -> heading.level() <= DEEPEST_IN_CONTENTS)
        .toList();
  }

  /** The blocks of one kind, in order. */
  public <T extends Block> List<T> all(Class<T> kind) {
    return blocks.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** The tables that have a number. */
  public List<Table> numberedTables() {
    return all(Table.class).stream().filter(table -> !table.caption().id().isEmpty()).toList();
  }

  public Document warnedOf(List<String> others) {
    return new Document(about, title, subtitle, brief, blocks, style, others);
  }

  public Document with(HouseStyle other) {
    return new Document(about, title, subtitle, brief, blocks, other, warnings);
  }

  /** Every block at any depth, with those of lists, quotations and footnotes. */
  public List<Block> everyBlock() {
    return Walk.through(blocks).blocks;
  }

  /** Every span at any depth, in reading order. */
  public List<Span> everySpan() {
    return Walk.through(blocks).spans;
  }

  public List<Span.Note> footnotes() {
    return everySpan().stream().flatMap(span -> Stream.ofNullable(span.note())).toList();
  }
}
