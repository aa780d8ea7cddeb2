package org.pandalus.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pandalus.Fixtures;
import org.pandalus.Jar;
import org.pandalus.build.OutputFolder;

/** Past each stated limit, the jar refuses by name within 256 MiB of memory. */
public class LimitsIT {
  private static final String YAML =
      "data: {d: {file: d.csv}}\n"
          + "runs:\n"
          + "  a: {model: aspic, data: d, series: {index: {timing: mean}}}\n";
  private static final String TABLE = rows(12);

  @TempDir Path temp;

  /** An assessment that passes one limit. */
  public record Excess(String message, String yaml, Supplier<byte[]> table) {
    public Path writeTo(Path folder) {
      OutputFolder.write(Fixtures.write(folder, yaml), Map.of("d.csv", table.get()));
      return folder;
    }

    @Override
    public String toString() {
      return message;
    }
  }

  private static String rows(int count) {
    return IntStream.range(0, count)
        .mapToObj(row -> (1000 + row % 8000) + "," + (10 + row % 7) + "," + (20 - row % 5) + "\n")
        .collect(Collectors.joining("", "year,catch,index\n", ""));
  }

  private static Excess table(String message, Supplier<String> text) {
    return new Excess(message, YAML, () -> text.get().getBytes(UTF_8));
  }

  private static Excess settings(String message, String yaml) {
    return new Excess(message, yaml, () -> TABLE.getBytes(UTF_8));
  }

  public static Stream<Excess> excesses() {
    String bomb =
        "a0: &a0 [x, x, x, x, x, x]\n"
            + IntStream.range(1, 9)
                .mapToObj(
                    i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(6) + "]\n")
                .collect(Collectors.joining());
    return Stream.of(
        table("limit of 16 MiB", () -> "9".repeat(Limits.TABLE_BYTES + 1)),
        table("limit of 200000 rows", () -> rows(Limits.ROWS + 2)),
        table("limit of 500 columns", () -> "a,".repeat(4_000_000)),
        table("limit of 2000000 cells", () -> ("1,".repeat(400) + "\n").repeat(19_000)),
        table("limit of 500 years", () -> rows(Limits.YEARS + 1)),
        settings("from 0 to 100000", YAML.replace("data: d,", "data: d, bootstrap: 100001,")),
        settings("limit of 20 levels", YAML + "seed: " + "[".repeat(500_000)),
        settings("limit of 50 aliases", YAML + "a: &a 1\nb: [" + "*a, ".repeat(100_000) + "]"),
        settings("limit of 50000 values", YAML + bomb),
        settings("limit of 1 MiB", YAML + "#".repeat(Limits.TEXT_BYTES)),
        new Excess("unpacks past the limit of 64 MiB", YAML, LimitsIT::swollenWorkbook));
  }

  private static byte[] swollenWorkbook() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      for (int mebibytes = 0; mebibytes < 300; mebibytes++) {
        zip.write(new byte[1 << 20]);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @MethodSource("excesses")
  void refuses(Excess excess) {
    Fixtures.Outcome outcome =
        Jar.run(Jar.command(Jar.THIS_JDK, List.of("-Xmx256m"), "run", excess.writeTo(temp)));
    assertThat(outcome.out()).contains(excess.message).doesNotContain("\tat ");
    assertThat(outcome.status()).isEqualTo(2);
  }
}
