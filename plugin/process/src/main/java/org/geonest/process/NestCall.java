package org.geonest.process;

import java.io.IOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.geonest.core.model.Part;
import org.geonest.core.model.Unplaced;
import org.geonest.layers.MapUnit;
import org.geonest.layers.NestedLayers;
import org.geonest.layers.NestingService;
import org.geonest.layers.PartSource;
import org.geonest.layers.settings.JobTerms;
import org.geonest.layers.settings.Setting;
import org.geonest.layers.settings.SettingException;
import org.geonest.layers.settings.Settings;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.collection.CollectionFeatureSource;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.process.ProcessException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** One run of the process, from its parameters' values to its results. */
final class NestCall {
  private final NestingService service;
  private final Map<Setting, String> values = new EnumMap<>(Setting.class);

  private Optional<SimpleFeatureCollection> binLayer = Optional.empty();

  NestCall(NestingService service) {
    this.service = service;
  }

  static String parameterFor(Setting setting) {
    return Pattern.compile("-(.)")
        .matcher(setting.key())
        .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
  }

  NestCall with(Setting setting, @Nullable Object value) {
    values.put(setting, Objects.toString(value, ""));
    return this;
  }

  NestCall withBinLayer(@Nullable SimpleFeatureCollection polygons) {
    binLayer = Optional.ofNullable(polygons);
    return with(Setting.BIN_LAYER, polygons == null ? null : "given");
  }

  Map<String, Object> run(SimpleFeatureCollection features, int copies, ProgressListener listener)
      throws IOException {
    try {
      Settings settings = new Settings(values).checked();
      PartSource source = sourceOf(features, copies, settings);
      List<PartSource> bins =
          binLayer.map(CollectionFeatureSource::new).map(PartSource::of).stream().toList();
      NestedLayers nested =
          service.nest(settings.request(List.of(source), bins, JobTerms.NONE).build(), listener);
      Map<String, Object> results = new HashMap<>(resultsOf(nested));
      if (!settings.text(Setting.REMNANT_WIDTH).isEmpty()) {
        results.put("remnants", nested.remnants());
      }
      return results;
    } catch (IllegalArgumentException e) {
      throw new ProcessException(reworded(String.valueOf(e.getMessage())), e);
    }
  }

  private static PartSource sourceOf(
      SimpleFeatureCollection features, int copies, Settings settings) {
    PartSource.Builder source =
        PartSource.builder(new CollectionFeatureSource(features))
            .copies(copies)
            .keepTogether(settings.isOn(Setting.KEEP_TOGETHER));
    Optional<MapUnit> ofCrs = source.build().unit();
    if (ofCrs.isPresent() && settings.unit().isPresent() && !ofCrs.equals(settings.unit())) {
      throw new SettingException(
          Setting.UNITS, "the features' CRS says that the unit is " + ofCrs.get());
    }
    settings.unit().ifPresent(source::unit);
    return source.build();
  }

  private static Map<String, Object> resultsOf(NestedLayers nested) {
    return Map.of(
        "result", nested.allBins(),
        "bins", nested.bins(),
        "outlines", nested.outlines(),
        "unplaced", unplaced(nested),
        "warnings", reworded(String.join("\n", nested.warnings())));
  }

  private static SimpleFeatureCollection unplaced(NestedLayers nested) {
    SimpleFeatureTypeBuilder schema = new SimpleFeatureTypeBuilder();
    schema.setName("unplaced");
    schema.add(
        "the_geom",
        Geometry.class,
        nested
            .parts()
            .originOf(nested.parts().parts().get(0))
            .source()
            .features()
            .getSchema()
            .getCoordinateReferenceSystem());
    schema.add("part", Integer.class);
    schema.add("name", String.class);
    schema.add("count", Integer.class);
    schema.add("reason", String.class);
    ListFeatureCollection layer = new ListFeatureCollection(schema.buildFeatureType());
    for (Unplaced entry : nested.nest().unplaced()) {
      Part part = entry.part();
      List<Object> row =
          List.of(onTheMap(part, nested), part.id(), part.name(), entry.count(), entry.reason());
      layer.add(
          SimpleFeatureBuilder.build(layer.getSchema(), row, "unplaced." + (layer.size() + 1)));
    }
    return layer;
  }

  /** A part that was laid flat on the ground has left its feature's coordinates. */
  private static Geometry onTheMap(Part part, NestedLayers nested) {
    Geometry drawn = (Geometry) nested.parts().originOf(part).feature().getDefaultGeometry();
    return drawn.getEnvelopeInternal().covers(part.shape().getEnvelopeInternal())
        ? part.shape()
        : drawn;
  }

  private static String reworded(String message) {
    return Setting.reword(message, NestCall::parameterFor);
  }
}
