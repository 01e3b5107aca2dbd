package org.geonest.core.model;

import org.geonest.core.geometry.Turn;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * Where one copy of a part lies: its shape as given is mirrored if need be, turned about (0, 0),
 * and then moved.
 *
 * @param copy which copy of the part this is, from 1
 * @param rotation one of the part's allowed angles
 * @param group a number from 1 shared by the parts of this bin that were merged into one piece; 0
 *     for a part that was placed by itself
 * @param mirrored whether x becomes -x before the turn
 */
public record Placement(
    Part part, int copy, double rotation, double x, double y, int group, boolean mirrored) {
  /** Makes a placement that is not mirrored. */
  public Placement(Part part, int copy, double rotation, double x, double y, int group) {
    this(part, copy, rotation, x, y, group, false);
  }

  /** Returns the map from the part's coordinates to the bin's. Quarter turns are exact. */
  public AffineTransformation transformation() {
    return Turn.of(rotation, mirrored).then(x, y);
  }

  /** Returns the part's true outline in the bin's coordinates. */
  public Geometry shape() {
    return transformation().transform(part.shape());
  }

  /** Returns the room that the part takes, in the bin's coordinates. */
  public Geometry footprint() {
    return transformation().transform(part.footprint());
  }
}
