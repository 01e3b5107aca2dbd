package org.geonest.layers;

import java.util.Optional;
import javax.measure.Unit;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.measure.Units;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;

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
}
