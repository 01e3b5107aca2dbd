package org.geonest.formats.drawing;

import java.util.List;
import org.geonest.formats.figure.Entity;
import org.geonest.formats.figure.Trace;
import org.locationtech.jts.geom.Coordinate;

/** An entity with its flattened course. */
record Stroke(Entity entity, Trace trace) {

  /** Returns a few points spread along the stroke, away from its ends. */
  List<Coordinate> samples() {
    return List.of(trace.pointAt(0.21), trace.pointAt(0.5), trace.pointAt(0.79));
  }
}
