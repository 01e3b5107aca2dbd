package org.geonest.layers;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.geonest.core.model.Bin;
import org.geonest.core.model.FilledBin;
import org.geonest.core.model.Nest;
import org.geonest.core.model.Placement;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Lays the filled bins out on the map, in a row to the east of the parts' sources. */
final class BinLayers {
  private static final String GEOMETRY = "the_geom";
  private static final List<String> OWN_ATTRIBUTES =
      List.of(GEOMETRY, "bin", "part", "copy", "rotation");

  /** The gap between bins, as a share of their width. */
  private static final double GAP = 0.1;

  private final PartList parts;
  private final SimpleFeatureType mapSchema;
  private final CarriedAttributes carried;
  private final Envelope sourceBounds = new Envelope();
  private final boolean anyMultiPolygon;

  BinLayers(
      PartList parts,
      List<SimpleFeatureType> schemas,
      SimpleFeatureType mapSchema,
      Envelope mapBounds) {
    this.parts = parts;
    this.mapSchema = mapSchema;
    carried = new CarriedAttributes(schemas, OWN_ATTRIBUTES);
    sourceBounds.expandToInclude(mapBounds);
    parts.parts().forEach(part -> sourceBounds.expandToInclude(part.shape().getEnvelopeInternal()));
    anyMultiPolygon = parts.parts().stream().anyMatch(part -> part.shape() instanceof MultiPolygon);
  }

  List<SimpleFeatureCollection> binLayers(Nest nest) {
    List<SimpleFeatureCollection> layers = new ArrayList<>();
    for (FilledBin bin : nest.bins()) {
      layers.add(binLayer(bin, layers.size() + 1));
    }
    return layers;
  }

  private SimpleFeatureCollection binLayer(FilledBin bin, int number) {
    String name = String.format(Locale.ROOT, "bin_%03d", number);
    ListFeatureCollection layer = emptyBinLayer(name);
    SimpleFeatureBuilder feature = new SimpleFeatureBuilder(layer.getSchema());
    AffineTransformation ontoMap = ontoMap(bin.bin(), number);
    for (Placement placement : bin.placements()) {
      Geometry shape =
          placement.transformation().compose(ontoMap).transform(placement.part().shape());
      feature.add(
          anyMultiPolygon && shape instanceof Polygon single
              ? shape.getFactory().createMultiPolygon(new Polygon[] {single})
              : shape);
      carried.copy(parts.originOf(placement.part()).feature(), feature);
      feature.addAll(
          List.of(number, placement.part().id(), placement.copy(), placement.rotation()));
      layer.add(feature.buildFeature(name + "." + (layer.size() + 1)));
    }
    return layer;
  }

  ListFeatureCollection emptyBinLayer(String name) {
    SimpleFeatureTypeBuilder columns =
        schema(name, anyMultiPolygon ? MultiPolygon.class : Polygon.class);
    carried.declareIn(columns);
    Stream.of("bin", "part", "copy").forEach(column -> columns.add(column, Integer.class));
    columns.add("rotation", Double.class);
    return emptyLayer(columns);
  }

  SimpleFeatureCollection outlines(Nest nest) {
    SimpleFeatureTypeBuilder columns = schema("outlines", Polygon.class);
    columns.add("bin", Integer.class);
    columns.add("parts", Integer.class);
    columns.add("fill", Double.class);
    ListFeatureCollection layer = emptyLayer(columns);
    for (FilledBin bin : nest.bins()) {
      int number = layer.size() + 1;
      Geometry shape = ontoMap(bin.bin(), number).transform(bin.bin().shape());
      List<Object> values = List.of(shape, number, bin.placements().size(), bin.utilisation());
      layer.add(SimpleFeatureBuilder.build(layer.getSchema(), values, "outlines." + number));
    }
    return layer;
  }

  List<String> warnings() {
    return carried.warnings();
  }

  private SimpleFeatureTypeBuilder schema(String name, Class<? extends Geometry> geometry) {
    SimpleFeatureTypeBuilder schema = new SimpleFeatureTypeBuilder();
    schema.setName(name);
    schema.add(GEOMETRY, geometry, mapSchema.getCoordinateReferenceSystem());
    return schema;
  }

  /** The source's user data comes along, since stores keep their own form of the CRS there. */
  private ListFeatureCollection emptyLayer(SimpleFeatureTypeBuilder columns) {
    SimpleFeatureType schema = columns.buildFeatureType();
    schema.getUserData().putAll(mapSchema.getUserData());
    return new ListFeatureCollection(schema);
  }

  private AffineTransformation ontoMap(Bin bin, int number) {
    double x = sourceBounds.getMaxX() + bin.width() * (GAP + (number - 1) * (1 + GAP));
    Envelope bounds = bin.bounds();
    return AffineTransformation.translationInstance(
        x - bounds.getMinX(), sourceBounds.getMinY() - bounds.getMinY());
  }
}
