package org.geonest.layers;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geonest.core.model.Part;
import org.geonest.core.model.Rotations;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.filter.Filter;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.locationtech.jts.geom.Envelope;

/** Reads the selected features of several sources as the parts of one job, in one unit. */
final class PartReader {
  private final List<PartSource> sources;
  private final Filter selection;
  private final Optional<Rotations> rotations;
  private final Map<Part, PartOrigin> origins = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private final PartIds ids = new PartIds();

  /** The first source with a unit; the job takes its unit and its CRS. */
  private final Optional<PartSource> leading;

  PartReader(List<PartSource> sources, Filter selection, Optional<Rotations> rotations) {
    this.sources = sources;
    this.selection = selection;
    this.rotations = rotations;
    leading = sources.stream().filter(source -> source.unit().isPresent()).findFirst();
  }

  List<SimpleFeatureType> schemas() {
    return sources.stream().map(source -> source.features().getSchema()).toList();
  }

  /** Returns the schema whose CRS the results are in. */
  SimpleFeatureType mapSchema() {
    return mapLayer().getSchema();
  }

  /** Returns the extent of that layer where the parts, being a selection, do not show it. */
  Envelope mapBounds() throws IOException {
    return selection == Filter.INCLUDE ? new Envelope() : mapLayer().getFeatures().getBounds();
  }

  private SimpleFeatureSource mapLayer() {
    return leading.orElse(sources.get(0)).features();
  }

  /** A degree east is shorter than a degree north, so parts would change shape as they turn. */
  void refuseDegrees() throws IOException {
    for (PartSource source : sources) {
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
  }

  /** Reads the parts. If no source has a unit, they are taken to be in the fallback unit. */
  PartList read(Optional<MapUnit> fallback) throws IOException {
    checkSelection();
    Optional<MapUnit> unit = leading.flatMap(PartSource::unit).or(() -> fallback);
    for (PartSource source : sources) {
      read(source, scaleOf(source, unit));
    }
    return new PartList(origins, unit, warnings);
  }

  String whyEmpty() {
    String names = sources.stream().map(PartSource::name).collect(Collectors.joining(", "));
    return names
        + (selection == Filter.INCLUDE
            ? ": there is no polygon to nest"
            : ": no polygon matches the selection");
  }

  private void checkSelection() {
    for (String attribute : DataUtilities.attributeNames(selection)) {
      if (!attribute.isEmpty()
          && schemas().stream().allMatch(schema -> schema.getDescriptor(attribute) == null)) {
        Set<String> known = new LinkedHashSet<>();
        schemas().forEach(schema -> known.addAll(List.of(DataUtilities.attributeNames(schema))));
        throw new IllegalArgumentException(
            "the selection uses the attribute "
                + attribute
                + ", but there are only "
                + String.join(", ", known));
      }
    }
  }

  private double scaleOf(PartSource source, Optional<MapUnit> jobUnit) {
    if (CrsUnits.isWorldMercator(source.features().getSchema().getCoordinateReferenceSystem())) {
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

  private void read(PartSource source, double scale) throws IOException {
    FeatureParts converter = new FeatureParts(source, scale, rotations, ids);
    try (SimpleFeatureIterator features = selected(source).features()) {
      while (features.hasNext()) {
        SimpleFeature feature = features.next();
        if (selection.evaluate(feature)) {
          PartOrigin origin = new PartOrigin(source, feature, scale);
          converter.partsOf(feature).forEach(part -> origins.put(part, origin));
        }
      }
    } catch (RuntimeException e) {
      // A feature iterator has no other way to report a failed read.
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      throw e;
    }
    warnings.addAll(converter.warnings());
  }

  /** Lets the store apply the selection, unless it would reject an attribute of another source. */
  private SimpleFeatureCollection selected(PartSource source) throws IOException {
    SimpleFeatureType schema = source.features().getSchema();
    boolean applies =
        Stream.of(DataUtilities.attributeNames(selection))
            .allMatch(name -> schema.getDescriptor(name) != null);
    return source.features().getFeatures(applies ? selection : Filter.INCLUDE);
  }
}
