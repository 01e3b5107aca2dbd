package org.geonest.formats.geopackage;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;

/** Opens SQLite files, and quotes the names in them. */
final class Sqlite {
  private Sqlite() {}

  /** Goes through the data source, since DriverManager does not see the driver in OSGi. */
  static Connection open(Path file, boolean readOnly) throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(readOnly);
    SQLiteDataSource source = new SQLiteDataSource(config);
    // As a URI, so that a question mark in the file's name is not taken for options.
    source.setUrl("jdbc:sqlite:" + file.toUri().toASCIIString());
    return source.getConnection();
  }

  static String quoted(String name) {
    return '"' + name.replace("\"", "\"\"").replace('\0', ' ') + '"';
  }
}
