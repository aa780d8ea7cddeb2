package org.pandalus.compare;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.DeltaType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * One paragraph that differs, word by word.
 *
 * @param section the heading that it stands under
 */
public record Redline(String section, List<Redline.Piece> pieces) {
  /** Two paragraphs that share less of their words are shown as one gone and one new. */
  private static final double LEAST_SHARED = 0.4;

  /** How far ahead a paragraph's counterpart is looked for, which keeps the search linear. */
  private static final int LOOK_AHEAD = 10;

  /** What became of some words. */
  public enum Mark {
    KEPT,
    DELETED,
    INSERTED
  }

  /** Consecutive words with one mark. */
  public record Piece(Mark mark, String words) {}

  /** A paragraph of a report as plain text. */
  record Paragraph(String section, String text) {}

  Kind kind() {
    return Kind.of(!before().isEmpty(), !after().isEmpty());
  }

  String before() {
    return without(Mark.INSERTED);
  }

  String after() {
    return without(Mark.DELETED);
  }

  private String without(Mark mark) {
    return String.join(
        " ", pieces.stream().filter(piece -> piece.mark != mark).map(Piece::words).toList());
  }

  static List<Redline> between(List<Paragraph> before, List<Paragraph> after) {
    List<Redline> lines = new ArrayList<>();
    int oldAt = 0;
    int newAt = 0;
    for (AbstractDelta<String> delta : deltas(texts(before), texts(after))) {
      if (delta.getType() == DeltaType.EQUAL) {
        int oldEnd = delta.getSource().getPosition();
        int newEnd = delta.getTarget().getPosition();
        pair(before.subList(oldAt, oldEnd), after.subList(newAt, newEnd), lines);
        oldAt = oldEnd + delta.getSource().size();
        newAt = newEnd + delta.getTarget().size();
      }
    }
    pair(before.subList(oldAt, before.size()), after.subList(newAt, after.size()), lines);
    return lines;
  }

  private static void pair(List<Paragraph> gone, List<Paragraph> come, List<Redline> lines) {
    int next = 0;
    for (Paragraph now : come) {
      int match = next;
      int end = Math.min(gone.size(), next + LOOK_AHEAD);
      while (match < end && !areAlike(gone.get(match).text, now.text)) {
        match++;
      }
      if (match == end) {
        lines.add(whole(now, Mark.INSERTED));
      } else {
        gone.subList(next, match).forEach(old -> lines.add(whole(old, Mark.DELETED)));
        lines.add(new Redline(now.section, pieces(gone.get(match).text, now.text)));
        next = match + 1;
      }
    }
    gone.subList(next, gone.size()).forEach(old -> lines.add(whole(old, Mark.DELETED)));
  }

  private static Redline whole(Paragraph paragraph, Mark mark) {
    return new Redline(paragraph.section, List.of(new Piece(mark, paragraph.text)));
  }

  private static boolean areAlike(String one, String other) {
    Set<String> first = new HashSet<>(words(one));
    Set<String> second = new HashSet<>(words(other));
    return first.stream().filter(second::contains).count()
        >= LEAST_SHARED * Math.max(first.size(), second.size());
  }

  private static List<Piece> pieces(String before, String after) {
    List<Piece> pieces = new ArrayList<>();
    List<String> deleted = new ArrayList<>();
    List<String> inserted = new ArrayList<>();
    for (AbstractDelta<String> delta : deltas(words(before), words(after))) {
      if (delta.getType() == DeltaType.EQUAL) {
        flush(deleted, Mark.DELETED, pieces);
        flush(inserted, Mark.INSERTED, pieces);
        flush(new ArrayList<>(delta.getSource().getLines()), Mark.KEPT, pieces);
      } else {
        deleted.addAll(delta.getSource().getLines());
        inserted.addAll(delta.getTarget().getLines());
      }
    }
    flush(deleted, Mark.DELETED, pieces);
    flush(inserted, Mark.INSERTED, pieces);
    return pieces;
  }

  private static void flush(List<String> words, Mark mark, List<Piece> pieces) {
    if (!words.isEmpty()) {
      pieces.add(new Piece(mark, String.join(" ", words)));
      words.clear();
    }
  }

  private static List<AbstractDelta<String>> deltas(List<String> before, List<String> after) {
    return DiffUtils.diff(before, after, new MyersDiffWithLinearSpace<String>(), null, true)
        .getDeltas();
  }

  private static List<String> texts(List<Paragraph> paragraphs) {
    return paragraphs.stream().map(Paragraph::text).toList();
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }
}
