package org.geonest.formats.shapefile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.quadtree.Quadtree;

/**
 * Sorts a record's rings into shells and holes. The format says that holes run counter-clockwise,
 * but not every program obeys, so rings are judged by how they nest.
 */
final class ShapeRings {
  private static final GeometryFactory JTS = new GeometryFactory();

  private ShapeRings() {}

  /** A ring, and if it is a shell, the holes found in it so far. */
  private record Nested(
      LinearRing ring, IndexedPointInAreaLocator locator, boolean isHole, List<LinearRing> holes) {

    /** Rings may touch, so the first vertex that is not on the boundary decides. */
    boolean contains(LinearRing other) {
      if (!ring.getEnvelopeInternal().covers(other.getEnvelopeInternal())) {
        return false;
      }
      for (Coordinate vertex : other.getCoordinates()) {
        int location = locator.locate(vertex);
        if (location != Location.BOUNDARY) {
          return location == Location.INTERIOR;
        }
      }
      return false;
    }
  }

  static MultiPolygon assemble(List<Coordinate[]> closedRings) {
    List<LinearRing> rings =
        closedRings.stream().filter(ring -> ring.length >= 4).map(JTS::createLinearRing).toList();
    if (rings.size() == 1) {
      return JTS.createMultiPolygon(new Polygon[] {JTS.createPolygon(rings.get(0))});
    }
    double[] areas =
        rings.stream().mapToDouble(ring -> Area.ofRing(ring.getCoordinates())).toArray();
    List<Integer> largestFirst =
        IntStream.range(0, areas.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -areas[i]))
            .toList();
    var index = new Quadtree();
    Nested[] nested = new Nested[areas.length];
    for (int i : largestFirst) {
      LinearRing ring = rings.get(i);
      List<?> near = index.query(ring.getEnvelopeInternal());
      Optional<Nested> shell =
          near.stream()
              .map(Integer.class::cast)
              .filter(other -> nested[other].contains(ring))
              .min(Comparator.comparingDouble(other -> areas[other]))
              .map(other -> nested[other])
              .filter(parent -> !parent.isHole());
      shell.ifPresent(parent -> parent.holes().add(ring));
      nested[i] =
          new Nested(
              ring, new IndexedPointInAreaLocator(ring), shell.isPresent(), new ArrayList<>());
      index.insert(ring.getEnvelopeInternal(), i);
    }
    return JTS.createMultiPolygon(
        Stream.of(nested)
            .filter(ring -> !ring.isHole())
            .map(shell -> JTS.createPolygon(shell.ring(), shell.holes().toArray(new LinearRing[0])))
            .toArray(Polygon[]::new));
  }
}
