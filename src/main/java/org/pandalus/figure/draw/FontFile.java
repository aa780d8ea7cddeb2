package org.pandalus.figure.draw;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.Stream;

/** The glyphs, advances and kerning of a TrueType file, after the OpenType specification. */
public final class FontFile {
  private static final int WINDOWS_UNICODE = 0x00030001;
  private static final int FIRST_PRIVATE = 0xE000;
  private static final int LAST_PRIVATE = 0xF8FF;
  private static final int ASCII = 128;
  private static final int UNICODE_BASIC_PLANE = 0x00000003;

  /** The bit of fsType with which a font's licence forbids embedding. */
  private static final int RESTRICTED = 2;

  private final ByteBuffer data;
  private final Map<String, Integer> tables = new HashMap<>();
  private final char[] glyphs = new char[Character.MAX_VALUE + 1];
  private final double unitsPerEm;
  private final int advances;
  private final int advanceCount;
  private final Kerning kerning;

  /** Kerning of ASCII pairs, stored as 2 k + 1 so that zero means "not yet looked up". */
  private final int[] asciiKerning = new int[ASCII * ASCII];

  FontFile(byte[] bytes) {
    data = ByteBuffer.wrap(bytes);
    for (int i = 0; i < data.getChar(4); i++) {
      int entry = 12 + 16 * i;
      tables.put(new String(bytes, entry, 4, StandardCharsets.US_ASCII), data.getInt(entry + 8));
    }
    unitsPerEm = data.getChar(table("head") + 18);
    advances = table("hmtx");
    advanceCount = data.getChar(table("hhea") + 34);
    kerning = new Kerning(data, tables.getOrDefault("GPOS", 0));
    int cmap = table("cmap");
    for (int i = 0; i < data.getChar(cmap + 2); i++) {
      int encoding = data.getInt(cmap + 4 + 8 * i);
      if (encoding == WINDOWS_UNICODE || encoding == UNICODE_BASIC_PLANE) {
        readSegments(cmap + data.getInt(cmap + 8 + 8 * i));
      }
    }
    Arrays.fill(glyphs, FIRST_PRIVATE, LAST_PRIVATE + 1, (char) 0);
  }

  /**
   * Reads a font that a user declared.
   *
   * @throws IllegalArgumentException with the reason, if it cannot be embedded
   */
  public static FontFile of(byte[] bytes) {
    try {
      FontFile font = new FontFile(bytes);
      Stream.of("glyf", "loca", "maxp", "name").forEach(font::table);
      if (font.tables.containsKey("OS/2")
          && (font.data.getChar(font.table("OS/2") + 8) & 0xF) == RESTRICTED) {
        throw new IllegalArgumentException("its licence forbids embedding it");
      }
      if (font.tables.containsKey("fvar")) {
        throw new IllegalArgumentException("it is a variable font");
      }
      return font;
    } catch (IndexOutOfBoundsException | NoSuchElementException e) {
      throw new IllegalArgumentException("it is not a single TrueType font", e);
    }
  }

  public byte[] bytes() {
    return data.array().clone();
  }

  /** A character's outline in ems, about its origin on the baseline, with y running down. */
  Path2D outline(char c) {
    Path2D path =
        new Outlines(data, table("loca"), table("glyf"), data.getShort(table("head") + 50) != 0)
            .of(glyphs[c]);
    path.transform(AffineTransform.getScaleInstance(1 / unitsPerEm, -1 / unitsPerEm));
    return path;
  }

  private int table(String tag) {
    return Optional.ofNullable(tables.get(tag)).orElseThrow();
  }

  /** Reads a character map of format 4. */
  private void readSegments(int start) {
    int bytesPerArray = data.getChar(start + 6);
    for (int end = start + 14; end < start + 14 + bytesPerArray; end += 2) {
      int first = data.getChar(end + 2 + bytesPerArray);
      int delta = data.getChar(end + 2 + 2 * bytesPerArray);
      int rangeAt = end + 2 + 3 * bytesPerArray;
      int range = data.getChar(rangeAt);
      for (int c = first; c <= data.getChar(end) && c < Character.MAX_VALUE; c++) {
        int glyph = range == 0 ? c : data.getChar(rangeAt + range + 2 * (c - first));
        glyphs[c] = (char) (range != 0 && glyph == 0 ? 0 : glyph + delta);
      }
    }
  }

  boolean has(char c) {
    return glyphs[c] != 0;
  }

  /** In ems. */
  double advance(char c) {
    return data.getChar(advances + 4 * Math.min(glyphs[c], advanceCount - 1)) / unitsPerEm;
  }

  /** In ems. Threads may race to fill the cache, as they all write the same number. */
  public double kerning(char left, char right) {
    if (left >= ASCII || right >= ASCII) {
      return kerning.between(glyphs[left], glyphs[right]) / unitsPerEm;
    }
    int stored = asciiKerning[left * ASCII + right];
    if (stored == 0) {
      stored = 2 * kerning.between(glyphs[left], glyphs[right]) + 1;
      asciiKerning[left * ASCII + right] = stored;
    }
    return (stored >> 1) / unitsPerEm;
  }
}
