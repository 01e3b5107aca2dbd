package org.geonest.formats.geojson;

import static org.geonest.formats.json.JsonOutput.object;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.geonest.formats.io.FeatureTable;
import org.geonest.formats.io.FileNames;
import org.geonest.formats.io.MapReference;
import org.geonest.formats.io.ResultColumns;
import org.geonest.formats.io.TextFiles;
import org.geonest.formats.json.JsonOutput;
import org.geonest.formats.json.JsonValue;
import org.geonest.layers.MapUnit;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Writes a polygon layer as a GeoJSON feature collection. */
public final class GeoJsonWriter {
  private GeoJsonWriter() {}

  /** A layer with no CRS gets a local one in its unit, or readers would take it for degrees. */
  public static void write(SimpleFeatureCollection layer, Optional<MapUnit> unit, Path file)
      throws IOException {
    MapReference reference =
        MapReference.of(layer.getSchema()).orElseGet(() -> MapReference.local(unit));
    String crs =
        reference
            .code()
            .map(code -> "urn:ogc:def:crs:" + code.replace(":", "::"))
            .orElse(reference.wkt());
    JsonOutput.write(
        object(
            "type", "FeatureCollection",
            "name", FileNames.stem(file),
            "crs", object("type", "name", "properties", object("name", crs)),
            "features", DataUtilities.list(layer).stream().map(GeoJsonWriter::feature).toList()),
        file);
  }

  /** Returns whether a file is our layer of this bin or, with none given, of the outlines. */
  public static boolean wrote(Path file, OptionalInt bin) throws IOException {
    // Other programs space their JSON, or order it differently.
    if (!TextFiles.start(file, 100).startsWith("{\"type\":\"FeatureCollection\",\"name\":")) {
      return false;
    }
    JsonValue root = JsonValue.read(file);
    List<JsonValue> features = root.get("features").items();
    for (JsonValue feature : features) {
      if (!ResultColumns.areOf(bin, GeoJsonReader.properties(feature))) {
        return false;
      }
    }
    return FileNames.stem(file).equals(root.get("name").plain())
        && (bin.isEmpty() || !features.isEmpty());
  }

  private static Object feature(SimpleFeature feature) {
    Map<String, @Nullable Object> properties = new LinkedHashMap<>();
    FeatureTable.attributesOf(feature.getFeatureType())
        .forEach(
            attribute ->
                properties.put(
                    attribute.getLocalName(), feature.getAttribute(attribute.getName())));
    // The reverse of JTS's normal form is the right-hand rule that the RFC asks for.
    Geometry shape = ((Geometry) feature.getDefaultGeometry()).norm().reverse();
    List<List<Geometry>> polygons =
        IntStream.range(0, shape.getNumGeometries())
            .mapToObj(i -> rings(shape.getGeometryN(i)))
            .toList();
    Object geometry =
        object(
            "type",
            shape.getGeometryType(),
            "coordinates",
            shape instanceof Polygon ? polygons.get(0) : polygons);
    return object("type", "Feature", "properties", properties, "geometry", geometry);
  }

  private static List<Geometry> rings(Geometry polygon) {
    Geometry boundary = polygon.getBoundary();
    return IntStream.range(0, boundary.getNumGeometries())
        .mapToObj(boundary::getGeometryN)
        .toList();
  }
}
