package org.geonest.layers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geonest.core.model.FilledBin;
import org.geonest.core.model.Nest;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Where a result lies on the map: in which CRS and unit, and each bin at which place. */
final class MapFrame {
  /** The gap between sheets, as a share of their width. */
  private static final double GAP = 0.1;

  private final SimpleFeatureType schema;
  private final Optional<MapUnit> unit;
  private final List<AffineTransformation> ontoMap = new ArrayList<>();

  /**
   * Leaves bins from a layer where they are, and lays sheets in a row to the east of what is taken.
   *
   * @param scale takes the job's unit to the map's
   */
  MapFrame(
      SimpleFeatureType schema,
      Optional<MapUnit> unit,
      double scale,
      Envelope taken,
      BinStock stock,
      Nest nest) {
    this.schema = schema;
    this.unit = unit;
    double east = taken.getMaxX();
    for (FilledBin filled : nest.bins()) {
      Envelope bounds = filled.bin().bounds();
      AffineTransformation map = AffineTransformation.scaleInstance(scale, scale);
      if (stock.featureOf(filled.bin()).isEmpty()) {
        double width = scale * bounds.getWidth();
        map.translate(
            east + GAP * width - scale * bounds.getMinX(),
            taken.getMinY() - scale * bounds.getMinY());
        east += (1 + GAP) * width;
      }
      ontoMap.add(map);
    }
  }

  Optional<MapUnit> unit() {
    return unit;
  }

  /** Returns the map from the coordinates of the bin at this index. */
  AffineTransformation ontoMap(int index) {
    return ontoMap.get(index);
  }

  /** Starts a layer's schema with its geometry. */
  SimpleFeatureTypeBuilder columns(String name, Class<? extends Geometry> geometry) {
    SimpleFeatureTypeBuilder columns = new SimpleFeatureTypeBuilder();
    columns.setName(name);
    columns.add(BinLayers.GEOMETRY, geometry, schema.getCoordinateReferenceSystem());
    return columns;
  }

  /** The source's user data comes along, since stores keep their own form of the CRS there. */
  ListFeatureCollection emptyLayer(SimpleFeatureTypeBuilder columns) {
    SimpleFeatureType type = columns.buildFeatureType();
    type.getUserData().putAll(schema.getUserData());
    return new ListFeatureCollection(type);
  }
}
