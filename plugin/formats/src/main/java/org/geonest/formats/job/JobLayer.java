package org.geonest.formats.job;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geonest.core.model.Bin;
import org.geonest.core.model.Rotations;
import org.geonest.formats.io.FileNames;
import org.geonest.formats.io.Input;
import org.geonest.formats.io.MapReference;
import org.geonest.formats.io.ReadOptions;
import org.geonest.layers.MapUnit;
import org.geonest.layers.PartSource;
import org.geotools.data.collection.CollectionFeatureSource;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Collects the items of a job file as a feature layer. */
final class JobLayer {
  private final Path file;
  private final ListFeatureCollection features;

  JobLayer(Path file) {
    this.file = file;
    Map<String, Class<?>> columns = new LinkedHashMap<>();
    columns.put("id", Integer.class);
    columns.put("name", String.class);
    columns.put("quantity", Integer.class);
    columns.put("rotations", String.class);
    features =
        new ListFeatureCollection(
            MapReference.schema(FileNames.stem(file), Geometry.class, Optional.empty(), columns));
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
