package org.geonest.core.piece;

import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** A pose with the lower left corner of its bounding box at (x, y). */
public record Spot(Pose pose, double x, double y) {
  public double top() {
    return y + pose.height();
  }

  public double end(boolean alongX) {
    return alongX ? x + pose.width() : top();
  }

  public Piece piece() {
    return pose.piece();
  }

  public Envelope bounds() {
    return new Envelope(x, x + pose.width(), y, top());
  }

  public Spot moved(double right, double up) {
    return new Spot(pose, x + right, y + up);
  }

  public PlacedPiece placed() {
    return pose.at(x, y);
  }

  /** Returns how high some spots reach, or 0 if there are none. */
  public static double topOf(List<Spot> spots) {
    return spots.stream().mapToDouble(Spot::top).max().orElse(0);
  }
}
