package org.pandalus.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.io.ByteOrderMark;

/** The one place where a user's bytes are read and become text. */
public final class TextFile {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final Pattern LINE_ENDS = Pattern.compile("\r\r\n|\r\n?");

  /** What other code pages, or UTF-8 mixed with a code page, look like in Windows-1252. */
  private static final Pattern NOT_WESTERN =
      Pattern.compile("[^\\x00-\\x7f]{4}|[\u00c2\u00c3][\u00a0-\u00bf]|\u00e2\u20ac");

  private static final ByteOrderMark[] MARKS = {
    ByteOrderMark.UTF_32LE,
    ByteOrderMark.UTF_32BE,
    ByteOrderMark.UTF_8,
    ByteOrderMark.UTF_16LE,
    ByteOrderMark.UTF_16BE
  };

  private TextFile() {}

  /** A file's text with line feeds alone, whatever its encoding and line ends. */
  public static String read(Path file) {
    return decode(file.toString(), bytes(file, Limits.TABLE_BYTES), Optional.empty());
  }

  /** A file's bytes, refused past a limit. */
  public static byte[] bytes(Path file, int limit) {
    Location whole = Location.of(file.toString());
    if (!Files.isRegularFile(file)) {
      throw whole.problem("there is no such file", "Check its name and folder");
    }
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) > limit) {
        throw tooLarge(file.toString(), limit);
      }
      return in.readNBytes(limit);
    } catch (IOException e) {
      throw whole.problem(
          "the file cannot be read", "Close it in other programs and check its permissions");
    }
  }

  static InputException tooLarge(String file, int limit) {
    return Location.of(file)
        .problem(
            "the file passes the limit of " + (limit >> 20) + " MiB",
            "Split it, or remove what the assessment does not use");
  }

  /**
   * Decodes by the byte-order mark, else as declared, else as UTF-16 where the zero bytes show it,
   * else as UTF-8 where that is valid, else as Windows-1252 where that gives Western text.
   */
  public static String decode(String file, byte[] bytes, Optional<Charset> declared) {
    Optional<Charset> known = marked(bytes).or(() -> declared).or(() -> wide(bytes));
    String text =
        (known.isPresent() ? strictly(bytes, known.get()) : guess(bytes))
            .map(TextFile::withoutPadding)
            .filter(decoded -> decoded.indexOf('\0') < 0)
            .orElseThrow(
                () ->
                    Location.of(file)
                        .problem(
                            "the file is not text in "
                                + known.map(Charset::name).orElse("one known encoding"),
                            "Save it as UTF-8, or for a table declare its 'encoding:'"));
    String unmarked = text.replace("\uFEFF", "");
    return unmarked.indexOf('\r') < 0 ? unmarked : LINE_ENDS.matcher(unmarked).replaceAll("\n");
  }

  /** DOS ends a file with Ctrl-Z, and some programs pad one with zeros. */
  private static String withoutPadding(String text) {
    int end = text.length();
    while (end > 0 && (text.charAt(end - 1) == 0x1a || text.charAt(end - 1) == 0)) {
      end--;
    }
    return text.substring(0, end);
  }

  private static Optional<String> guess(byte[] bytes) {
    return strictly(bytes, StandardCharsets.UTF_8)
        .or(() -> strictly(bytes, WINDOWS).filter(text -> !NOT_WESTERN.matcher(text).find()));
  }

  private static Optional<Charset> marked(byte[] bytes) {
    for (ByteOrderMark mark : MARKS) {
      byte[] start = mark.getBytes();
      if (bytes.length >= start.length
          && Arrays.equals(bytes, 0, start.length, start, 0, start.length)) {
        return Optional.of(Charset.forName(mark.getCharsetName()));
      }
    }
    return Optional.empty();
  }

  private static Optional<Charset> wide(byte[] bytes) {
    int[] zeros = new int[2];
    int seen = Math.min(bytes.length, 400);
    for (int i = 0; i < seen; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) <= seen / 4) {
      return Optional.empty();
    }
    return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
  }

  private static Optional<String> strictly(byte[] bytes, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }
}
