package org.geonest.layers;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.geonest.core.model.Part;
import org.geonest.core.model.Rotations;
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

/** Makes parts from the features of one source, and notes what it repairs or leaves out. */
final class FeatureParts {
  private static final int MOST_REPAIRS_LISTED = 10;

  /** Squares and products of coordinates must stay finite. */
  private static final double LARGEST_COORDINATE = 1e30;

  private final PartSource source;
  private final double scale;
  private final Optional<Rotations> requested;
  private final PartIds ids;
  private final Optional<String> nameAttribute;
  private final Optional<String> quantityAttribute;
  private final List<String> repairs = new ArrayList<>();
  private final List<String> notPolygons = new ArrayList<>();

  FeatureParts(PartSource source, double scale, Optional<Rotations> requested, PartIds ids) {
    this.source = source;
    this.scale = scale;
    this.requested = requested;
    this.ids = ids;
    nameAttribute = attributeCalled("name").or(() -> attributeCalled("label"));
    quantityAttribute = attributeCalled("quantity").or(() -> attributeCalled("qty"));
  }

  private Optional<String> attributeCalled(String name) {
    return Stream.of(DataUtilities.attributeNames(source.features().getSchema()))
        .filter(name::equalsIgnoreCase)
        .findFirst();
  }

  List<Part> partsOf(SimpleFeature feature) {
    String name = text(feature, nameAttribute).orElse(feature.getID());
    try {
      List<Geometry> shapes = shapesOf(feature, name);
      List<Part> parts = new ArrayList<>();
      for (Geometry shape : shapes) {
        int id = ids.take(source.idAttribute().map(feature::getAttribute).orElse(null));
        parts.add(
            Part.builder(id, shape)
                .name(shapes.size() == 1 ? name : name + " (" + (parts.size() + 1) + ")")
                .quantity(quantityOf(feature))
                .rotations(rotationsOf(feature))
                .build());
      }
      return parts;
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          source.name() + ": feature " + name + ": " + e.getMessage(), e);
    }
  }

  private List<Geometry> shapesOf(SimpleFeature feature, String name) {
    List<Geometry> shapes = new ArrayList<>();
    if (feature.getDefaultGeometry() instanceof Geometry geometry) {
      for (Polygon polygon : polygonsOf(geometry)) {
        shapes.addAll(polygonsOf(valid(scaled(polygon), name)));
      }
    }
    if (shapes.isEmpty()) {
      notPolygons.add(name);
    }
    if (shapes.size() > 1 && source.keepTogether()) {
      return List.of(valid(shapes.get(0).getFactory().buildGeometry(shapes), name));
    }
    return shapes;
  }

  private static List<Polygon> polygonsOf(Geometry geometry) {
    List<Polygon> polygons = new ArrayList<>();
    PolygonExtracter.getPolygons(geometry, polygons);
    polygons.removeIf(Polygon::isEmpty);
    return polygons;
  }

  private Geometry scaled(Polygon polygon) {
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

  private Geometry valid(Geometry shape, String name) {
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
            name,
            error.getMessage().toLowerCase(Locale.ROOT),
            brief(at.x / scale),
            brief(at.y / scale)));
    return GeometryFixer.fix(shape);
  }

  private static String brief(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(9)).stripTrailingZeros().toPlainString();
  }

  private int quantityOf(SimpleFeature feature) {
    String text = text(feature, quantityAttribute).orElse("1");
    try {
      int quantity = Math.multiplyExact(new BigDecimal(text).intValueExact(), source.copies());
      if (quantity >= 0) {
        return quantity;
      }
      throw new ArithmeticException("negative");
    } catch (NumberFormatException | ArithmeticException e) {
      throw new IllegalArgumentException(
          "the quantity '" + text + "' is not a whole number of copies", e);
    }
  }

  private Rotations rotationsOf(SimpleFeature feature) {
    Optional<Rotations> own = text(feature, source.rotationsAttribute()).map(Rotations::parse);
    if (own.isEmpty() || requested.isEmpty()) {
      return own.or(() -> requested).orElse(Rotations.QUARTER_TURNS);
    }
    double[] both =
        own.get().degrees().stream()
            .filter(requested.get()::contains)
            .mapToDouble(a -> a)
            .toArray();
    if (both.length == 0) {
      throw new IllegalArgumentException(
          "it allows only the rotations " + own.get() + ", and none of them was asked for");
    }
    return Rotations.of(both);
  }

  private static Optional<String> text(SimpleFeature feature, Optional<String> attribute) {
    return attribute
        .map(feature::getAttribute)
        .map(value -> value.toString().strip())
        .filter(text -> !text.isEmpty());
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
