package org.geonest.formats.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.geonest.formats.figure.Entity;
import org.geonest.formats.figure.Trace;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** A closed outline, and the strokes that make it. */
final class Loop {
  private static final GeometryFactory JTS = new GeometryFactory();
  private static final int FEW_POINTS = 32;

  final List<Stroke> strokes;

  /** The valid area within the chords of the outline. */
  final Geometry region;

  final double area;

  /** Whether the outline encloses a good deal more or less than its direction says. */
  final boolean crossesItself;

  private final Trace trace;
  private final boolean counterClockwise;
  private @Nullable PointOnGeometryLocator locator;
  private @Nullable IndexedFacetDistance boundary;

  Loop(Trace trace, List<Stroke> strokes) {
    this.trace = trace;
    this.strokes = strokes;
    Coordinate[] points = trace.points();
    double signedArea = -Area.ofRingSigned(points);
    counterClockwise = signedArea > 0;
    // Two chords enclose nothing, though the two shallow arcs of a sliver do.
    region = valid(points.length < 4 ? trace.ringKeepingClearOf(true) : points);
    area = region.getArea();
    crossesItself = area - Math.abs(signedArea) > 0.001 * area;
  }

  /** Bridged gaps and overshooting ends leave tiny twists, which are dropped. */
  private static Geometry valid(Coordinate[] ring) {
    Polygon polygon = ring.length < 4 ? JTS.createPolygon() : JTS.createPolygon(ring);
    if (polygon.isValid()) {
      return polygon;
    }
    Geometry fixed = GeometryFixer.fix(polygon);
    List<Polygon> lobes = new ArrayList<>();
    PolygonExtracter.getPolygons(fixed, lobes);
    lobes.removeIf(lobe -> lobe.getArea() <= 1e-5 * fixed.getArea());
    return lobes.isEmpty() ? JTS.createPolygon() : JTS.buildGeometry(lobes);
  }

  /** Returns a region that contains the true outline. */
  Geometry outside() {
    return valid(trace.ringKeepingClearOf(counterClockwise));
  }

  /** Returns a region that the true outline contains. */
  Geometry inside() {
    return valid(trace.ringKeepingClearOf(!counterClockwise));
  }

  Envelope bounds() {
    return region.getEnvelopeInternal();
  }

  Entity firstEntity() {
    return strokes.get(0).entity();
  }

  boolean covers(Coordinate point) {
    if (locator == null) {
      locator =
          region.getNumPoints() <= FEW_POINTS
              ? new SimplePointInAreaLocator(region)
              : new IndexedPointInAreaLocator(region);
    }
    return locator.locate(point) != Location.EXTERIOR;
  }

  boolean passesNear(Coordinate point, double distance) {
    return bounds().distance(new Envelope(point)) <= distance
        && passesNear(JTS.createPoint(point), distance);
  }

  boolean passesNear(Geometry other, double distance) {
    if (boundary == null) {
      boundary = new IndexedFacetDistance(region);
    }
    return boundary.isWithinDistance(other, distance);
  }

  /** Returns whether the other loop is this one, drawn again. */
  boolean isDoubledBy(Loop other, Precision precision) {
    double tolerance = precision.flatness() + precision.doubled();
    return other.area > 0.99 * area
        && area - other.area <= precision.doubled() * region.getLength()
        && Stream.of(other.region.getCoordinates()).allMatch(point -> passesNear(point, tolerance));
  }
}
