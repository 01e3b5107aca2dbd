package org.geonest.layers;

import java.util.List;
import java.util.Optional;
import org.geonest.layers.ground.Ground;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;

/** What a source's unit and CRS mean for a job. */
final class SourceUnits {
  private SourceUnits() {}

  /** Returns the unit in which a source is nested. Degrees are measured in metres on the ground. */
  static Optional<MapUnit> lengthUnitOf(PartSource source) {
    return source.unit().map(unit -> unit.equals(MapUnit.DEGREE) ? MapUnit.METRE : unit);
  }

  /** A source that was given another unit than its CRS has is no map. */
  static Ground groundOf(PartSource source) {
    CoordinateReferenceSystem crs = crsOf(source);
    Optional<MapUnit> stated = CrsUnits.unitOf(crs);
    if (source.unit().equals(Optional.of(MapUnit.DEGREE))) {
      return Ground.ofDegrees(stated.equals(source.unit()) ? crs : null);
    }
    return crs != null && stated.isPresent() && stated.equals(source.unit())
        ? Ground.ofMap(crs, stated.get().in(MapUnit.METRE))
        : Ground.NONE;
  }

  /** Returns the factor from a source's unit of length to the job's, and warns if it has none. */
  static double scaleOf(PartSource source, Optional<MapUnit> jobUnit, List<String> warnings) {
    if (source.unit().isEmpty()) {
      jobUnit.ifPresent(
          unit -> warnings.add(source.name() + ": no unit is stated; taking it to be " + unit));
      return 1;
    }
    MapUnit wanted = jobUnit.orElseThrow();
    return wanted.equals(source.unit().get()) ? 1 : lengthUnitOf(source).orElseThrow().in(wanted);
  }

  /** Returns whether coordinates mean the same in both. */
  static boolean shareAMap(PartSource a, PartSource b) {
    return a.unit().equals(b.unit())
        && (crsOf(a) == crsOf(b) || CRS.equalsIgnoreMetadata(crsOf(a), crsOf(b)));
  }

  private static @Nullable CoordinateReferenceSystem crsOf(PartSource source) {
    return source.features().getSchema().getCoordinateReferenceSystem();
  }
}
