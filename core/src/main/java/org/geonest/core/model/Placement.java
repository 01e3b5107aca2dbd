package org.geonest.core.model;

import org.geonest.core.geometry.Turn;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * Where one copy of a part lies: its shape as given is turned about (0, 0), and then moved.
 *
 * @param copy which copy of the part this is, from 1
 * @param rotation one of the part's allowed angles
 * @param group a number from 1 shared by the parts of this bin that were merged into one piece; 0
 *     for a part that was placed by itself
 */
public record Placement(Part part, int copy, double rotation, double x, double y, int group) {

  /** Returns the map from the part's coordinates to the bin's. Quarter turns are exact. */
  public AffineTransformation transformation() {
    Turn turn = Turn.of(rotation);
    return new AffineTransformation(turn.cos(), -turn.sin(), x, turn.sin(), turn.cos(), y);
  }

  /** Returns the part's true outline in the bin's coordinates. */
  public Geometry shape() {
    return transformation().transform(part.shape());
  }
}
