package org.pandalus.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Worksheet;

/** One declared table, read from bytes. */
final class Tables {
  private Tables() {}

  static DeclaredData declared(byte[] file, String declaration) {
    String yaml = "data:\n  t: {file: t.csv, " + declaration + "}\n";
    Problems problems = new Problems();
    DeclaredData data =
        DeclaredData.read(
            Sources.open(
                Folder.of("", Map.of(Sources.MAIN_FILE, yaml.getBytes(UTF_8), "t.csv", file)),
                Optional.empty()),
            problems);
    problems.throwIfAny();
    return data;
  }

  static Table read(byte[] file, String declaration) {
    return declared(file, declaration).tables().get("t").table();
  }

  static Table read(String text, String declaration) {
    return read(text.getBytes(UTF_8), declaration);
  }

  /** Each column as "name=a|b|c". */
  static String shown(Table table) {
    return table.columns().stream()
        .map(
            column ->
                IntStream.range(0, column.size())
                    .mapToObj(column::text)
                    .collect(Collectors.joining("|", column.name() + "=", "")))
        .collect(Collectors.joining(" "));
  }

  /** A workbook with a sheet of each name, all filled alike. */
  static byte[] workbook(Consumer<Worksheet> fill, String... sheets) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (org.dhatim.fastexcel.Workbook book =
        new org.dhatim.fastexcel.Workbook(bytes, "Test", "1.0")) {
      Stream.of(sheets).map(book::newWorksheet).forEach(fill);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
