package org.pandalus.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** Reads one sheet of an xlsx workbook into cells. */
final class Workbook {
  private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
  private static final Pattern DATE_FORMAT = Pattern.compile("(?i)yy|dd|mm|d[-/. ]m|m[-/. ]d");

  private Workbook() {}

  /** Whether the bytes are a zip archive, as every xlsx file is. */
  static boolean isOne(byte[] bytes) {
    return bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3;
  }

  /** Whether the bytes are an old .xls workbook, or one locked with a password. */
  static boolean isUnreadableOne(byte[] bytes) {
    return bytes.length > 3
        && bytes[0] == (byte) 0xd0
        && bytes[1] == (byte) 0xcf
        && bytes[2] == 0x11;
  }

  static Grid read(String file, byte[] bytes, Optional<Setting> sheetName) {
    try {
      refuseOversize(file, bytes);
      try (ReadableWorkbook book =
          new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
        Sheet sheet = sheet(file, book, sheetName);
        Grid grid = new Grid(file + "[" + sheet.getName() + "]", Grid.Kind.WORKBOOK);
        try (Stream<Row> rows = sheet.openStream()) {
          rows.forEach(row -> add(grid, row));
        }
        return grid;
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw Location.of(file)
          .problem(
              "the file is damaged, or is not an xlsx workbook", "Save it again as xlsx or CSV");
    }
  }

  /** Unpacks and counts, since the sizes that an archive states may be false. */
  private static void refuseOversize(String file, byte[] bytes) throws IOException {
    long left = Limits.WORKBOOK_UNPACKED_BYTES;
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          left -= IOUtils.skip(in, left + 1);
        }
        if (left < 0) {
          throw Location.of(file)
              .problem(
                  "the workbook unpacks past the limit of "
                      + (Limits.WORKBOOK_UNPACKED_BYTES >> 20)
                      + " MiB",
                  "Copy the sheet into a workbook of its own");
        }
      }
    }
  }

  private static Sheet sheet(String file, ReadableWorkbook book, Optional<Setting> name)
      throws IOException {
    List<Sheet> sheets = book.getSheets().toList();
    if (name.isPresent()) {
      String wanted = name.get().choice(sheets.stream().map(Sheet::getName).toList());
      return book.findSheet(wanted).orElseThrow();
    }
    List<Sheet> filled = new ArrayList<>();
    for (Sheet sheet : sheets) {
      try (Stream<Row> rows = sheet.openStream()) {
        if (rows.anyMatch(row -> row.stream().anyMatch(cell -> !text(cell).isBlank()))) {
          filled.add(sheet);
        }
      }
    }
    if (filled.size() > 1) {
      throw Location.of(file)
          .problem(
              "the workbook has several sheets: "
                  + String.join(", ", filled.stream().map(Sheet::getName).toList()),
              "Name one with 'sheet:' where the table is declared");
    }
    return filled.isEmpty() ? sheets.get(0) : filled.get(0);
  }

  private static void add(Grid grid, Row row) {
    int width = row.getCellCount();
    while (width > 0 && text(row.getCell(width - 1)).isEmpty()) {
      width--;
    }
    String[] cells = new String[width];
    BitSet stored = new BitSet();
    for (int i = 0; i < width; i++) {
      Cell cell = row.getCell(i);
      cells[i] = text(cell);
      stored.set(
          i,
          cell != null && cell.getValue() instanceof Number && !isDate(cell) && !isPercent(cell));
    }
    grid.add(row.getRowNum(), cells, stored);
  }

  /** A date or a percentage is given as the text that it shows, never as its stored number. */
  private static String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getValue() instanceof Number number) {
      if (isDate(cell)) {
        return cell.asDate().toLocalDate().toString();
      }
      return isPercent(cell)
          ? Numerals.text(100 * number.doubleValue()) + "%"
          : Numerals.text(number.doubleValue());
    }
    if (cell.getType() == CellType.FORMULA && cell.getRawValue() == null) {
      return "=" + cell.getFormula();
    }
    return cell.getType() == CellType.ERROR
        ? Objects.toString(cell.getRawValue(), "#ERROR")
        : Objects.toString(cell.getValue(), "");
  }

  private static boolean isDate(Cell cell) {
    return DATE_FORMAT.matcher(format(cell)).find();
  }

  private static boolean isPercent(Cell cell) {
    return format(cell).contains("%");
  }

  private static String format(Cell cell) {
    return FORMAT_LITERALS.matcher(Objects.toString(cell.getDataFormatString(), "")).replaceAll("");
  }
}
