package org.geonest.formats.list;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.geonest.formats.io.FormatException;

/**
 * Reads CSV and TSV. The separator is the one with which a header shows, unless the file names one.
 */
final class DelimitedText {
  private static final Pattern NAMED_SEPARATOR =
      Pattern.compile("(?i)\\A\\s*\"?sep=([^\"\\r\\n])\"?[^\\r\\n]*");
  private static final List<Character> SEPARATORS =
      List.of('\t', ';', ',', '|', ':', '~', '^', ' ');

  /** The header is looked for among so many characters. */
  private static final int HEAD = 1 << 15;

  private DelimitedText() {}

  static Table read(Path file, String text) throws FormatException {
    Matcher named = NAMED_SEPARATOR.matcher(text);
    // What is left of that line keeps the rows' numbers true.
    String body = named.replaceFirst("");
    char separator =
        named.reset().find()
            ? named.group(1).charAt(0)
            : separatorOf(file, body.substring(0, Math.min(body.length(), HEAD)));
    Table table = new Table(file, "", new ArrayList<>(), separator == ',');
    parse(body, separator, table);
    return table;
  }

  private static char separatorOf(Path file, String head) {
    char best = ',';
    int most = 0;
    for (char separator : SEPARATORS) {
      Table table = new Table(file, "", new ArrayList<>(), false);
      try {
        parse(head, separator, table);
      } catch (FormatException cutOff) {
        // The rows before the fault may still hold the header.
      }
      int known = Header.known(table);
      if (known > most && (separator != ' ' || most < 2)) {
        best = separator;
        most = known;
      }
    }
    return best;
  }

  private static void parse(String text, char separator, Table table) throws FormatException {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(separator != ' ')
            .setTrailingData(true)
            .get();
    int rows = 0;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord row : parser) {
        rows++;
        table.add(
            new Table.Row(
                rows, row.stream().limit(Table.MOST_COLUMNS).map(Table.Cell::of).toList()));
      }
    } catch (FormatException tooLong) {
      throw tooLong;
    } catch (IOException | UncheckedIOException e) {
      throw new FormatException(
          table.file(),
          "row " + (rows + 1),
          "a cell begins with a quotation mark that is never closed");
    }
  }
}
