package org.geonest.formats.geopackage;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.geonest.formats.io.FeatureTable;
import org.geonest.formats.io.FileNames;
import org.geonest.formats.io.FormatException;
import org.geonest.formats.io.MapReference;
import org.geonest.formats.io.TextFiles;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.sqlite.SQLiteErrorCode;

/**
 * Puts a result's layers into a GeoPackage, which may exist and be open in another program. It is
 * one transaction in the file itself, so the package's other content stays, and nothing changes
 * before {@link #commit}.
 */
public final class GeoPackageWriter implements Closeable {
  private static final Map<Class<?>, String> SQL_TYPES =
      Map.of(
          Integer.class,
          "MEDIUMINT",
          Long.class,
          "INTEGER",
          Double.class,
          "REAL",
          Boolean.class,
          "BOOLEAN",
          java.sql.Date.class,
          "DATE");

  private final Path file;
  private final boolean overwrite;
  private final Connection database;
  private boolean isNew;

  /**
   * Opens or creates the package. With {@code overwrite}, layers that are not ours may be replaced.
   */
  public GeoPackageWriter(Path file, boolean overwrite) throws IOException {
    this.file = file;
    this.overwrite = overwrite;
    isNew = !Files.exists(file, LinkOption.NOFOLLOW_LINKS);
    Files.createDirectories(FileNames.folderOf(file));
    try {
      database = Sqlite.open(file, false);
    } catch (SQLException e) {
      throw failure(file, e);
    }
  }

  /** Returns whether a file is missing, empty or a database, so that layers can be put into it. */
  public static boolean canAddTo(Path file) throws IOException {
    return !Files.exists(file) || "SQLite format 3".startsWith(TextFiles.start(file, 15));
  }

  /** Throws if a layer of one of these names is in the way. It changes nothing. */
  public static void check(Path file, List<String> layers) throws IOException {
    if (Files.exists(file)) {
      try (Connection database = Sqlite.open(file, false)) {
        new ResultTables(database, file, false).outdatedBy(layers);
      } catch (SQLException e) {
        throw failure(file, e);
      }
    }
  }

  /** Takes polygon layers that share a CRS. */
  public void write(List<SimpleFeatureCollection> layers) throws IOException {
    List<String> names = layers.stream().map(layer -> layer.getSchema().getTypeName()).toList();
    try {
      database.setAutoCommit(false);
      Set<String> outdated = new ResultTables(database, file, overwrite).outdatedBy(names);
      Registry registry = new Registry(database);
      for (String table : outdated) {
        registry.remove(table);
      }
      Optional<MapReference> reference = MapReference.of(layers.get(0).getSchema());
      int srsId =
          reference.isPresent() ? registry.idOf(reference.get()) : Registry.UNDEFINED_CARTESIAN;
      for (SimpleFeatureCollection layer : layers) {
        addLayer(layer, registry, srsId);
      }
    } catch (SQLException e) {
      throw failure(file, e);
    }
  }

  public void commit() throws IOException {
    try {
      // Unlike commit(), this starts no further transaction, which would wait for the lock again.
      database.setAutoCommit(true);
      isNew = false;
    } catch (SQLException e) {
      throw failure(file, e);
    }
  }

  /** Undoes all that was not committed. */
  @Override
  public void close() throws IOException {
    try {
      database.close();
    } catch (SQLException e) {
      throw failure(file, e);
    }
    if (isNew && Files.exists(file) && Files.size(file) == 0) {
      Files.delete(file);
    }
  }

  private static FormatException failure(Path file, SQLException cause) {
    return new FormatException(
        file,
        cause.getErrorCode() == SQLiteErrorCode.SQLITE_BUSY.code
            ? "another program has locked it; finish editing there, and run again"
            : "it cannot be written: " + cause.getMessage());
  }

  private void addLayer(SimpleFeatureCollection layer, Registry registry, int srsId)
      throws SQLException {
    SimpleFeatureType schema = layer.getSchema();
    String table = schema.getTypeName();
    List<AttributeDescriptor> attributes = FeatureTable.attributesOf(schema);
    String geometry = unusedName("geom", attributes);
    String type =
        schema
            .getGeometryDescriptor()
            .getType()
            .getBinding()
            .getSimpleName()
            .toUpperCase(Locale.ROOT);
    StringBuilder columns =
        new StringBuilder(
            unusedName("fid", attributes)
                + " INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, "
                + geometry
                + " "
                + type);
    for (AttributeDescriptor attribute : attributes) {
      columns
          .append(", ")
          .append(Sqlite.quoted(attribute.getLocalName()))
          .append(' ')
          .append(SQL_TYPES.getOrDefault(attribute.getType().getBinding(), "TEXT"));
    }
    Sqlite.run(database, "CREATE TABLE " + Sqlite.quoted(table) + " (" + columns + ")");
    registry.add(table, geometry, type, layer.getBounds(), srsId);
    String insert =
        "INSERT INTO "
            + Sqlite.quoted(table)
            + " VALUES (NULL, ?"
            + ", ?".repeat(attributes.size())
            + ")";
    for (SimpleFeature feature : DataUtilities.list(layer)) {
      List<@Nullable Object> values =
          new ArrayList<>(
              List.of(GeometryBlobs.encode((Geometry) feature.getDefaultGeometry(), srsId)));
      attributes.forEach(attribute -> values.add(feature.getAttribute(attribute.getName())));
      Sqlite.run(database, insert, values.toArray());
    }
  }

  private static String unusedName(String wanted, List<AttributeDescriptor> attributes) {
    return attributes.stream()
            .anyMatch(attribute -> attribute.getLocalName().equalsIgnoreCase(wanted))
        ? unusedName(wanted + "_", attributes)
        : wanted;
  }
}
