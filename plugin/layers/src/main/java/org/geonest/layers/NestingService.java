package org.geonest.layers;

import java.io.IOException;
import java.util.List;
import org.geotools.api.filter.Filter;
import org.geotools.api.util.ProgressListener;

/**
 * "Nest into bins". In OSGi it is a registered service; on a plain class path, use {@code new
 * LayerNester()}. Callers use this interface and do not implement it.
 */
public interface NestingService {
  /**
   * Nests the selected features of the request's sources.
   *
   * @throws IllegalArgumentException if the request cannot be nested, with a message for the user
   * @throws IOException if a source cannot be read
   * @throws CancellationException if the listener cancels; with a time limit, that returns the best
   *     result so far instead
   */
  NestedLayers nest(NestRequest request, ProgressListener listener) throws IOException;

  /**
   * Returns the parts that {@link #nest} would take from these sources, and fails as it does. They
   * are in the coordinates of their map, even where that is not true to scale.
   */
  PartList inspect(List<PartSource> sources, Filter selection) throws IOException;
}
