package org.geonest.core.piece;

import java.util.Arrays;
import java.util.List;
import org.geonest.core.geometry.Convex;
import org.geonest.core.geometry.Ring;
import org.locationtech.jts.geom.Coordinate;

/** A pose's coarse outline, cut into convex cells. Callers must not change the arrays. */
public final class Cells {
  private static final int MOST_PROBES = 24;

  /** How far a probe lies on the way from the centre of a cell to a corner. */
  private static final double PROBE_REACH = 0.8;

  public final Ring outline;
  public final Convex[] convex;

  /** Points well inside the piece, as x, y, x, y. */
  public final double[] probes;

  private final List<Ring> rings;

  /** The lengths of outline that lie along the sides of the bounding box. */
  private final double left;

  private final double right;
  private final double bottom;
  private final double top;

  Cells(Ring outline, List<Ring> rings, double width, double height, double touch) {
    this.outline = outline;
    this.rings = rings;
    convex = Convex.allOf(rings);
    probes = probesOf(rings);
    left = lengthOnLine(1, 0, 0, touch);
    right = lengthOnLine(1, 0, width, touch);
    bottom = lengthOnLine(0, 1, 0, touch);
    top = lengthOnLine(0, 1, height, touch);
  }

  /** Returns the vertex that lies furthest in a direction. */
  public Coordinate tipTowards(double dx, double dy) {
    Coordinate tip = new Coordinate();
    double furthest = Double.NEGATIVE_INFINITY;
    for (Ring ring : rings) {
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

  /** Returns the length of outline that lies along the chosen sides of the bounding box. */
  public double lengthAlong(boolean onLeft, boolean onBottom, boolean onRight, boolean onTop) {
    return (onLeft ? left : 0)
        + (onBottom ? bottom : 0)
        + (onRight ? right : 0)
        + (onTop ? top : 0);
  }
}
