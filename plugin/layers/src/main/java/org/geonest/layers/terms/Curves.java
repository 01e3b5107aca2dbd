package org.geonest.layers.terms;

import java.util.Optional;
import org.geotools.api.feature.simple.SimpleFeature;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;

/** The true outline of a feature that has arcs, whose polygon covers it. */
public interface Curves extends Drawn {
  static Optional<Curves> of(SimpleFeature feature) {
    return feature.hasUserData() && feature.getUserData().get(Curves.class) instanceof Curves curves
        ? Optional.of(curves)
        : Optional.empty();
  }

  /** Returns a polygon that the outline covers, as a bin must be. */
  Polygon within();

  /** Takes a map that keeps circles. */
  Curves moved(AffineTransformation map);
}
