package org.geonest.layers;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.geonest.layers.ground.Ground;
import org.geonest.layers.ground.Plane;
import org.geonest.layers.terms.Curves;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * Reads valid polygons from the features of one source, and notes what it repairs or leaves out.
 */
final class FeatureShapes {
  private static final int MOST_REPAIRS_LISTED = 10;

  /** Squares and products of coordinates must stay finite. */
  private static final double LARGEST_COORDINATE = 1e30;

  /** No flat shape that is wider than this keeps its area within 0.2%. */
  private static final double WIDEST_FLAT_METRES = 1_400_000;

  /** Rounding may leave halves this far apart. */
  private static final double SEAM_METRES = 0.01;

  private final PartSource source;
  private final Ground ground;
  private final double scale;
  private final double metres;
  private final Map<String, String> attributes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final List<String> repairs = new ArrayList<>();
  private final List<String> notPolygons = new ArrayList<>();
  private final List<String> vast = new ArrayList<>();

  /** A polygon, and the plane that it was laid flat in before it was scaled. */
  record Flat(Polygon polygon, Plane plane) {}

  FeatureShapes(PartSource source, Ground ground, double scale) {
    this.source = source;
    this.ground = ground;
    metres = SourceUnits.lengthUnitOf(source).map(unit -> unit.in(MapUnit.METRE)).orElse(1.0);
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

  List<Flat> polygonsOf(SimpleFeature feature) {
    return polygonsOf(
        feature, (Geometry) feature.getDefaultGeometry(), (onMap, plane) -> plane.flatten(onMap));
  }

  /** Returns polygons that lie within the feature's, however its edges are understood. */
  List<Flat> binsOf(SimpleFeature feature) {
    Geometry shape =
        Curves.of(feature)
            .<Geometry>map(Curves::within)
            .orElse((Geometry) feature.getDefaultGeometry());
    return polygonsOf(
        feature,
        shape,
        (onMap, plane) ->
            plane.isTheMap() || ground.crossesTheAntimeridian(onMap)
                ? plane.flatten(onMap)
                : LongEdges.within(onMap, plane, metres));
  }

  private List<Flat> polygonsOf(
      SimpleFeature feature,
      @Nullable Geometry shape,
      BiFunction<Geometry, Plane, Geometry> flattener) {
    List<Polygon> drawn = shape == null ? List.of() : polygonsIn(shape);
    boolean halved =
        shape != null
            && drawn.size() > 1
            && ground.isCutAtTheAntimeridian(shape)
            && !ground.planeOf(shape).isTheMap();
    Optional<Plane> shared =
        Optional.ofNullable(shape)
            .filter(whole -> halved || source.keepTogether())
            .map(ground::planeOf);
    List<Flat> polygons = new ArrayList<>();
    for (Polygon polygon : drawn) {
      requireInRange(polygon);
      Plane plane = shared.orElseGet(() -> ground.planeOf(polygon));
      Geometry flat = flattener.apply(polygon, plane);
      if (!plane.isTheMap()
          && metres * flat.getEnvelopeInternal().maxExtent() > WIDEST_FLAT_METRES) {
        vast.add(nameOf(feature));
      }
      polygonsIn(valid(scaled(flat), feature, plane))
          .forEach(piece -> polygons.add(new Flat(piece, plane)));
    }
    // A damaged file can hold one so small that its area rounds to zero.
    polygons.removeIf(flat -> flat.polygon.getArea() == 0);
    if (halved && !polygons.isEmpty()) {
      return joined(polygons);
    }
    if (polygons.isEmpty()) {
      notPolygons.add(nameOf(feature));
    }
    return polygons;
  }

  private List<Flat> joined(List<Flat> halves) {
    double seam = SEAM_METRES / metres * scale;
    Geometry both =
        new GeometryFactory().buildGeometry(halves.stream().map(Flat::polygon).toList());
    Geometry whole =
        DouglasPeuckerSimplifier.simplify(
            Remnants.mitred(Remnants.mitred(both, seam), -seam), seam / 100);
    return polygonsIn(whole).stream()
        .map(polygon -> new Flat(polygon, halves.get(0).plane))
        .toList();
  }

  static List<Polygon> polygonsIn(Geometry geometry) {
    List<Polygon> polygons = new ArrayList<>();
    PolygonExtracter.getPolygons(geometry, polygons);
    polygons.removeIf(Polygon::isEmpty);
    return polygons;
  }

  private static void requireInRange(Geometry polygon) {
    for (Coordinate vertex : polygon.getCoordinates()) {
      if (!(Math.abs(vertex.x) + Math.abs(vertex.y) < LARGEST_COORDINATE)) {
        throw new IllegalArgumentException(
            "the vertex (" + vertex.x + ", " + vertex.y + ") is out of range");
      }
    }
  }

  Geometry scaled(Geometry polygon) {
    requireInRange(polygon);
    return scale == 1
        ? polygon
        : AffineTransformation.scaleInstance(scale, scale).transform(polygon);
  }

  Geometry valid(Geometry shape, SimpleFeature feature, Plane plane) {
    TopologyValidationError error = new IsValidOp(shape).getValidationError();
    if (error == null) {
      return shape;
    }
    Coordinate at =
        plane
            .ontoMap(
                shape
                    .getFactory()
                    .createPoint(
                        new Coordinate(
                            error.getCoordinate().x / scale, error.getCoordinate().y / scale)))
            .getCoordinate();
    repairs.add(
        String.format(
            Locale.ROOT,
            "%s: feature %s was repaired: %s at (%s, %s)",
            source.name(),
            nameOf(feature),
            error.getMessage().toLowerCase(Locale.ROOT),
            brief(at.x),
            brief(at.y)));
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
    if (!vast.isEmpty()) {
      warnings.add(
          source.name()
              + ": feature "
              + vast.get(0)
              + " is over 1,400 km across, so laid flat it is more than 0.2% off its true size");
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
