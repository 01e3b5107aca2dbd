package org.geonest.layers.ground;

import java.util.function.UnaryOperator;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.GeometryEditor;

/**
 * An azimuthal equidistant projection round one place. Areas in it are true to 0.2% as far as 700
 * km out.
 *
 * @param centre in degrees
 * @param heading the bearing of the plane's x axis, in degrees from north
 * @param metres the length of the plane's unit
 * @param wraps whether the map keeps its longitudes between -180 and 180
 * @param drift what the map's projection loses on its way to degrees and back
 */
record LocalPlane(
    Graticule graticule,
    Coordinate centre,
    double heading,
    double metres,
    boolean wraps,
    Coordinate drift)
    implements Plane {
  private static final int POSITION =
      GeodesicMask.LATITUDE | GeodesicMask.LONGITUDE | GeodesicMask.LONG_UNROLL;

  @Override
  public Geometry flatten(Geometry onMap) {
    return mapped(onMap, this::flatten);
  }

  Coordinate flatten(Coordinate onMap) {
    Coordinate at = graticule.degreesOf(onMap);
    if (!(Math.abs(at.y) <= 90 + 1e-9 && Math.abs(at.x) <= 540)) {
      throw new IllegalArgumentException(
          "the vertex ("
              + onMap.x
              + ", "
              + onMap.y
              + ") is nowhere on Earth in the layer's CRS; if its numbers are lengths, save it with no CRS");
    }
    GeodesicData line =
        graticule.earth.Inverse(
            centre.y,
            centre.x,
            Math.max(-90, Math.min(90, at.y)),
            at.x,
            GeodesicMask.DISTANCE | GeodesicMask.AZIMUTH);
    double angle = Math.toRadians(heading - line.azi1);
    return new Coordinate(line.s12 / metres * Math.cos(angle), line.s12 / metres * Math.sin(angle));
  }

  /** A shape on the antimeridian stays in one piece, and so reaches a little past it. */
  @Override
  public Geometry ontoMap(Geometry flat) {
    Geometry degrees = mapped(flat, this::degreesOf);
    Envelope bounds = degrees.getEnvelopeInternal();
    double turns = wraps && !bounds.isNull() ? Math.rint(bounds.centre().x / 360) : 0;
    return mapped(
        degrees,
        at -> {
          Coordinate onMap = graticule.ontoMap(at.x - 360 * turns, at.y);
          return new Coordinate(onMap.x + drift.x, onMap.y + drift.y);
        });
  }

  private Coordinate degreesOf(Coordinate flat) {
    GeodesicData line =
        graticule.earth.Direct(
            centre.y,
            centre.x,
            heading - Math.toDegrees(Math.atan2(flat.y, flat.x)),
            metres * Math.sqrt(flat.x * flat.x + flat.y * flat.y),
            POSITION);
    return new Coordinate(line.lon2, line.lat2);
  }

  private static Geometry mapped(Geometry shape, UnaryOperator<Coordinate> map) {
    return new GeometryEditor(new GeometryFactory())
        .edit(
            shape,
            new GeometryEditor.CoordinateOperation() {
              @Override
              public Coordinate[] edit(Coordinate[] points, Geometry owner) {
                Coordinate[] moved = new Coordinate[points.length];
                for (int i = 0; i < points.length; i++) {
                  moved[i] =
                      i > 0 && points[i].equals2D(points[0])
                          ? moved[0].copy()
                          : map.apply(points[i]);
                }
                return moved;
              }
            });
  }
}
