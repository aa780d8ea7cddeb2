package org.pandalus.document.markup;

import com.vladsch.flexmark.ast.RefNode;
import com.vladsch.flexmark.ast.Reference;
import com.vladsch.flexmark.ext.footnotes.FootnoteBlock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.pandalus.document.Block;
import org.pandalus.document.Span;

/** The footnotes and the addresses that are defined in one place and used in another. */
final class Definitions {
  private record Footnote(String written, Supplier<List<Block>> blocks) {}

  private final Draft draft;
  private final Function<String, List<Block>> inline;
  private final Map<String, List<Footnote>> footnotes = new LinkedHashMap<>();
  private final Map<String, Reference> addresses = new LinkedHashMap<>();
  private final Map<String, Integer> marks = new HashMap<>();
  private final Set<String> followed = new HashSet<>();
  private int count;
  private boolean inFootnote;

  /** The function sets a footnote that is written where it is marked. */
  Definitions(Draft draft, Function<String, List<Block>> inline) {
    this.draft = draft;
    this.inline = inline;
  }

  void define(FootnoteBlock note, Supplier<List<Block>> blocks) {
    footnotes
        .computeIfAbsent(Marks.plain(note.getText().toString()), unused -> new ArrayList<>())
        .add(new Footnote(note.getChars().toString(), blocks));
  }

  void define(Reference address) {
    Reference first = addresses.putIfAbsent(label(address.getReference()), address);
    if (first != null && !first.getUrl().equals(address.getUrl())) {
      draft.warnOf(
          address.getChars().toString(),
          "An earlier link has this label, and its address is used. Give this one another.");
    }
  }

  private static String label(CharSequence written) {
    return Marks.plain(written.toString()).strip().replaceAll("\\s+", " ").toLowerCase(Locale.ROOT);
  }

  Optional<String> address(RefNode link) {
    followed.add(label(link.getReference()));
    return Optional.ofNullable(addresses.get(label(link.getReference())))
        .map(found -> found.getUrl().unescape());
  }

  /** Numbers from one again. */
  void restart() {
    count = 0;
    marks.clear();
  }

  /** The next mark. Where chapters share a name, their marks and footnotes are paired in order. */
  Span footnote(String name) {
    List<Footnote> defined = footnotes.getOrDefault(name, List.of());
    String text = draft.inlineNotes.get(name);
    String written = draft.writtenNote(name);
    if (inFootnote || (text == null && defined.isEmpty())) {
      draft.warnOf(
          written,
          inFootnote
              ? "A footnote cannot hold another, so this is printed as written. Join the two."
              : "This footnote has no text, so its mark is printed as written. Add a paragraph that"
                  + " starts with "
                  + written
                  + ":");
      return Span.of(written);
    }
    int use = marks.merge(name, 1, Integer::sum);
    if (text == null && use > defined.size()) {
      draft.admit(defined.get(defined.size() - 1).written());
    }
    inFootnote = true;
    List<Block> blocks =
        text == null
            ? defined.get(Math.min(use, defined.size()) - 1).blocks().get()
            : inline.apply(text);
    inFootnote = false;
    return Span.of(new Span.Note(++count, blocks));
  }

  void warnOfUnused() {
    footnotes.forEach(
        (name, defined) -> {
          int uses = marks.getOrDefault(name, 0);
          if (uses == 0) {
            draft.warnOf(
                "[^" + name + "]:",
                "Nothing marks this footnote, so it is left out. Write [^"
                    + name
                    + "] where it belongs.");
          } else if (defined.size() > 1 && uses != defined.size()) {
            draft.warnOf(
                "[^" + name + "]:",
                defined.size()
                    + " footnotes have this name, and their marks cannot be told apart. Give each"
                    + " its own.");
          }
        });
    addresses.forEach(
        (label, address) -> {
          if (!followed.contains(label)) {
            draft.warnOf(
                address.getChars().toString(),
                "This defines a link that nothing uses, so it is left out. To print it, write \\["
                    + " for its first bracket.");
          }
        });
  }
}
