package org.geonest.formats.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.geonest.layers.MapUnit;
import org.geonest.layers.PartSource;
import org.geonest.layers.settings.JobTerms;
import org.geotools.api.data.SimpleFeatureSource;

/**
 * One layer that was read from a file.
 *
 * @param source the layer, which the caller may still give a number of copies
 * @param terms what a job file says besides its parts, in the layer's unit
 */
public record Input(PartSource.Builder source, JobTerms terms, List<String> warnings) {

  public Input(PartSource.Builder source, List<String> warnings) {
    this(source, JobTerms.NONE, warnings);
  }

  public Input withWarning(String warning) {
    return new Input(source, terms, Stream.concat(warnings.stream(), Stream.of(warning)).toList());
  }

  /** Starts the source of a layer with no CRS. The user's unit wins over the file's. */
  public static PartSource.Builder unmapped(
      Path file, SimpleFeatureSource features, Optional<MapUnit> stated, ReadOptions options) {
    PartSource.Builder source = PartSource.builder(features).name(file.toString());
    options.unit().or(() -> stated).ifPresent(source::unit);
    return source;
  }
}
