package org.geonest.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.geonest.core.geometry.Turn;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Shapes for tests: from WKT, and seeded random ones. */
public final class Shapes {
  public static final GeometryFactory JTS = new GeometryFactory();

  private Shapes() {}

  public static Polygon wkt(String text) {
    try {
      return (Polygon) new WKTReader().read(text);
    } catch (ParseException e) {
      throw new IllegalArgumentException(e);
    }
  }

  public static Polygon box(double width, double height) {
    return (Polygon) JTS.toGeometry(new Envelope(0, width, 0, height));
  }

  public static Geometry disc(double diameter) {
    return JTS.createPoint(new Coordinate()).buffer(diameter / 2, 24);
  }

  public static Polygon polygon(List<Coordinate> points) {
    CoordinateList ring = new CoordinateList(points.toArray(new Coordinate[0]));
    ring.closeRing();
    return JTS.createPolygon(ring.toCoordinateArray());
  }

  /** Returns a spiky polygon round the origin, at most {@code size} across. */
  public static Polygon star(Random random, int vertices, double size) {
    List<Coordinate> points = new ArrayList<>();
    for (int i = 0; i < vertices; i++) {
      double angle = 2 * Math.PI * (i + 0.45 * random.nextDouble()) / vertices;
      double radius = size / 2 * random.nextDouble(0.3, 1);
      points.add(new Coordinate(radius * Math.cos(angle), radius * Math.sin(angle)));
    }
    return polygon(points);
  }

  /** Returns a connected set of grid squares, which may have holes and exact fits with its like. */
  public static Polygon polyomino(Random random, int steps, double cell) {
    Geometry shape = box(1, 1);
    int[] at = new int[2];
    for (int i = 0; i < steps; i++) {
      int axis = random.nextInt(2);
      at[axis] = Math.max(0, Math.min(3, at[axis] + (random.nextBoolean() ? 1 : -1)));
      shape = shape.union(JTS.toGeometry(new Envelope(at[0], at[0] + 1, at[1], at[1] + 1)));
    }
    return (Polygon) AffineTransformation.scaleInstance(cell, cell).transform(shape);
  }

  /** Returns a sheet cut by slanting lines into so many pieces. */
  public static List<Polygon> jigsaw(Random random, double width, double height, int count) {
    List<Polygon> pieces = new ArrayList<>(List.of(box(width, height)));
    while (pieces.size() < count) {
      pieces.sort(Comparator.comparingDouble(Polygon::getArea));
      Polygon largest = pieces.remove(pieces.size() - 1);
      Coordinate centre = largest.getCentroid().getCoordinate();
      double reach = 2 * (width + height);
      Geometry side =
          AffineTransformation.translationInstance(-reach, 0)
              .rotate(random.nextDouble(Math.PI))
              .translate(centre.x, centre.y)
              .transform(box(2 * reach, reach));
      pieces.add((Polygon) largest.intersection(side));
      pieces.add((Polygon) largest.difference(side));
    }
    return pieces;
  }

  /** Returns a sheet cut into so many pieces, by cuts that are level, upright, slanting or bent. */
  public static List<Polygon> bentJigsaw(Random random, double width, double height, int count) {
    List<Polygon> pieces = new ArrayList<>(List.of(box(width, height)));
    while (pieces.size() < count) {
      Polygon largest = Collections.max(pieces, Comparator.comparingDouble(Polygon::getArea));
      double size = Math.sqrt(largest.getArea());
      double far = 4 * (width + height);
      double bend = random.nextBoolean() ? 0 : random.nextDouble(-0.2, 0.2) * size;
      Polygon side =
          polygon(
              List.of(
                  new Coordinate(-far, 0),
                  new Coordinate(-size / 5, 0),
                  new Coordinate(0, bend),
                  new Coordinate(size / 4, 0),
                  new Coordinate(far, 0),
                  new Coordinate(0, far)));
      Coordinate centre = largest.getCentroid().getCoordinate();
      Turn turn = Turn.of(random.nextBoolean() ? 90 * random.nextInt(4) : random.nextDouble(360));
      Geometry knife =
          turn.then(
                  centre.x + random.nextDouble(-0.2, 0.2) * size,
                  centre.y + random.nextDouble(-0.2, 0.2) * size)
              .transform(side);
      if (largest.intersection(knife) instanceof Polygon a
          && largest.difference(knife) instanceof Polygon b
          && Math.min(a.getArea(), b.getArea()) > largest.getArea() / 10) {
        pieces.remove(largest);
        pieces.addAll(List.of(a, b));
      }
    }
    return pieces;
  }
}
