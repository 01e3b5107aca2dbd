package org.geonest.formats.figure;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Something drawn. Immutable, and exact under any affine map. */
public sealed interface Figure permits Line, Arc, Polyline, Spline, Chain, Label, Dot {

  Figure transformed(AffineTransformation map);

  /** Adds the figure's course to a trace. Text and dots are a single point. */
  void traceTo(Trace.Builder trace);

  /** Returns whether the figure is marked as closed, even if its ends do not meet. */
  default boolean isClosed() {
    return false;
  }

  /** Returns a moved point. */
  static Coordinate moved(Coordinate point, AffineTransformation map) {
    return map.transform(point, new Coordinate());
  }

  /** Returns a direction under the map, which no move affects. */
  static Coordinate turned(double dx, double dy, AffineTransformation map) {
    double[] m = map.getMatrixEntries();
    return new Coordinate(m[0] * dx + m[1] * dy, m[3] * dx + m[4] * dy);
  }
}
