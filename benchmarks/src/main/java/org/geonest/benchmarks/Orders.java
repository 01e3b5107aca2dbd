package org.geonest.benchmarks;

import java.util.Random;
import org.geonest.core.model.Bin;
import org.geonest.core.model.Job;
import org.geonest.core.model.Part;
import org.geonest.core.model.Rotations;
import org.geonest.formats.json.JsonOutput;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/**
 * Seeded orders of irregular parts, 5 to 24 vertices and 60 to 320 across, on 2440 x 1220 sheets.
 */
final class Orders {
  private Orders() {}

  static Job of(int kinds, int copies) {
    Random random = new Random(1);
    Job.Builder job = Job.builder(Bin.rectangle(2440, 1220).build());
    for (int id = 0; id < kinds; id++) {
      job.addPart(Part.builder(id, part(random)).quantity(copies).build());
    }
    return job.build();
  }

  static Polygon part(Random random) {
    int vertices = random.nextInt(5, 25);
    double radius = random.nextDouble(30, 160);
    double squash = random.nextDouble(0.5, 1);
    Coordinate[] ring = new Coordinate[vertices + 1];
    for (int i = 0; i < vertices; i++) {
      double angle = 2 * Math.PI * (i + random.nextDouble(0.8)) / vertices;
      double reach = radius * random.nextDouble(0.6, 1);
      ring[i] = new Coordinate(reach * Math.cos(angle), squash * reach * Math.sin(angle));
    }
    ring[vertices] = ring[0];
    return new GeometryFactory().createPolygon(ring);
  }

  /** Returns a part with no holes as an item of a job file. */
  static Object item(Geometry shape, int copies) {
    return JsonOutput.object(
        "demand",
        copies,
        "allowed_orientations",
        Rotations.QUARTER_TURNS.degrees(),
        "shape",
        JsonOutput.object("type", "simple_polygon", "data", shape.getBoundary()));
  }
}
