package org.geonest.layers;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geonest.core.model.FilledBin;
import org.geonest.core.model.Nest;
import org.geonest.core.model.Part;
import org.geonest.core.model.Placement;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;

/** Makes the map layers of a result. */
final class BinLayers {
  static final String GEOMETRY = "the_geom";

  private final PartList parts;
  private final Nest nest;
  private final BinStock stock;
  private final MapFrame frame;
  private final CarriedAttributes carried;
  private final boolean anyMultiPolygon;
  private final boolean anyMayMirror;

  BinLayers(
      PartList parts, List<SimpleFeatureType> schemas, Nest nest, BinStock stock, MapFrame frame) {
    this.parts = parts;
    this.nest = nest;
    this.stock = stock;
    this.frame = frame;
    anyMultiPolygon = parts.parts().stream().anyMatch(part -> part.shape() instanceof MultiPolygon);
    anyMayMirror = parts.parts().stream().anyMatch(Part::mayMirror);
    List<String> own = new ArrayList<>(List.of(GEOMETRY, "bin", "part", "copy", "rotation"));
    if (anyMayMirror) {
      own.add("mirrored");
    }
    carried = new CarriedAttributes(schemas, own);
  }

  MapFrame frame() {
    return frame;
  }

  List<SimpleFeatureCollection> binLayers() {
    return IntStream.range(0, nest.bins().size()).mapToObj(this::binLayer).toList();
  }

  private SimpleFeatureCollection binLayer(int index) {
    String name = String.format(Locale.ROOT, "bin_%03d", index + 1);
    ListFeatureCollection layer = emptyBinLayer(name);
    SimpleFeatureBuilder feature = new SimpleFeatureBuilder(layer.getSchema());
    for (Placement placement : nest.bins().get(index).placements()) {
      Geometry shape =
          placement
              .transformation()
              .compose(frame.ontoMap(index))
              .transform(placement.part().shape());
      feature.add(
          anyMultiPolygon && shape instanceof Polygon single
              ? shape.getFactory().createMultiPolygon(new Polygon[] {single})
              : shape);
      carried.copy(parts.originOf(placement.part()).feature(), feature);
      feature.addAll(
          List.of(index + 1, placement.part().id(), placement.copy(), placement.rotation()));
      if (anyMayMirror) {
        feature.add(placement.mirrored());
      }
      layer.add(feature.buildFeature(name + "." + (layer.size() + 1)));
    }
    return layer;
  }

  ListFeatureCollection emptyBinLayer(String name) {
    SimpleFeatureTypeBuilder columns =
        frame.columns(name, anyMultiPolygon ? MultiPolygon.class : Polygon.class);
    carried.declareIn(columns);
    Stream.of("bin", "part", "copy").forEach(column -> columns.add(column, Integer.class));
    columns.add("rotation", Double.class);
    if (anyMayMirror) {
      columns.add("mirrored", Boolean.class);
    }
    return frame.emptyLayer(columns);
  }

  SimpleFeatureCollection outlines() {
    SimpleFeatureTypeBuilder columns = frame.columns("outlines", Polygon.class);
    columns.add("bin", Integer.class);
    columns.add("parts", Integer.class);
    columns.add("fill", Double.class);
    ListFeatureCollection layer = frame.emptyLayer(columns);
    for (FilledBin bin : nest.bins()) {
      int number = layer.size() + 1;
      Geometry outline = bin.bin().region() instanceof Polygon whole ? whole : bin.bin().shape();
      List<Object> values =
          List.of(
              frame.ontoMap(number - 1).transform(outline),
              number,
              bin.placements().size(),
              bin.utilisation());
      SimpleFeature feature =
          SimpleFeatureBuilder.build(layer.getSchema(), values, "outlines." + number);
      stock
          .featureOf(bin.bin())
          .ifPresent(drawn -> feature.getUserData().putAll(drawn.getUserData()));
      layer.add(feature);
    }
    return layer;
  }

  /** Takes the job's spacing, and the least width in the job's unit if one was asked for. */
  SimpleFeatureCollection remnants(double spacing, Optional<Double> leastWidth) {
    SimpleFeatureTypeBuilder columns = frame.columns("remnants", Polygon.class);
    columns.add("name", String.class);
    columns.add("bin", Integer.class);
    columns.add("area", Double.class);
    ListFeatureCollection layer = frame.emptyLayer(columns);
    for (int i = 0; i < nest.bins().size(); i++) {
      for (Polygon remnant : Remnants.of(nest.bins().get(i), spacing, leastWidth)) {
        Geometry onMap = frame.ontoMap(i).transform(remnant);
        List<Object> values =
            List.of(onMap, "Remnant " + (layer.size() + 1), i + 1, onMap.getArea());
        layer.add(
            SimpleFeatureBuilder.build(
                layer.getSchema(), values, "remnants." + (layer.size() + 1)));
      }
    }
    return layer;
  }

  List<String> warnings() {
    return carried.warnings();
  }
}
