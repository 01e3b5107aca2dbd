package org.geonest.formats.list;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.geonest.formats.io.FormatException;
import org.jspecify.annotations.Nullable;

/**
 * Reads the visible sheets of an XLSX file. A formula gives the value that was stored with it, and
 * is never evaluated.
 */
final class Workbook {
  private static final long MOST_UNPACKED_BYTES = 100L << 20;

  /** A spreadsheet holds 15 digits, and shows 0.1 + 0.2 as 0.3. */
  private static final MathContext SHOWN = new MathContext(15);

  private Workbook() {}

  static List<Table> read(Path file) throws IOException {
    checkUnpackedSize(file);
    List<Table> tables = new ArrayList<>();
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
      for (Sheet sheet :
          workbook
              .getSheets()
              .filter(it -> it.getVisibility() == SheetVisibility.VISIBLE)
              .toList()) {
        Table table = new Table(file, sheet.getName(), new ArrayList<>(), false);
        try (Stream<Row> rows = sheet.openStream()) {
          for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
            Row row = each.next();
            table.add(
                new Table.Row(
                    row.getRowNum(),
                    IntStream.range(0, Math.min(row.getCellCount(), Table.MOST_COLUMNS))
                        .mapToObj(i -> cellOf(row.getCell(i)))
                        .toList()));
          }
        }
        tables.add(table);
      }
    } catch (FormatException tooLong) {
      throw tooLong;
    } catch (IOException | RuntimeException e) {
      // The library reports a damaged file by whatever goes wrong first.
      throw new FormatException(
          file,
          "workbook",
          "it is damaged, or is not XLSX: "
              + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
    }
    return tables;
  }

  /** The sizes that an archive states may be false, so the bytes are counted. */
  private static void checkUnpackedSize(Path file) throws IOException {
    long left = MOST_UNPACKED_BYTES;
    byte[] scratch = new byte[1 << 16];
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      for (ZipEntry entry : zip.stream().toList()) {
        try (InputStream in = zip.getInputStream(entry)) {
          for (int read = 0; read >= 0 && left >= 0; read = in.read(scratch)) {
            left -= read;
          }
        }
      }
    } catch (IOException e) {
      throw new FormatException(
          file,
          "directory",
          "this is not an XLSX workbook, or it is cut off or has a password; save it as XLSX or CSV");
    }
    if (left < 0) {
      throw new FormatException(
          file, "it unpacks to over 100 MB, which is the limit for a workbook");
    }
  }

  private static Table.Cell cellOf(@Nullable Cell cell) {
    if (cell == null) {
      return Table.Cell.EMPTY;
    }
    String raw = Objects.toString(cell.getRawValue(), "");
    if (cell.getValue() instanceof BigDecimal number) {
      return new Table.Cell(
          number.round(SHOWN).stripTrailingZeros().toString(),
          isDate(cell) ? Table.Type.DATE : Table.Type.NUMBER);
    }
    if (cell.getType() == CellType.ERROR
        || raw.matches("#(REF!|VALUE!|DIV/0!|N/A|NAME\\?|NUM!|NULL!)")) {
      return new Table.Cell(raw, Table.Type.ERROR);
    }
    if (cell.getFormula() != null && raw.isEmpty() && !(cell.getValue() instanceof String)) {
      return new Table.Cell("", Table.Type.NO_STORED_VALUE);
    }
    return Table.Cell.of(Objects.toString(cell.getValue(), ""));
  }

  /** A spreadsheet turns 1/2 or 11-1/4 into a date as it is typed. */
  private static boolean isDate(Cell cell) {
    int builtIn = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    String format =
        Objects.toString(cell.getDataFormatString(), "")
            .replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.", "");
    return (builtIn >= 14 && builtIn <= 22) || format.matches("(?i).*(d{1,2}\\W|\\Wd|yy|mmm).*");
  }
}
