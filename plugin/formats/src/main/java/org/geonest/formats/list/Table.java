package org.geonest.formats.list;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import org.geonest.formats.io.FormatException;

/**
 * The rows of a text file or of one worksheet, without the empty ones.
 *
 * @param sheet the worksheet's name, or empty text
 * @param byCommas whether commas part the cells, so that a point is not likely to group thousands
 */
record Table(Path file, String sheet, List<Row> rows, boolean byCommas) {
  static final int MOST_ROWS = 100_000;
  static final int MOST_COLUMNS = 1000;
  static final long MOST_BYTES = 20L << 20;

  /** What a workbook knows a cell to be. */
  enum Type {
    TEXT,
    NUMBER,
    DATE,
    ERROR,
    NO_STORED_VALUE
  }

  /** A number of a workbook is given with a point. */
  record Cell(String text, Type type) {
    static final Cell EMPTY = new Cell("", Type.TEXT);

    static Cell of(String text) {
      return new Cell(
          Normalizer.normalize(text, Normalizer.Form.NFC)
              .replaceAll("[\\p{Cc}\\p{Z}]+", " ")
              .replaceAll("[\\u200B\\uFEFF]", "")
              .strip(),
          Type.TEXT);
    }

    boolean isEmpty() {
      return text.isEmpty() && type != Type.NO_STORED_VALUE;
    }
  }

  /** Its number counts from 1. */
  record Row(int number, List<Cell> cells) {
    Cell cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    long filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
  }

  /** Adds a row unless it is empty, or throws if the list is too large. */
  void add(Row row) throws FormatException {
    if (rows.size() >= MOST_ROWS) {
      throw new FormatException(
          file, placeOf(row), "a cut list may have 100,000 rows, which is the limit");
    }
    if (row.filled() > 0) {
      rows.add(row);
    }
  }

  String placeOf(Row row) {
    return (sheet.isEmpty() ? "" : "sheet " + FormatException.quote(sheet) + ", ")
        + "row "
        + row.number;
  }

  /** Returns a column's name in a spreadsheet, such as C or AB. */
  static String letterOf(int column) {
    return (column < 26 ? "" : letterOf(column / 26 - 1)) + (char) ('A' + column % 26);
  }
}
