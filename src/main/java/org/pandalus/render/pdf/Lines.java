package org.pandalus.render.pdf;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.pandalus.document.Span;
import org.pandalus.document.Text;
import org.pandalus.figure.draw.Mark;
import org.pandalus.figure.draw.Piece;
import org.pandalus.figure.math.Formula;

/** Breaks text into lines, choosing all the breaks of a paragraph together, and sets them. */
final class Lines {
  /** The share of its width that a space in justified text may give up. */
  private static final double SHRINK = 0.22;

  /** A line whose spaces would have to grow by more than this many ems is left ragged. */
  private static final double MOST_STRETCH = 0.9;

  private static final Color INSERTED = new Color(0x0b4f8a);

  private final Type type;
  private final double measure;
  private final Tag parent;
  private final IdentityHashMap<Span, Tag> tags = new IdentityHashMap<>();

  private Lines(Type type, double measure, Tag parent) {
    this.type = type;
    this.measure = measure;
    this.parent = parent;
  }

  static List<Slab> set(Text text, Type type, double measure, Tag parent) {
    return set(Word.of(text, type), type, measure, parent);
  }

  /** One slab a line. Neither the first line nor the last is left alone on a page. */
  static List<Slab> set(List<Word> whole, Type type, double measure, Tag parent) {
    Lines lines = new Lines(type, measure, parent);
    List<Word> words = new ArrayList<>();
    whole.forEach(word -> words.addAll(word.within(measure, type.fonts())));
    int[] next = lines.breaks(words);
    List<Slab> slabs = new ArrayList<>();
    for (int from = 0; from < words.size(); from = next[from]) {
      slabs.add(
          lines.line(
              words.subList(from, next[from]),
              next[from] == words.size() || words.get(next[from] - 1).endsLine));
    }
    if (slabs.size() > 1) {
      slabs.get(0).keep = true;
      slabs.get(slabs.size() - 2).keep = true;
    }
    return slabs;
  }

  /** For a line that starts at each word, where the next starts, to least sum of squared slack. */
  private int[] breaks(List<Word> words) {
    int count = words.size();
    int[] next = new int[count];
    double[] cost = new double[count + 1];
    double shrink = type.align() == Type.Align.JUSTIFIED ? SHRINK : 0;
    for (int from = count - 1; from >= 0; from--) {
      cost[from] = Double.POSITIVE_INFINITY;
      double width = 0;
      double spaces = 0;
      for (int to = from + 1; to <= count; to++) {
        width += words.get(to - 1).width;
        double slack = measure - width - spaces;
        if (to > from + 1 && slack < -shrink * spaces - 0.01) {
          break;
        }
        boolean forced = words.get(to - 1).endsLine;
        double counted =
            (to < count && !forced) || slack < 0
                ? slack
                : Math.max(0, 0.1 * measure - width - spaces);
        double total = counted * counted * (slack < 0 ? 3 : 1) + cost[to];
        if (total <= cost[from]) {
          cost[from] = total;
          next[from] = to;
        }
        if (forced) {
          break;
        }
        spaces += words.get(to - 1).spaceWidth();
      }
    }
    return next;
  }

  private Slab line(List<Word> words, boolean last) {
    List<Word.Part> parts = new ArrayList<>();
    int gaps = 0;
    for (int i = 0; i < words.size(); i++) {
      parts.addAll(words.get(i).parts);
      Word.Part space = words.get(i).space;
      if (space != null) {
        parts.add(space);
        gaps += i < words.size() - 1 ? 1 : 0;
      }
    }
    double slack = measure - Word.width(words);
    boolean justified =
        type.align() == Type.Align.JUSTIFIED
            && gaps > 0
            && (!last || slack < 0)
            && slack / gaps < MOST_STRETCH * type.size();
    Slab slab = sized(parts);
    double x =
        type.align() == Type.Align.RIGHT
            ? slack
            : type.align() == Type.Align.CENTRE ? slack / 2 : 0;
    int from = 0;
    for (int to = 1; to <= parts.size(); to++) {
      if (to == parts.size() || !alike(parts.get(from), parts.get(to))) {
        x += run(slab, parts.subList(from, to), x, justified ? slack / gaps : 0);
        from = to;
      }
    }
    return slab;
  }

  /** An empty line, opened up where a formula needs the room. */
  private Slab sized(List<Word.Part> parts) {
    double ascent = type.leading() / 2 + 0.3 * type.size();
    double depth = type.leading() - ascent;
    for (Word.Part part : parts) {
      Formula formula = part.span().formula();
      if (formula != null && part.drawn()) {
        double scale = part.width() / formula.drawing().width();
        ascent = Math.max(ascent, (formula.drawing().height() - formula.depth() - 1) * scale);
        depth = Math.max(depth, (formula.depth() - 1) * scale);
      }
    }
    Slab slab = new Slab(ascent + depth);
    slab.baseline = ascent;
    return slab;
  }

  private static boolean alike(Word.Part one, Word.Part other) {
    Piece first = one.piece();
    Piece second = other.piece();
    return !one.drawn()
        && !other.drawn()
        && first.face() == second.face()
        && first.size() == second.size()
        && first.rise() == second.rise()
        && Objects.equals(one.span().note(), other.span().note())
        && one.span().link().equals(other.span().link())
        && one.span().styles().equals(other.span().styles());
  }

  /** Sets parts in one style, and returns their width. */
  private double run(Slab slab, List<Word.Part> parts, double x, double stretch) {
    Word.Part first = parts.get(0);
    Span span = first.span();
    Formula formula = span.formula();
    if (formula != null && first.drawn()) {
      double scale = first.width() / formula.drawing().width();
      double top = slab.baseline - (formula.drawing().height() - formula.depth()) * scale;
      slab.items.add(
          new Item.Print(
              formula.drawing().marks(),
              x,
              top,
              scale,
              0,
              parent.add("Formula").described(formula.tex()).leaf()));
      return first.width();
    }
    StringBuilder text = new StringBuilder();
    double width = 0;
    for (Word.Part part : parts) {
      text.append(part.piece().text());
      width += part.width() + (part.piece().text().equals(" ") ? stretch : 0);
    }
    if (text.isEmpty()) {
      return 0;
    }
    boolean linked = !span.link().isEmpty();
    Tag tag =
        linked
            ? tags.computeIfAbsent(span, unused -> parent.add("Link"))
            : span.note() != null ? parent.add("Reference") : parent;
    Color color =
        span.is(Span.Style.INSERTED)
            ? INSERTED
            : span.is(Span.Style.DELETED) ? Type.WARNING : linked ? Type.ACCENT : type.color();
    Piece piece =
        new Piece(
            text.toString(), first.piece().face(), first.piece().size(), first.piece().rise());
    slab.items.add(
        new Item.Print(
            List.of(new Mark.Lettering(List.of(piece), 0, 0, Mark.Anchor.START, false, color)),
            x,
            slab.baseline,
            1,
            stretch,
            tag.leaf()));
    if (linked) {
      slab.items.add(
          new Item.Link(
              new Rectangle2D.Double(x, 0, width, slab.height),
              span.address(),
              span.text(),
              tag.leaf()));
    }
    if (span.note() != null) {
      slab.items.add(new Item.Footnote(new Typesetter(type.fonts()).footnote(span.note(), parent)));
    }
    if (span.is(Span.Style.INSERTED) || span.is(Span.Style.DELETED) || span.is(Span.Style.STRUCK)) {
      double y = slab.baseline + (span.is(Span.Style.INSERTED) ? 0.16 : -0.26) * type.size();
      slab.items.add(Item.Print.rule(x, Math.min(measure, x + width), y, 0.5, color));
    }
    return width;
  }
}
