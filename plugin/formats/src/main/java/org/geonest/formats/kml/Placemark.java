package org.geonest.formats.kml;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import org.geonest.formats.io.FormatException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** What has been read of one placemark. */
final class Placemark {
  private static final GeometryFactory JTS = new GeometryFactory();

  private static final Pattern AROUND_A_COMMA = Pattern.compile("(?<!\\s)\\s*+,\\s*+");

  final Map<String, @Nullable Object> values = new LinkedHashMap<>();
  private final List<Polygon> polygons = new ArrayList<>();
  private final List<LinearRing> holes = new ArrayList<>();
  private final List<LinearRing> shells = new ArrayList<>();

  /**
   * Takes the text of a {@code coordinates} element, and the names of the elements that it is in.
   *
   * @throws IllegalArgumentException with what is wrong
   */
  void addCoordinates(String text, Collection<String> within) {
    if (within.contains("polygon")) {
      CoordinateList points = pointsIn(text);
      if (!points.isEmpty()) {
        (within.contains("innerboundaryis") ? holes : shells).add(ringOf(points));
      }
    } else if (within.contains("linearring") || within.contains("linestring")) {
      // People also draw an outline as a path that ends where it began.
      CoordinateList points = pointsIn(text);
      if (points.size() > 3
          && (within.contains("linearring")
              || points.get(0).equals2D(points.get(points.size() - 1)))) {
        polygons.add(JTS.createPolygon(ringOf(points)));
      }
    }
  }

  void endPolygon() {
    if (shells.size() != 1 && !(shells.isEmpty() && holes.isEmpty())) {
      throw new IllegalArgumentException(
          "a polygon needs one outer boundary, but has " + shells.size());
    }
    shells.forEach(
        shell -> polygons.add(JTS.createPolygon(shell, holes.toArray(new LinearRing[0]))));
    shells.clear();
    holes.clear();
  }

  Geometry shape() {
    return JTS.buildGeometry(polygons);
  }

  private static LinearRing ringOf(CoordinateList points) {
    points.closeRing();
    if (points.size() < 4) {
      throw new IllegalArgumentException("a ring needs at least three points");
    }
    return JTS.createLinearRing(points.toCoordinateArray());
  }

  /** The format allows no space after a comma, but Google Earth does. Heights are left out. */
  private static CoordinateList pointsIn(String text) {
    CoordinateList points = new CoordinateList();
    StringTokenizer tuples = new StringTokenizer(AROUND_A_COMMA.matcher(text).replaceAll(","));
    while (tuples.hasMoreTokens()) {
      points.add(pointOf(tuples.nextToken()), true);
    }
    return points;
  }

  private static Coordinate pointOf(String tuple) {
    String[] numbers = tuple.split(",", -1);
    try {
      Coordinate point =
          new Coordinate(
              Double.parseDouble(numbers[0]),
              numbers.length > 1 ? Double.parseDouble(numbers[1]) : Double.NaN);
      if (numbers.length <= 3 && Math.abs(point.x) <= 360 && Math.abs(point.y) <= 90) {
        return point;
      }
      throw new NumberFormatException("out of range");
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          FormatException.quote(tuple) + " is not a longitude and a latitude, such as 9.18,48.78",
          e);
    }
  }
}
