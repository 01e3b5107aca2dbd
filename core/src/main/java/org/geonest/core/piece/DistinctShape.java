package org.geonest.core.piece;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.geonest.core.geometry.Corners;
import org.geonest.core.geometry.Ring;
import org.geonest.core.geometry.Tolerance;
import org.geonest.core.geometry.Turn;
import org.geonest.core.model.Part;
import org.geonest.core.model.Placement;
import org.geonest.core.model.Rotations;
import org.geonest.core.model.Unplaced;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** The parts of a job that have one outline and the same rotations, and their copies to place. */
final class DistinctShape {
  private final Ring outline;
  private final double drift;
  private final Rotations rotations;
  private final Deque<Copies> waiting = new ArrayDeque<>();

  /** The copies of one part, of which the first {@code placed} have been handed out. */
  private static final class Copies {
    final Part part;
    int placed;

    Copies(Part part) {
      this.part = part;
    }
  }

  /** Takes the part's outline, with the corner of its bounding box at the origin. */
  DistinctShape(Part part, Tolerance tolerance) {
    Geometry shape = part.shape();
    Geometry whole = shape.getNumGeometries() == 1 ? shape.getGeometryN(0) : shape.convexHull();
    Envelope bounds = shape.getEnvelopeInternal();
    Coordinate[] shell = ((Polygon) whole).getExteriorRing().getCoordinates();
    Corners corners =
        Corners.of(Ring.of(shell, bounds.getMinX(), bounds.getMinY()), tolerance.touch());
    outline = corners.ring();
    // Besides the dropped vertices, other parts may join this shape within the same distance.
    drift = corners.deviation() + tolerance.touch() / 2;
    rotations = part.rotations();
    waiting.add(new Copies(part));
  }

  double area() {
    return outline.area();
  }

  double perimeterBound() {
    return outline.size() * (outline.width() + outline.height());
  }

  /** Takes over the other's parts if it is the same shape. */
  boolean absorb(DistinctShape other, Tolerance tolerance) {
    boolean same =
        rotations.equals(other.rotations)
            && other.drift <= drift + tolerance.touch() / 4
            && outline.isTranslateOf(other.outline, tolerance.touch() / 4);
    return same && waiting.addAll(other.waiting);
  }

  /** Returns the piece, lying in its first allowed rotation. */
  Piece toPiece(int index) {
    Turn first = Turn.of(rotations.degrees().get(0));
    List<Turn> turns = new ArrayList<>();
    for (double angle : rotations.degrees()) {
      turns.add(Turn.of(angle).minus(first));
    }
    int count = 0;
    for (Copies copies : waiting) {
      count += copies.part.quantity();
    }
    List<Member> members = List.of(new Member(index, first, 0, 0));
    return new Piece(outline.turned(first), turns, members, count, drift);
  }

  /** Gives the next waiting copy this position of the outline. */
  Placement place(Member position, int group) {
    Copies copies = waiting.getFirst();
    copies.placed++;
    if (copies.placed == copies.part.quantity()) {
      waiting.removeFirst();
    }
    Envelope bounds = copies.part.shape().getEnvelopeInternal();
    double rotation = allowedAngleNearest(position.turn());
    Turn turn = Turn.of(rotation);
    double x = position.x() - turn.x(bounds.getMinX(), bounds.getMinY());
    double y = position.y() - turn.y(bounds.getMinX(), bounds.getMinY());
    return new Placement(copies.part, copies.placed, rotation, x, y, group);
  }

  /** Sums of turns pick up rounding; the user gets back the very angle that was allowed. */
  private double allowedAngleNearest(Turn turn) {
    double nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (double angle : rotations.degrees()) {
      double difference = Math.abs(angle - turn.degrees());
      difference = Math.min(difference, 360 - difference);
      if (difference < least) {
        least = difference;
        nearest = angle;
      }
    }
    return nearest;
  }

  /** Returns the copies that were never placed. */
  List<Unplaced> unplaced(String reason) {
    return waiting.stream()
        .map(copies -> new Unplaced(copies.part, copies.part.quantity() - copies.placed, reason))
        .toList();
  }
}
