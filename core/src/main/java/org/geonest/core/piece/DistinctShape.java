package org.geonest.core.piece;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.geonest.core.geometry.Corners;
import org.geonest.core.geometry.Ring;
import org.geonest.core.geometry.Tolerance;
import org.geonest.core.geometry.Turn;
import org.geonest.core.model.Part;
import org.geonest.core.model.Placement;
import org.geonest.core.model.Rotations;
import org.geonest.core.model.Unplaced;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/** The parts of a job that have one outline and the same rotations, and their copies to place. */
final class DistinctShape {
  private final Ring outline;
  private final List<Ring> holes = new ArrayList<>();
  private final double drift;
  private final Rotations rotations;
  private final boolean mayMirror;
  private final Rotations mirroredRotations;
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
  DistinctShape(Part part, Tolerance tolerance, double smallestHole) {
    Geometry shape = part.footprint();
    Polygon whole =
        (Polygon) (shape.getNumGeometries() == 1 ? shape.getGeometryN(0) : shape.convexHull());
    Envelope bounds = shape.getEnvelopeInternal();
    Function<LineString, Ring> ringOf =
        ring -> Ring.of(ring.getCoordinates(), bounds.getMinX(), bounds.getMinY());
    Corners corners = Corners.of(ringOf.apply(whole.getExteriorRing()), tolerance.touch());
    outline = corners.ring();
    IntStream.range(0, whole.getNumInteriorRing())
        .mapToObj(whole::getInteriorRingN)
        .map(ringOf)
        .filter(hole -> hole.area() >= smallestHole)
        .forEach(holes::add);
    // Besides the dropped vertices, other parts may join this shape within the same distance.
    drift = corners.deviation() + tolerance.touch() / 2;
    rotations = part.rotations();
    mayMirror = part.mayMirror();
    mirroredRotations = part.mirroredRotations();
    waiting.add(new Copies(part));
  }

  /** Makes the same shape with none of its copies handed out. */
  DistinctShape(DistinctShape other) {
    outline = other.outline;
    drift = other.drift;
    rotations = other.rotations;
    mayMirror = other.mayMirror;
    mirroredRotations = other.mirroredRotations;
    other.waiting.forEach(copies -> waiting.add(new Copies(copies.part)));
  }

  double area() {
    return outline.area();
  }

  double perimeterBound() {
    return outline.size() * (outline.width() + outline.height());
  }

  /** Takes over the other's parts if it is the same shape. */
  boolean absorb(DistinctShape other, Tolerance tolerance) {
    double near = tolerance.touch() / 4;
    boolean same =
        rotations.equals(other.rotations)
            && mayMirror == other.mayMirror
            && mirroredRotations.equals(other.mirroredRotations)
            && other.drift <= drift + near
            && outline.isTranslateOf(other.outline, near)
            && holes.size() == other.holes.size()
            && IntStream.range(0, holes.size())
                .allMatch(i -> coincide(holes.get(i), other.holes.get(i), near));
    return same && waiting.addAll(other.waiting);
  }

  private static boolean coincide(Ring a, Ring b, double near) {
    return Math.abs(a.minX() - b.minX()) + Math.abs(a.minY() - b.minY()) <= near
        && a.isTranslateOf(b, near);
  }

  /** Returns the piece, lying in its first allowed rotation. */
  Piece toPiece(int index, Clearance clearance) {
    Turn first = Turn.of(rotations.degrees().get(0));
    List<Turn> turns = new ArrayList<>();
    for (boolean mirrored : mayMirror ? List.of(false, true) : List.of(false)) {
      anglesWhen(mirrored).forEach(angle -> turns.add(Turn.of(angle, mirrored).minus(first)));
    }
    int count = waiting.stream().mapToInt(copies -> copies.part.quantity()).sum();
    List<Ring> turnedHoles = holes.stream().map(hole -> hole.turned(first)).toList();
    Outlines outlines =
        Outlines.of(outline.turned(first), turnedHoles, clearance.spacing(), clearance.touch());
    return new Piece(
        outlines,
        turns,
        rotations.isAny(),
        List.of(new Member(index, first, 0, 0, false)),
        count,
        drift,
        waiting.getFirst().part.shape().getArea());
  }

  /** Gives the next waiting copy this position of the outline. An endless part is never used up. */
  Placement place(Member position, int group, boolean endless) {
    Copies copies = waiting.getFirst();
    copies.placed++;
    if (copies.placed == copies.part.quantity() && !endless) {
      waiting.removeFirst();
    }
    Envelope bounds = copies.part.footprint().getEnvelopeInternal();
    double rotation =
        rotations.isAny() ? position.turn().degrees() : allowedAngleNearest(position.turn());
    Turn turn = Turn.of(rotation, position.turn().mirrored());
    double x = position.x() - turn.x(bounds.getMinX(), bounds.getMinY());
    double y = position.y() - turn.y(bounds.getMinX(), bounds.getMinY());
    return new Placement(copies.part, copies.placed, rotation, x, y, group, turn.mirrored());
  }

  /** Sums of turns pick up rounding; the user gets back the very angle that was allowed. */
  private double allowedAngleNearest(Turn turn) {
    double nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (double angle : anglesWhen(turn.mirrored())) {
      double difference = Math.abs(angle - turn.degrees());
      difference = Math.min(difference, 360 - difference);
      if (difference < least) {
        least = difference;
        nearest = angle;
      }
    }
    return nearest;
  }

  private List<Double> anglesWhen(boolean mirrored) {
    return (mirrored ? mirroredRotations : rotations).degrees();
  }

  boolean isUntouched() {
    return !waiting.isEmpty() && waiting.getFirst().placed == 0;
  }

  boolean isUsedUp() {
    return waiting.isEmpty();
  }

  /** Returns the copies that were never placed. */
  List<Unplaced> unplaced(String reason) {
    return waiting.stream()
        .map(copies -> new Unplaced(copies.part, copies.part.quantity() - copies.placed, reason))
        .toList();
  }
}
