package org.geonest.layers.ground;

import java.util.Optional;
import net.sf.geographiclib.Geodesic;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.cs.CoordinateSystem;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.NoninvertibleTransformException;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.measure.Units;
import org.geotools.referencing.operation.transform.IdentityTransform;
import org.locationtech.jts.geom.Coordinate;

/**
 * Leads between a map's coordinates and degrees of longitude (x) and latitude (y) on its own
 * ellipsoid. It needs no datum shift, and so no EPSG database, which takes seconds to open.
 */
final class Graticule {
  final Geodesic earth;

  /** Whether the map's first coordinate runs north or south. */
  final boolean northFirst;

  private final MathTransform projection;
  private final MathTransform inverse;
  private final boolean latitudeFirst;
  private final double degreesPerUnit;

  private Graticule(GeographicCRS base, CoordinateSystem axes, MathTransform projection)
      throws NoninvertibleTransformException {
    Ellipsoid ellipsoid = base.getDatum().getEllipsoid();
    double metres = Units.getConverterToAny(ellipsoid.getAxisUnit(), Units.METRE).convert(1.0);
    earth =
        new Geodesic(
            metres * ellipsoid.getSemiMajorAxis(),
            1 - ellipsoid.getSemiMinorAxis() / ellipsoid.getSemiMajorAxis());
    northFirst = startsWithNorth(axes);
    this.projection = projection;
    inverse = projection.inverse();
    latitudeFirst = startsWithNorth(base.getCoordinateSystem());
    double degrees =
        Math.toDegrees(
            Units.getConverterToAny(base.getCoordinateSystem().getAxis(0).getUnit(), Units.RADIAN)
                .convert(1.0));
    // Well-known text rounds the degree.
    degreesPerUnit = Math.abs(degrees - 1) < 1e-6 ? 1 : degrees;
  }

  /** Returns nothing for a CRS that is not on the Earth, or whose projection cannot be undone. */
  static Optional<Graticule> of(CoordinateReferenceSystem crs) {
    try {
      if (crs instanceof ProjectedCRS map) {
        return Optional.of(
            new Graticule(
                map.getBaseCRS(),
                map.getCoordinateSystem(),
                map.getConversionFromBase().getMathTransform()));
      }
      return crs instanceof GeographicCRS degrees
          ? Optional.of(
              new Graticule(degrees, degrees.getCoordinateSystem(), IdentityTransform.create(2)))
          : Optional.empty();
    } catch (NoninvertibleTransformException e) {
      return Optional.empty();
    }
  }

  private static boolean startsWithNorth(CoordinateSystem axes) {
    return axes.getAxis(0).getDirection().absolute().equals(AxisDirection.NORTH)
        && axes.getAxis(1).getDirection().absolute().equals(AxisDirection.EAST);
  }

  /** Both numbers are NaN for a point that is not on the Earth. */
  Coordinate degreesOf(Coordinate onMap) {
    double[] at = through(inverse, onMap.x, onMap.y);
    return new Coordinate(
        degreesPerUnit * at[latitudeFirst ? 1 : 0], degreesPerUnit * at[latitudeFirst ? 0 : 1]);
  }

  Coordinate ontoMap(double longitude, double latitude) {
    double[] at =
        through(
            projection,
            (latitudeFirst ? latitude : longitude) / degreesPerUnit,
            (latitudeFirst ? longitude : latitude) / degreesPerUnit);
    return new Coordinate(at[0], at[1]);
  }

  private static double[] through(MathTransform transform, double x, double y) {
    double[] point = {x, y};
    try {
      transform.transform(point, 0, point, 0, 1);
      return point;
    } catch (TransformException | IllegalArgumentException offTheMap) {
      return new double[] {Double.NaN, Double.NaN};
    }
  }
}
