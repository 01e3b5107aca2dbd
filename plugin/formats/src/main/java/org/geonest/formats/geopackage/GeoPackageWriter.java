package org.geonest.formats.geopackage;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.geonest.formats.io.FeatureTable;
import org.geonest.formats.io.MapReference;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Writes polygon layers that share a CRS as one new GeoPackage. */
public final class GeoPackageWriter {
  private static final int UNDEFINED_CARTESIAN = -1;

  /** For a CRS with no EPSG code; far above the codes in use. */
  private static final int OWN_SRS = 100_000;

  private static final List<String> SKELETON =
      List.of(
          "PRAGMA application_id = 0x47504B47",
          "PRAGMA user_version = 10200",
          """
          CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY,
            organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT NULL,
            definition TEXT NOT NULL, description TEXT)""",
          """
          CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL,
            identifier TEXT UNIQUE, description TEXT DEFAULT '',
            last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
            min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
            srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id))""",
          """
          CREATE TABLE gpkg_geometry_columns (table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name),
            column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
            srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id),
            z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name))""",
          """
          INSERT INTO gpkg_spatial_ref_sys VALUES ('Undefined Cartesian SRS', -1, 'NONE', -1, 'undefined', NULL),
            ('Undefined geographic SRS', 0, 'NONE', 0, 'undefined', NULL)""");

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

  private final Connection database;

  private GeoPackageWriter(Connection database) {
    this.database = database;
  }

  public static void write(List<SimpleFeatureCollection> layers, Path file) throws IOException {
    try (Connection database = Sqlite.open(file, false)) {
      database.setAutoCommit(false);
      GeoPackageWriter writer = new GeoPackageWriter(database);
      for (String statement : SKELETON) {
        writer.run(statement);
      }
      writer.addReference(MapReference.WGS84);
      Optional<MapReference> reference = MapReference.of(layers.get(0).getSchema());
      int srsId =
          reference.isPresent() ? writer.addReference(reference.get()) : UNDEFINED_CARTESIAN;
      for (SimpleFeatureCollection layer : layers) {
        writer.addLayer(layer, srsId);
      }
      database.commit();
    } catch (SQLException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private int addReference(MapReference reference) throws SQLException {
    int id =
        reference.code().map(code -> Integer.parseInt(code.replace("EPSG:", ""))).orElse(OWN_SRS);
    String name = reference.wkt().replaceFirst("(?s)^[^\"]*\"([^\"]*).*", "$1");
    run(
        "INSERT OR IGNORE INTO gpkg_spatial_ref_sys VALUES (?, ?, ?, ?, ?, NULL)",
        name,
        id,
        id == OWN_SRS ? "NONE" : "EPSG",
        id,
        reference.wkt());
    return id;
  }

  private void addLayer(SimpleFeatureCollection layer, int srsId) throws SQLException {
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
    run("CREATE TABLE " + Sqlite.quoted(table) + " (" + columns + ")");
    Envelope box = layer.getBounds();
    run(
        "INSERT INTO gpkg_contents (table_name, data_type, identifier, min_x, min_y, max_x, max_y, srs_id) VALUES (?, 'features', ?, ?, ?, ?, ?, ?)",
        table,
        table,
        box.getMinX(),
        box.getMinY(),
        box.getMaxX(),
        box.getMaxY(),
        srsId);
    run(
        "INSERT INTO gpkg_geometry_columns VALUES (?, ?, ?, ?, 0, 0)",
        table,
        geometry,
        type,
        srsId);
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
      run(insert, values.toArray());
    }
  }

  private static String unusedName(String wanted, List<AttributeDescriptor> attributes) {
    return attributes.stream()
            .anyMatch(attribute -> attribute.getLocalName().equalsIgnoreCase(wanted))
        ? unusedName(wanted + "_", attributes)
        : wanted;
  }

  private void run(String sql, @Nullable Object... values) throws SQLException {
    try (PreparedStatement statement = database.prepareStatement(sql)) {
      for (int i = 0; i < values.length; i++) {
        Object value = values[i];
        statement.setObject(i + 1, value instanceof java.sql.Date day ? day.toString() : value);
      }
      statement.execute();
    }
  }
}
