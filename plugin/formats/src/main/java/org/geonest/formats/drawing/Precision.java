package org.geonest.formats.drawing;

import java.util.Optional;
import org.geonest.layers.Length;
import org.geonest.layers.MapUnit;
import org.locationtech.jts.geom.Envelope;

/**
 * The distances that matter in a drawing, in its own unit.
 *
 * @param gap loose ends this close are joined
 * @param flatness how far a flattened curve may stray from the true one
 */
record Precision(double gap, double flatness) {
  private static final double GAP_MILLIMETRES = 0.1;
  private static final double FLATNESS_MILLIMETRES = 0.05;

  /** Keeps the default gap small in a drawing whose unit is missing or wrong. */
  private static final double GAP_SHARE_OF_DRAWING = 0.002;

  static double flatnessIn(MapUnit unit) {
    return FLATNESS_MILLIMETRES * MapUnit.MILLIMETRE.in(unit);
  }

  static Precision of(MapUnit unit, Optional<Length> gap, Envelope drawing) {
    double most = GAP_SHARE_OF_DRAWING * drawing.getDiameter();
    double usual = Math.min(GAP_MILLIMETRES * MapUnit.MILLIMETRE.in(unit), most);
    double asked = gap.map(length -> length.in(unit)).orElse(usual);
    return new Precision(
        Math.max(asked, Math.max(1e-6 * usual, Double.MIN_NORMAL)),
        Math.min(flatnessIn(unit), most));
  }

  /** Points this close are the same point, written twice. */
  double same() {
    return Math.min(gap, flatness / 10_000);
  }

  /** Curves this close all along are one curve, drawn twice. */
  double doubled() {
    return flatness / 5;
  }
}
