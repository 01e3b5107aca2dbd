package org.geonest.layers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geonest.core.model.FilledBin;
import org.geonest.layers.ground.Ground;
import org.geonest.layers.ground.Plane;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * The map that a result lies on.
 *
 * @param scale takes the job's unit to the map's, or to metres if that is the degree
 * @param taken what sheets keep clear of
 */
record MapFrame(
    SimpleFeatureType schema, Optional<MapUnit> unit, Ground ground, double scale, Envelope taken) {
  /** The gap between sheets, as a share of their width. */
  private static final double GAP = 0.1;

  private static final GeometryFactory JTS = new GeometryFactory();

  /** The way from a bin's own coordinates onto the map. */
  record Place(AffineTransformation ontoPlane, Plane plane) {
    Geometry ontoMap(Geometry inBin) {
      return plane.ontoMap(ontoPlane.transform(inBin));
    }
  }

  /**
   * Leaves bins from a layer where they are, and lays sheets in a row to the east of what is taken.
   */
  List<Place> placesOf(List<FilledBin> bins, BinStock stock) {
    List<Place> places = new ArrayList<>();
    Coordinate corner = new Coordinate(taken.getMaxX(), taken.getMinY());
    boolean level =
        bins.stream().allMatch(filled -> stock.siteOf(filled.bin()).isPresent())
            || ground.planeOf(JTS.createPoint(corner)).isTheMap();
    for (FilledBin filled : bins) {
      AffineTransformation map = AffineTransformation.scaleInstance(scale, scale);
      Optional<BinStock.Site> site = stock.siteOf(filled.bin());
      if (site.isPresent()) {
        places.add(new Place(map, site.get().plane()));
        continue;
      }
      Plane plane = level ? Plane.THE_MAP : ground.planeOf(JTS.createPoint(corner));
      Coordinate from = plane.flatten(JTS.createPoint(corner)).getCoordinate();
      Envelope bounds = filled.bin().bounds();
      double width = scale * bounds.getWidth();
      places.add(
          new Place(
              map.translate(
                  from.x + GAP * width - scale * bounds.getMinX(),
                  from.y - scale * bounds.getMinY()),
              plane));
      corner =
          plane
              .ontoMap(JTS.createPoint(new Coordinate(from.x + (1 + GAP) * width, from.y)))
              .getCoordinate();
    }
    return places;
  }

  /** Starts a layer's schema with its geometry. */
  SimpleFeatureTypeBuilder columns(String name, Class<? extends Geometry> geometry) {
    SimpleFeatureTypeBuilder columns = new SimpleFeatureTypeBuilder();
    columns.setName(name);
    columns.add(BinLayers.GEOMETRY, geometry, schema.getCoordinateReferenceSystem());
    return columns;
  }

  /** The source's user data comes along, since stores keep their own form of the CRS there. */
  SimpleFeatureType schemaOf(SimpleFeatureTypeBuilder columns) {
    SimpleFeatureType type = columns.buildFeatureType();
    type.getUserData().putAll(schema.getUserData());
    return type;
  }
}
