package org.geonest.core.geometry;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;

/**
 * Cuts a ring into few convex rings: triangles, joined while they stay convex (Hertel-Mehlhorn).
 */
public final class ConvexSplitter {
  private final Ring ring;

  /** The vertex cycle of the convex cell on the left of each directed edge. */
  private final Map<Long, int[]> cellOnLeft = new LinkedHashMap<>();

  private ConvexSplitter(Ring ring) {
    this.ring = ring;
  }

  /** Returns convex rings that together cover the given ring. */
  public static List<Ring> split(Ring ring) {
    if (ring.isConvex()) {
      return List.of(ring);
    }
    // Rounding can close a hairline slit, and such a ring cannot be triangulated.
    boolean simple = ring.toPolygon().getExteriorRing().isSimple();
    return simple ? new ConvexSplitter(ring).cells() : List.of(OutwardSimplifier.hullOf(ring));
  }

  /** Returns convex rings that cover a valid area, which is cut open through each of its holes. */
  public static List<Ring> split(Geometry area, double touch) {
    List<Ring> cells = new ArrayList<>();
    for (int i = 0; i < area.getNumGeometries(); i++) {
      if (area.getGeometryN(i) instanceof Polygon polygon && !polygon.isEmpty()) {
        cells.addAll(
            polygon.getNumInteriorRing() == 0
                ? split(Corners.of(Ring.shellOf(polygon), touch / 8).ring())
                : splitThroughHole(polygon, touch));
      }
    }
    return cells;
  }

  private static List<Ring> splitThroughHole(Polygon polygon, double touch) {
    Envelope box = polygon.getEnvelopeInternal();
    Envelope hole = polygon.getInteriorRingN(0).getEnvelopeInternal();
    double x = (hole.getMinX() + hole.getMaxX()) / 2;
    double far = box.getDiameter();
    List<Ring> cells = new ArrayList<>();
    for (double side : new double[] {x - far, x + far}) {
      Geometry half =
          polygon
              .getFactory()
              .toGeometry(new Envelope(x, side, box.getMinY() - far, box.getMaxY() + far));
      cells.addAll(split(OverlayNGRobust.overlay(polygon, half, OverlayNG.INTERSECTION), touch));
    }
    return cells;
  }

  private List<Ring> cells() {
    triangulate();
    for (int[] diagonal : diagonalsLongestFirst()) {
      joinAcross(diagonal[0], diagonal[1]);
    }
    List<Ring> cells = new ArrayList<>();
    for (int[] cell : new LinkedHashSet<>(cellOnLeft.values())) {
      cells.add(ring.through(cell, cell.length));
    }
    cells.sort(Comparator.comparingDouble(Ring::area).reversed());
    return cells;
  }

  private void triangulate() {
    Map<Coordinate, Integer> vertices = new HashMap<>();
    Polygon polygon = ring.toPolygon();
    for (int i = 0; i < ring.size(); i++) {
      vertices.put(polygon.getExteriorRing().getCoordinateN(i), i);
    }
    for (var triangle : new ConstrainedDelaunayTriangulator(polygon).getTriangles()) {
      int[] cell = new int[3];
      Arrays.setAll(cell, i -> requireNonNull(vertices.get(triangle.getCoordinate(i))));
      // In the order of the ring, a triangle of its vertices runs counter-clockwise.
      Arrays.sort(cell);
      register(cell);
    }
  }

  private List<int[]> diagonalsLongestFirst() {
    List<int[]> diagonals = new ArrayList<>();
    for (long edge : cellOnLeft.keySet()) {
      int from = (int) (edge / ring.size());
      int to = (int) (edge % ring.size());
      if (from < to && cellOnLeft.containsKey(key(to, from))) {
        diagonals.add(new int[] {from, to});
      }
    }
    diagonals.sort(
        Comparator.comparingDouble(
            d -> -ring.distanceToChord(d[0], d[0], ring.x(d[1]), ring.y(d[1]))));
    return diagonals;
  }

  private void joinAcross(int from, int to) {
    int[] left = requireNonNull(cellOnLeft.get(key(from, to)));
    int[] right = requireNonNull(cellOnLeft.get(key(to, from)));
    int[] joined =
        IntStream.concat(IntStream.of(left), IntStream.of(right)).distinct().sorted().toArray();
    if (ring.through(joined, joined.length).isConvex()) {
      cellOnLeft.remove(key(from, to));
      cellOnLeft.remove(key(to, from));
      register(joined);
    }
  }

  private void register(int[] cell) {
    for (int i = 0; i < cell.length; i++) {
      cellOnLeft.put(key(cell[i], cell[(i + 1) % cell.length]), cell);
    }
  }

  private long key(int from, int to) {
    return (long) from * ring.size() + to;
  }
}
