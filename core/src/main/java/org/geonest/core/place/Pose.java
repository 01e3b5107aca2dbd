package org.geonest.core.place;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.geonest.core.geometry.Convex;
import org.geonest.core.geometry.ConvexSplitter;
import org.geonest.core.geometry.OutwardSimplifier;
import org.geonest.core.geometry.Ring;
import org.geonest.core.geometry.Turn;
import org.geonest.core.piece.Piece;
import org.geonest.core.piece.PlacedPiece;
import org.geonest.core.piece.Sheet;

/** A piece in one of its turns, cut into convex cells, with its bounding box at the origin. */
public final class Pose {
  private static final int MOST_PROBES = 24;

  /** How far a probe lies on the way from the centre of a cell to a corner. */
  private static final double PROBE_REACH = 0.8;

  final Piece piece;
  final Turn turn;
  final Ring outline;
  final Convex[] cells;

  /** Points well inside the piece, as x, y, x, y. */
  final double[] probes;

  final double width;
  final double height;

  /** The move that brought the turned outline to the origin. */
  private final double shiftX;

  private final double shiftY;

  /** The lengths of outline that lie along the sides of the bounding box. */
  final double left;

  final double right;
  final double bottom;
  final double top;

  private Pose(Piece piece, Turn turn, Ring turned, List<Ring> unturnedCells, double touch) {
    this.piece = piece;
    this.turn = turn;
    shiftX = -turned.minX();
    shiftY = -turned.minY();
    outline = turned.moved(Turn.NONE, shiftX, shiftY);
    width = turned.width();
    height = turned.height();
    List<Ring> rings = new ArrayList<>();
    unturnedCells.forEach(cell -> rings.add(cell.moved(turn, shiftX, shiftY)));
    cells = new Convex[rings.size()];
    Arrays.setAll(cells, i -> new Convex(rings.get(i)));
    probes = probesOf(rings);
    left = lengthAlong(1, 0, 0, touch);
    right = lengthAlong(1, 0, width, touch);
    bottom = lengthAlong(0, 1, 0, touch);
    top = lengthAlong(0, 1, height, touch);
  }

  /** Returns the piece's poses that fit the sheet and differ from each other. */
  public static List<Pose> allOf(Piece piece, Sheet sheet) {
    Ring coarse = OutwardSimplifier.simplify(piece.outline(), sheet.touch() / 4);
    if (!sheet.holds(coarse, piece.turns())) {
      coarse = OutwardSimplifier.hullOf(piece.outline());
    }
    List<Ring> cells = ConvexSplitter.split(coarse);
    List<Pose> poses = new ArrayList<>();
    for (Turn turn : piece.turns()) {
      Ring turned = coarse.turned(turn);
      if (sheet.holds(turned) && !repeats(turned, poses, sheet.touch())) {
        poses.add(new Pose(piece, turn, turned, cells, sheet.touch()));
      }
    }
    return poses;
  }

  private static boolean repeats(Ring turned, List<Pose> poses, double touch) {
    for (Pose pose : poses) {
      if (pose.outline.isTranslateOf(turned, touch)) {
        return true;
      }
    }
    return false;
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
  private double lengthAlong(double nx, double ny, double offset, double touch) {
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
}
