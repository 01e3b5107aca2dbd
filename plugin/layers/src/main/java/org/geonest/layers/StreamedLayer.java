package org.geonest.layers;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.IntFunction;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.collection.BaseSimpleFeatureCollection;

/**
 * A layer whose features are made a batch at a time as they are read, since a town has millions.
 */
final class StreamedLayer extends BaseSimpleFeatureCollection {
  private final int batches;
  private final int size;
  private final IntFunction<List<SimpleFeature>> batch;

  StreamedLayer(
      SimpleFeatureType schema, int batches, int size, IntFunction<List<SimpleFeature>> batch) {
    super(schema);
    this.batches = batches;
    this.size = size;
    this.batch = batch;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public SimpleFeatureIterator features() {
    return new SimpleFeatureIterator() {
      private Iterator<SimpleFeature> current = Collections.emptyIterator();
      private int next;

      @Override
      public boolean hasNext() {
        while (!current.hasNext() && next < batches) {
          current = batch.apply(next++).iterator();
        }
        return current.hasNext();
      }

      @Override
      public SimpleFeature next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return current.next();
      }

      @Override
      public void close() {}
    };
  }
}
