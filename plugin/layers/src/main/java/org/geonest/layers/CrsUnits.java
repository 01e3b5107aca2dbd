package org.geonest.layers;

import java.util.Locale;
import java.util.Optional;
import javax.measure.Unit;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.Projection;
import org.geotools.measure.Units;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** What a coordinate reference system says about lengths. */
final class CrsUnits {
  private CrsUnits() {}

  static Optional<MapUnit> unitOf(@Nullable CoordinateReferenceSystem crs) {
    CoordinateReferenceSystem horizontal = crs == null ? null : CRS.getHorizontalCRS(crs);
    if (horizontal == null) {
      return Optional.empty();
    }
    if (horizontal instanceof GeographicCRS) {
      return Optional.of(MapUnit.DEGREE);
    }
    Unit<?> unit = horizontal.getCoordinateSystem().getAxis(0).getUnit();
    if (!unit.isCompatible(Units.METRE)) {
      return Optional.empty();
    }
    double metres = Units.getConverterToAny(unit, Units.METRE).convert(1.0);
    return Optional.of(MapUnit.ofMillimetres(1000 * metres));
  }

  /** Returns whether this is a world Mercator, whose metres are true only at the equator. */
  static boolean isWorldMercator(@Nullable CoordinateReferenceSystem crs) {
    if (!(crs instanceof ProjectedCRS projected)) {
      return false;
    }
    Projection projection = projected.getConversionFromBase();
    String method = projection.getMethod().getName().getCode().toLowerCase(Locale.ROOT);
    return method.contains("mercator")
        && !method.contains("transverse")
        && !method.contains("oblique");
  }

  /** Returns the code of the WGS 84 UTM zone at the middle of bounds in longitude and latitude. */
  static String utmZoneAt(Envelope bounds) {
    Coordinate middle = bounds.isNull() ? new Coordinate() : bounds.centre();
    int zone = 1 + Math.floorMod((int) Math.floor((middle.x + 180) / 6), 60);
    return "EPSG:" + ((middle.y < 0 ? 32700 : 32600) + zone);
  }
}
