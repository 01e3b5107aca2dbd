package org.geonest.core;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geonest.core.model.Bin;
import org.geonest.core.model.Job;
import org.geonest.core.model.Part;
import org.locationtech.jts.geom.Geometry;

/** Jobs with one copy of each shape. */
final class Jobs {
  private Jobs() {}

  static Job.Builder of(Bin bin, List<? extends Geometry> shapes) {
    Job.Builder job = Job.builder(bin);
    IntStream.range(0, shapes.size())
        .forEach(id -> job.addPart(Part.builder(id, shapes.get(id)).build()));
    return job;
  }

  static Job.Builder stars(Bin bin, long seed, int count) {
    Random random = new Random(seed);
    return of(bin, Stream.generate(() -> Shapes.star(random, 7, 11)).limit(count).toList());
  }
}
