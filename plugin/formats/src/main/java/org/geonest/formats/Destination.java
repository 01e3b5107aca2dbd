package org.geonest.formats;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Where a result is to be written.
 *
 * @param outputs the files that the user named, from which the bins' files take their names
 * @param inputs files that are never replaced or removed
 * @param overwrite whether what GeoNest did not write may be replaced too
 */
public record Destination(
    List<Path> outputs, Optional<Path> remnants, List<Path> inputs, boolean overwrite) {
  public Destination {
    Map<Path, Path> byPlace = new LinkedHashMap<>();
    outputs.forEach(output -> byPlace.putIfAbsent(output.toAbsolutePath().normalize(), output));
    outputs = List.copyOf(byPlace.values());
  }

  public Destination(List<Path> outputs, List<Path> inputs) {
    this(outputs, Optional.empty(), inputs, false);
  }

  public Destination overwriting() {
    return new Destination(outputs, remnants, inputs, true);
  }
}
