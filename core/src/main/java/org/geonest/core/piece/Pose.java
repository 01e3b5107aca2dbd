package org.geonest.core.piece;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.geonest.core.geometry.BoxClipper;
import org.geonest.core.geometry.Convex;
import org.geonest.core.geometry.Ring;
import org.geonest.core.geometry.Turn;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** A piece in one of its turns, cut into convex cells, with its bounding box at the origin. */
public final class Pose {
  private static final int MOST_PROBES = 24;

  /** How far a probe lies on the way from the centre of a cell to a corner. */
  private static final double PROBE_REACH = 0.8;

  private final Piece piece;
  private final Turn turn;
  private final Ring outline;
  private final Convex[] cells;

  /** The cells without the padding, to test against a shore. */
  private final Convex[] bareCells;

  private final List<Ring> bareRings;

  /** Points well inside the piece, as x, y, x, y. */
  private final double[] probes;

  private final double width;
  private final double height;

  /** The move that brought the turned outline to the origin. */
  private final double shiftX;

  private final double shiftY;

  /** The lengths of outline that lie along the sides of the bounding box. */
  private final double left;

  private final double right;
  private final double bottom;
  private final double top;

  /** Takes the coarse outline once turned, and its cells and the bare ones before the turn. */
  Pose(
      Piece piece,
      Turn turn,
      Ring turned,
      List<Ring> unturnedCells,
      List<Ring> unturnedBare,
      Clearance clearance) {
    this.piece = piece;
    this.turn = turn;
    double touch = clearance.touch();
    // Mitres and the coarse outline may reach beyond the true bounds, which are what must fit.
    Envelope box = piece.outlines().boundsWhen(turn);
    box.expandBy(clearance.spacing() / 2);
    shiftX = -box.getMinX();
    shiftY = -box.getMinY();
    outline = turned.moved(Turn.NONE, shiftX, shiftY);
    width = box.getWidth();
    height = box.getHeight();
    List<Ring> rings = inBox(unturnedCells, 0, touch);
    cells = convex(rings);
    bareRings =
        unturnedBare.isEmpty() ? rings : inBox(unturnedBare, clearance.spacing() / 2, touch);
    bareCells = unturnedBare.isEmpty() ? cells : convex(bareRings);
    probes = probesOf(rings);
    left = lengthOnLine(1, 0, 0, touch);
    right = lengthOnLine(1, 0, width, touch);
    bottom = lengthOnLine(0, 1, 0, touch);
    top = lengthOnLine(0, 1, height, touch);
  }

  private List<Ring> inBox(List<Ring> unturned, double inset, double touch) {
    List<Ring> rings = new ArrayList<>();
    for (Ring cell : unturned) {
      BoxClipper.clip(
              cell.moved(turn, shiftX - inset, shiftY - inset),
              width - 2 * inset,
              height - 2 * inset,
              touch)
          .ifPresent(ring -> rings.add(inset == 0 ? ring : ring.moved(Turn.NONE, inset, inset)));
    }
    return rings;
  }

  public static Convex[] convex(List<Ring> rings) {
    Convex[] cells = new Convex[rings.size()];
    Arrays.setAll(cells, i -> new Convex(rings.get(i)));
    return cells;
  }

  /** Returns the bare vertex that lies furthest in a direction. */
  public Coordinate bareTipTowards(double dx, double dy) {
    Coordinate tip = new Coordinate();
    double furthest = Double.NEGATIVE_INFINITY;
    for (Ring ring : bareRings) {
      for (int i = 0; i < ring.size(); i++) {
        if (dx * ring.x(i) + dy * ring.y(i) > furthest) {
          furthest = dx * ring.x(i) + dy * ring.y(i);
          tip = new Coordinate(ring.x(i), ring.y(i));
        }
      }
    }
    return tip;
  }

  /** Takes the centres of the largest cells, and points near their corners. */
  private static double[] probesOf(List<Ring> cells) {
    double[] probes = new double[2 * MOST_PROBES];
    int length = 0;
    for (Ring cell : cells) {
      double centreX = 0;
      double centreY = 0;
      for (int i = 0; i < cell.size(); i++) {
        centreX += cell.x(i) / cell.size();
        centreY += cell.y(i) / cell.size();
      }
      int stride = 1 + cell.size() / 7;
      for (int i = -stride; i < cell.size() && length < probes.length; i += stride) {
        probes[length++] = i < 0 ? centreX : centreX + PROBE_REACH * (cell.x(i) - centreX);
        probes[length++] = i < 0 ? centreY : centreY + PROBE_REACH * (cell.y(i) - centreY);
      }
    }
    return Arrays.copyOf(probes, length);
  }

  /** Returns the length of the edges on the line where nx * x + ny * y = offset. */
  private double lengthOnLine(double nx, double ny, double offset, double touch) {
    double length = 0;
    for (int i = 0; i < outline.size(); i++) {
      double start = nx * outline.x(i) + ny * outline.y(i) - offset;
      double end = start + nx * outline.dx(i) + ny * outline.dy(i);
      if (Math.abs(start) <= touch && Math.abs(end) <= touch) {
        length += outline.length(i);
      }
    }
    return length;
  }

  /** Returns the piece as it lies when the corner of this pose's bounding box is at (x, y). */
  PlacedPiece at(double x, double y) {
    return new PlacedPiece(piece, turn, x + shiftX, y + shiftY);
  }

  /** The reverse of {@link #at}. */
  Spot spotOf(PlacedPiece placed) {
    return new Spot(this, placed.x() - shiftX, placed.y() - shiftY);
  }

  public Turn turn() {
    return turn;
  }

  /** Returns the coarse outline. */
  public Ring outline() {
    return outline;
  }

  public Piece piece() {
    return piece;
  }

  public double width() {
    return width;
  }

  public double height() {
    return height;
  }

  /** Callers must not change the array. */
  public Convex[] cells() {
    return cells;
  }

  /** Callers must not change the array. */
  public Convex[] bareCells() {
    return bareCells;
  }

  /** Callers must not change the array. */
  public double[] probes() {
    return probes;
  }

  /** Returns the length of outline that lies along the chosen sides of the bounding box. */
  public double lengthAlong(boolean onLeft, boolean onBottom, boolean onRight, boolean onTop) {
    return (onLeft ? left : 0)
        + (onBottom ? bottom : 0)
        + (onRight ? right : 0)
        + (onTop ? top : 0);
  }
}
