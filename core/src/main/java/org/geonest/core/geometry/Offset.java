package org.geonest.core.geometry;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * Grows and shrinks shapes by no less than a distance. A round join would be drawn with chords,
 * which cut the corner, so corners are mitred, or bevelled outside the circle.
 */
public final class Offset {
  /**
   * Corners of up to 45 degrees keep one vertex; sharper ones are cut off at this many distances.
   */
  private static final double BLUNT = 1.083;

  /** Keeps the tip of all corners wider than ten degrees, so that mating edges stay as long. */
  private static final double SHARP = 12;

  /** JTS's buffer takes short cuts on tiny edges. If one falls short, the next try goes further. */
  private static final List<Double> EXCESSES = List.of(1.0, 1.001, 1.02, 1.2, 2.0);

  /**
   * The offsets of a traced outline's tiny, jittering edges cross each other by the million, so an
   * outline with more vertices than this is made coarser first.
   */
  private static final int DENSE = 1000;

  private Offset() {}

  /** Returns a ring round the given one, close to the true offset. */
  public static Ring blunt(Ring ring, double distance, double touch) {
    return around(ring, distance, BLUNT, touch);
  }

  /** Returns a ring round the given one with the same corners. */
  public static Ring mitred(Ring ring, double distance, double touch) {
    return around(ring, distance, SHARP, touch);
  }

  private static Ring around(Ring ring, double distance, double mitreLimit, double touch) {
    Polygon shape =
        (ring.size() > DENSE
                ? OutwardSimplifier.simplify(ring, touch / 4, DENSE / 2, DENSE / 2)
                : ring)
            .toPolygon();
    for (double excess : EXCESSES) {
      if (buffer(shape, distance * excess, mitreLimit) instanceof Polygon grown
          && !grown.isEmpty()) {
        Ring shell = Corners.of(Ring.shellOf(grown), touch / 4).ring();
        if (keepsClear(shell.toPolygon(), shape, distance - touch / 2)) {
          return shell;
        }
      }
    }
    Envelope box = shape.getEnvelopeInternal();
    box.expandBy(distance);
    return Ring.shellOf((Polygon) shape.getFactory().toGeometry(box));
  }

  /** Returns what is left of a region at least so far from its boundary. It may be empty. */
  public static Geometry within(Geometry region, double distance, double touch) {
    if (distance <= touch / 2) {
      return region;
    }
    Geometry coarse = region;
    double strayed = 0;
    for (double step = distance / 256; isDense(coarse) && step <= distance; step *= 2) {
      coarse = DouglasPeuckerSimplifier.simplify(region, step);
      strayed = step;
    }
    for (double excess : EXCESSES) {
      Geometry shrunk = buffer(coarse, -distance * excess - strayed, BLUNT);
      if (shrunk.isEmpty() || keepsClear(region, shrunk, distance - touch / 2)) {
        return shrunk;
      }
    }
    return region.getFactory().createPolygon();
  }

  private static boolean isDense(Geometry region) {
    Geometry rings = region.getBoundary();
    return IntStream.range(0, rings.getNumGeometries())
        .anyMatch(i -> rings.getGeometryN(i).getNumPoints() > DENSE);
  }

  private static boolean keepsClear(Geometry outer, Geometry inner, double distance) {
    return distance <= 0
        || (!IndexedFacetDistance.isWithinDistance(outer, inner, distance)
            && PreparedGeometryFactory.prepare(outer).containsProperly(inner));
  }

  private static Geometry buffer(Geometry shape, double distance, double mitreLimit) {
    BufferParameters joins = new BufferParameters();
    joins.setJoinStyle(BufferParameters.JOIN_MITRE);
    joins.setMitreLimit(mitreLimit);
    joins.setSimplifyFactor(0);
    return BufferOp.bufferOp(shape, distance, joins);
  }
}
