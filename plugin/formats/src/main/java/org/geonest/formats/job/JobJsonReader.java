package org.geonest.formats.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.geonest.core.model.Bin;
import org.geonest.core.model.Rotations;
import org.geonest.formats.io.FormatException;
import org.geonest.formats.io.Input;
import org.geonest.formats.io.ReadOptions;
import org.geonest.formats.json.JsonValue;
import org.geonest.layers.MapUnit;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;

/** Reads a job in the JSON of jagua-rs. A result is a job too; its solution is passed over. */
public final class JobJsonReader {
  private static final GeometryFactory JTS = new GeometryFactory();

  private JobJsonReader() {}

  public static Input read(Path file, JsonValue job, ReadOptions options) throws FormatException {
    JobLayer layer = new JobLayer(file);
    Set<Integer> ids = new HashSet<>();
    for (JsonValue item : job.get("items").items()) {
      int id = item.get("id").countOr(ids.size());
      if (!ids.add(id)) {
        throw item.get("id").error("an earlier item has the id " + id + " too");
      }
      String name = item.get("name").plain() instanceof String text ? text : null;
      int demand = item.get("demand").countOr(1);
      layer.add(
          id, name, shape(item.get("shape")), demand, rotations(item.get("allowed_orientations")));
    }
    List<String> warnings = new ArrayList<>();
    return layer.toInput(bin(file, job, warnings), unit(job.get("unit")), options, warnings);
  }

  private static Optional<MapUnit> unit(JsonValue unit) throws FormatException {
    try {
      return unit.isPresent() ? Optional.of(MapUnit.parse(unit.text())) : Optional.empty();
    } catch (IllegalArgumentException e) {
      throw unit.error(String.valueOf(e.getMessage()));
    }
  }

  private static @Nullable Rotations rotations(JsonValue list) throws FormatException {
    if (!list.isPresent()) {
      return null;
    }
    List<JsonValue> angles = list.items();
    // An empty list allows no turning, which leaves the one angle 0.
    double[] degrees = new double[Math.max(1, angles.size())];
    for (int i = 0; i < angles.size(); i++) {
      degrees[i] = angles.get(i).number();
    }
    return Rotations.of(degrees);
  }

  /** Returns the job's one plain rectangle. Other stock is no error while a bin can be given. */
  private static Optional<Bin> bin(Path file, JsonValue job, List<String> warnings)
      throws FormatException {
    List<JsonValue> bins = job.get("bins").isPresent() ? job.get("bins").items() : List.of();
    if (bins.size() == 1 && isPlainRectangle(bins.get(0))) {
      return Optional.of(rectangularBin(bins.get(0)));
    }
    if (!bins.isEmpty() || job.get("strip_height").isPresent()) {
      warnings.add(
          file
              + ": its stock is passed over, since GeoNest takes one size of rectangular bin:"
              + " no rolls, other shapes, zones or mixed sizes");
    }
    return Optional.empty();
  }

  private static boolean isPlainRectangle(JsonValue bin) throws FormatException {
    JsonValue zones = bin.get("zones");
    return (!zones.isPresent() || zones.items().isEmpty()) && shape(bin.get("shape")).isRectangle();
  }

  private static Bin rectangularBin(JsonValue bin) throws FormatException {
    Envelope bounds = shape(bin.get("shape")).getEnvelopeInternal();
    Bin.Builder builder =
        Bin.rectangle(bounds.getWidth(), bounds.getHeight())
            .corner(bounds.getMinX(), bounds.getMinY())
            .id(bin.get("id").countOr(0))
            .cost(bin.get("cost").numberOr(1));
    if (bin.get("stock").numberOr(Integer.MAX_VALUE) < Integer.MAX_VALUE) {
      builder.stock(bin.get("stock").countOr(0));
    }
    try {
      return builder.build();
    } catch (IllegalArgumentException e) {
      throw bin.error(String.valueOf(e.getMessage()));
    }
  }

  private static Geometry shape(JsonValue shape) throws FormatException {
    JsonValue data = shape.get("data");
    return switch (shape.get("type").keyword()) {
      case "rectangle" -> rectangle(data);
      case "simple_polygon" -> JTS.createPolygon(data.ring(JTS));
      case "polygon" -> polygon(data);
      case "multi_polygon" -> multiPolygon(data);
      default ->
          throw shape
              .get("type")
              .error("the type must be rectangle, simple_polygon, polygon or multi_polygon");
    };
  }

  private static Geometry rectangle(JsonValue data) throws FormatException {
    double x = data.get("x_min").numberOr(0);
    double y = data.get("y_min").numberOr(0);
    double width = data.get("width").number();
    double height = data.get("height").number();
    if (width <= 0 || height <= 0) {
      throw data.error("the width and height must be above zero");
    }
    return JTS.toGeometry(new Envelope(x, x + width, y, y + height));
  }

  private static Polygon polygon(JsonValue data) throws FormatException {
    List<LinearRing> holes = new ArrayList<>();
    if (data.get("inner").isPresent()) {
      for (JsonValue hole : data.get("inner").items()) {
        holes.add(hole.ring(JTS));
      }
    }
    return JTS.createPolygon(data.get("outer").ring(JTS), holes.toArray(new LinearRing[0]));
  }

  private static MultiPolygon multiPolygon(JsonValue data) throws FormatException {
    List<Polygon> polygons = new ArrayList<>();
    for (JsonValue polygon : data.items()) {
      polygons.add(polygon(polygon));
    }
    return JTS.createMultiPolygon(polygons.toArray(new Polygon[0]));
  }
}
