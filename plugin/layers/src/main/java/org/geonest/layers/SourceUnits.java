package org.geonest.layers;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;

/** What a source's unit and CRS mean for a job. */
final class SourceUnits {
  private SourceUnits() {}

  /** A degree east is shorter than a degree north, so parts would change shape as they turn. */
  static void refuseDegrees(PartSource source) throws IOException {
    if (source.unit().equals(Optional.of(MapUnit.DEGREE))) {
      String zone = CrsUnits.utmZoneAt(source.features().getFeatures().getBounds());
      throw new IllegalArgumentException(
          source.name()
              + ": the coordinates are degrees of longitude and latitude, not lengths."
              + " Reproject the layer to a projected CRS first, such as its UTM zone:"
              + " ogr2ogr -t_srs "
              + zone
              + " projected.shp INPUT, or Reproject Layer in QGIS");
    }
  }

  /** Returns the factor from a source's unit to the job's, and warns of what is doubtful. */
  static double scaleOf(PartSource source, Optional<MapUnit> jobUnit, List<String> warnings) {
    if (CrsUnits.isWorldMercator(crsOf(source))) {
      warnings.add(
          source.name()
              + ": a Mercator map enlarges shapes away from the equator;"
              + " reproject to a local CRS to nest at true size");
    }
    if (source.unit().isEmpty()) {
      jobUnit.ifPresent(
          unit -> warnings.add(source.name() + ": no unit is stated; taking it to be " + unit));
      return 1;
    }
    return source.unit().get().in(jobUnit.orElseThrow());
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
