package org.geonest.formats.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.geonest.core.model.Bin;
import org.geonest.core.model.Rotations;
import org.geonest.formats.io.FileNames;
import org.geonest.formats.io.Input;
import org.geonest.formats.io.ReadOptions;
import org.geonest.layers.MapUnit;
import org.geonest.layers.PartSource;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.collection.CollectionFeatureSource;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Collects the items of a job file as a feature layer. */
final class JobLayer {
  private final Path file;
  private final ListFeatureCollection features;

  JobLayer(Path file) {
    this.file = file;
    SimpleFeatureTypeBuilder schema = new SimpleFeatureTypeBuilder();
    schema.setName(FileNames.stem(file));
    schema.add("the_geom", Geometry.class, (CoordinateReferenceSystem) null);
    schema.add("id", Integer.class);
    schema.add("name", String.class);
    schema.add("quantity", Integer.class);
    schema.add("rotations", String.class);
    features = new ListFeatureCollection(schema.buildFeatureType());
  }

  void add(
      int id, @Nullable String name, Geometry shape, int quantity, @Nullable Rotations rotations) {
    Object[] values = {
      shape,
      id,
      name == null ? "item " + id : name,
      quantity,
      rotations == null ? null : rotations.toString()
    };
    features.add(SimpleFeatureBuilder.build(features.getSchema(), values, "item." + id));
  }

  Input toInput(
      Optional<Bin> bin, Optional<MapUnit> unit, ReadOptions options, List<String> warnings) {
    PartSource.Builder source =
        Input.unmapped(file, new CollectionFeatureSource(features), unit, options)
            .keepTogether(true)
            .idAttribute("id")
            .rotationsAttribute("rotations");
    return new Input(source, bin, warnings);
  }
}
