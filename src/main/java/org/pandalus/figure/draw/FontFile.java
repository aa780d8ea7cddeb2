package org.pandalus.figure.draw;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The glyph numbers, advances and kerning of a TrueType file, after the OpenType specification. */
final class FontFile {
  private static final int WINDOWS_UNICODE = 0x00030001;
  private static final int FIRST_PRIVATE = 0xE000;
  private static final int LAST_PRIVATE = 0xF8FF;
  private static final int ASCII = 128;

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
    kerning = new Kerning(data, table("GPOS"));
    int cmap = table("cmap");
    for (int i = 0; i < data.getChar(cmap + 2); i++) {
      if (data.getInt(cmap + 4 + 8 * i) == WINDOWS_UNICODE) {
        readSegments(cmap + data.getInt(cmap + 8 + 8 * i));
      }
    }
    Arrays.fill(glyphs, FIRST_PRIVATE, LAST_PRIVATE + 1, (char) 0);
  }

  private int table(String tag) {
    return Objects.requireNonNull(tables.get(tag), tag);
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
  double kerning(char left, char right) {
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
