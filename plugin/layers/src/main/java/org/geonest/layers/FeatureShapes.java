package org.geonest.layers;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/**
 * Reads valid polygons from the features of one source, and notes what it repairs or leaves out.
 */
final class FeatureShapes {
  private static final int MOST_REPAIRS_LISTED = 10;

  /** Squares and products of coordinates must stay finite. */
  private static final double LARGEST_COORDINATE = 1e30;

  private final PartSource source;
  private final double scale;
  private final Map<String, String> attributes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final List<String> repairs = new ArrayList<>();
  private final List<String> notPolygons = new ArrayList<>();

  FeatureShapes(PartSource source, double scale) {
    this.source = source;
    this.scale = scale;
    Stream.of(DataUtilities.attributeNames(source.features().getSchema()))
        .forEach(name -> attributes.putIfAbsent(name, name));
  }

  /** Returns the value of the first of these attributes that the source has, in any letter case. */
  Optional<String> text(SimpleFeature feature, String... names) {
    return Stream.of(names)
        .flatMap(name -> Stream.ofNullable(attributes.get(name)))
        .findFirst()
        .map(feature::getAttribute)
        .map(value -> value.toString().strip())
        .filter(text -> !text.isEmpty());
  }

  String nameOf(SimpleFeature feature) {
    return text(feature, "name", "label").orElse(feature.getID());
  }

  /** Runs a step whose failure is then said to be this feature's. */
  <T> T describing(SimpleFeature feature, Supplier<T> step) {
    try {
      return step.get();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          source.name() + ": feature " + nameOf(feature) + ": " + e.getMessage(), e);
    }
  }

  List<Polygon> polygonsOf(SimpleFeature feature) {
    List<Polygon> polygons = new ArrayList<>();
    if (feature.getDefaultGeometry() instanceof Geometry geometry) {
      for (Polygon polygon : polygonsIn(geometry)) {
        polygons.addAll(polygonsIn(valid(scaled(polygon), feature)));
      }
    }
    // A damaged file can hold one so small that its area rounds to zero.
    polygons.removeIf(polygon -> polygon.getArea() == 0);
    if (polygons.isEmpty()) {
      notPolygons.add(nameOf(feature));
    }
    return polygons;
  }

  static List<Polygon> polygonsIn(Geometry geometry) {
    List<Polygon> polygons = new ArrayList<>();
    PolygonExtracter.getPolygons(geometry, polygons);
    polygons.removeIf(Polygon::isEmpty);
    return polygons;
  }

  Geometry scaled(Geometry polygon) {
    for (Coordinate vertex : polygon.getCoordinates()) {
      if (!(Math.abs(vertex.x) + Math.abs(vertex.y) < LARGEST_COORDINATE)) {
        throw new IllegalArgumentException(
            "the vertex (" + vertex.x + ", " + vertex.y + ") is out of range");
      }
    }
    return scale == 1
        ? polygon
        : AffineTransformation.scaleInstance(scale, scale).transform(polygon);
  }

  Geometry valid(Geometry shape, SimpleFeature feature) {
    TopologyValidationError error = new IsValidOp(shape).getValidationError();
    if (error == null) {
      return shape;
    }
    Coordinate at = error.getCoordinate();
    repairs.add(
        String.format(
            Locale.ROOT,
            "%s: feature %s was repaired: %s at (%s, %s)",
            source.name(),
            nameOf(feature),
            error.getMessage().toLowerCase(Locale.ROOT),
            brief(at.x / scale),
            brief(at.y / scale)));
    return GeometryFixer.fix(shape);
  }

  static String brief(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(9)).stripTrailingZeros().toPlainString();
  }

  List<String> warnings() {
    List<String> warnings =
        new ArrayList<>(repairs.subList(0, Math.min(repairs.size(), MOST_REPAIRS_LISTED)));
    if (repairs.size() > warnings.size()) {
      warnings.add(
          source.name() + ": " + (repairs.size() - warnings.size()) + " more were repaired");
    }
    if (!notPolygons.isEmpty()) {
      warnings.add(
          source.name()
              + ": left out "
              + notPolygons.size()
              + (notPolygons.size() == 1
                  ? " feature with no polygon: "
                  : " features with no polygon, the first being ")
              + notPolygons.get(0));
    }
    return warnings;
  }
}
