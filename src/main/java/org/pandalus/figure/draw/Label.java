package org.pandalus.figure.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pandalus.result.Decimals;

/** A short line of styled text that has no face or size yet. */
public record Label(List<Part> parts) {
  public static final Label NONE = new Label(List.of());

  private static final Pattern POWER = Pattern.compile("\\d|^[-−].");
  private static final Pattern WHOLE_NUMBER = Pattern.compile("[-−]?\\d+");

  /** Where a part stands against the baseline. */
  public enum Level {
    BASE(1, 0),
    SUBSCRIPT(0.72, -0.17),
    SUPERSCRIPT(0.72, 0.36);

    private final double scale;
    private final double rise;

    Level(double scale, double rise) {
      this.scale = scale;
      this.rise = rise;
    }
  }

  /** Text in one style. */
  public record Part(String text, boolean italic, boolean bold, Level level) {
    public Part(String text, boolean italic, Level level) {
      this(text, italic, false, level);
    }

    /** Other text in this style. */
    public Part with(String other) {
      return new Part(other, italic, bold, level);
    }

    /** With no styling. A power keeps its height or gains a sign, or 10³ would be read as 103. */
    public String plain() {
      if (level != Level.SUPERSCRIPT || !POWER.matcher(text).find()) {
        return text;
      }
      return WHOLE_NUMBER.matcher(text).matches() ? Decimals.raised(text) : "^(" + text + ")";
    }

    public Piece set(Face face, double size) {
      return new Piece(text, face.styled(italic, bold), size * level.scale, size * level.rise);
    }
  }

  public static Label of(String text) {
    return text.isEmpty() ? NONE : new Label(List.of(new Part(text, false, Level.BASE)));
  }

  public boolean isEmpty() {
    return parts.isEmpty();
  }

  public String text() {
    return parts.stream().map(Part::plain).collect(Collectors.joining());
  }

  public List<Piece> set(Face face, double size) {
    return parts.stream().map(part -> part.set(face, size)).toList();
  }

  /** The label broken at spaces into lines that fit a width, where its words allow. */
  public List<List<Piece>> wrap(Face face, double size, double width) {
    List<List<Piece>> lines = new ArrayList<>();
    List<Piece> line = new ArrayList<>();
    for (Part part : parts) {
      String kept = "";
      for (String word : part.text().split("(?= )", -1)) {
        Piece longer = part.with(kept + word).set(face, size);
        if (word.startsWith(" ") && Piece.width(line) + longer.width() > width) {
          line.add(part.with(kept).set(face, size));
          lines.add(line);
          line = new ArrayList<>();
          kept = word.substring(1);
        } else {
          kept = longer.text();
        }
      }
      line.add(part.with(kept).set(face, size));
    }
    if (!line.isEmpty()) {
      lines.add(line);
    }
    return lines;
  }
}
