package org.pandalus.document;

import java.util.List;
import org.pandalus.result.About;

/**
 * A finished document. It never changes, so several renderers may read it at once.
 *
 * @param brief whether it goes without a title page and contents
 */
public record Document(
    About about, String title, String subtitle, boolean brief, List<Block> blocks) {
  /** What every page of a report on simulated data says. */
  public static final String SIMULATED = "Simulated data: not a real stock";

  /** The blocks of one kind, in order. */
  public <T extends Block> List<T> all(Class<T> kind) {
    return blocks.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** The tables that have a number. */
  public List<Table> numberedTables() {
    return all(Table.class).stream().filter(table -> !table.caption().id().isEmpty()).toList();
  }
}
