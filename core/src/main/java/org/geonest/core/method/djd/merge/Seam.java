package org.geonest.core.method.djd.merge;

import org.geonest.core.geometry.Corners;
import org.geonest.core.geometry.Ring;
import org.jspecify.annotations.Nullable;

/**
 * The unbroken stretch of boundary that two outlines share once a vertex of one is put on a vertex
 * of the other. The paper's fitness follows from the seam alone, without building the union.
 *
 * <p>The seam runs forwards along the fixed outline and backwards along the moved one.
 */
final class Seam {
  private final Ring fixed;
  private final Ring moved;
  private final double touch;
  private final double x;
  private final double y;

  private int fixedFirst;
  private int movedFirst;
  private int fixedLast;
  private int movedLast;
  private int edges = 1;
  private double perimeterGain;
  private double misfit;
  private boolean slanted;

  private Seam(Ring fixed, int fixedEdge, Ring moved, int movedEdge, boolean atEnd, double touch) {
    this.fixed = fixed;
    this.moved = moved;
    this.touch = touch;
    int fixedVertex = atEnd ? fixed.next(fixedEdge) : fixedEdge;
    int movedVertex = atEnd ? movedEdge : moved.next(movedEdge);
    x = fixed.x(fixedVertex) - moved.x(movedVertex);
    y = fixed.y(fixedVertex) - moved.y(movedVertex);
    fixedFirst = fixedEdge;
    fixedLast = fixedEdge;
    movedFirst = movedEdge;
    movedLast = movedEdge;
  }

  /**
   * Lays an edge of the moved outline along an edge of the fixed one, flush with that edge's start
   * or end. Returns null if the edges are not opposite.
   */
  static @Nullable Seam along(
      Ring fixed, int fixedEdge, Ring moved, int movedEdge, boolean atEnd, double touch) {
    Seam seam = new Seam(fixed, fixedEdge, moved, movedEdge, atEnd, touch);
    if (!seam.take(fixedEdge, movedEdge)) {
      return null;
    }
    seam.extend();
    return seam;
  }

  private void extend() {
    int most = Math.min(fixed.size(), moved.size()) - 1;
    while (edges < most && endsFlush() && take(fixed.next(fixedLast), moved.previous(movedLast))) {
      fixedLast = fixed.next(fixedLast);
      movedLast = moved.previous(movedLast);
      edges++;
    }
    while (edges < most
        && startsFlush()
        && take(fixed.previous(fixedFirst), moved.next(movedFirst))) {
      fixedFirst = fixed.previous(fixedFirst);
      movedFirst = moved.next(movedFirst);
      edges++;
    }
  }

  /** Counts two edges that have an end in common, if one lies back along the other. */
  private boolean take(int fixedEdge, int movedEdge) {
    double splay = splay(fixedEdge, movedEdge);
    if (splay > touch || dot(fixedEdge, movedEdge) >= 0) {
      return false;
    }
    double a = fixed.length(fixedEdge);
    double b = moved.length(movedEdge);
    double share = Math.abs(a - b) <= touch ? 1 : Math.min(a, b) / Math.max(a, b);
    slanted |= share == 1 && isSlanted(fixedEdge);
    perimeterGain += share * share;
    misfit = Math.max(misfit, splay);
    return true;
  }

  private boolean isSlanted(int fixedEdge) {
    return Math.min(Math.abs(fixed.dx(fixedEdge)), Math.abs(fixed.dy(fixedEdge))) > touch;
  }

  /** Returns how far the shorter edge's far end lies from the longer edge's line. */
  private double splay(int fixedEdge, int movedEdge) {
    double cross =
        fixed.dx(fixedEdge) * moved.dy(movedEdge) - fixed.dy(fixedEdge) * moved.dx(movedEdge);
    return Math.abs(cross) / Math.max(fixed.length(fixedEdge), moved.length(movedEdge));
  }

  private double dot(int fixedEdge, int movedEdge) {
    return fixed.dx(fixedEdge) * moved.dx(movedEdge) + fixed.dy(fixedEdge) * moved.dy(movedEdge);
  }

  private boolean startsFlush() {
    return gap(fixedFirst, moved.next(movedFirst)) <= touch;
  }

  private boolean endsFlush() {
    return gap(fixed.next(fixedLast), movedLast) <= touch;
  }

  private double gap(int fixedVertex, int movedVertex) {
    return Math.abs(moved.x(movedVertex) + x - fixed.x(fixedVertex))
        + Math.abs(moved.y(movedVertex) + y - fixed.y(fixedVertex));
  }

  /** Returns the paper's f: g_vtx + g_peri + g_rect. */
  double fitness() {
    return vertexGain() + perimeterGain + rectangularity();
  }

  /**
   * g_vtx: 1 if the union has as many vertices as the larger outline, and 1 more for each fewer.
   */
  private int vertexGain() {
    int vertices = fixed.size() + moved.size() - 2 * (edges - 1);
    if (startsFlush()) {
      vertices -= runsStraight(fixed.previous(fixedFirst), moved.next(movedFirst)) ? 2 : 1;
    }
    if (endsFlush()) {
      vertices -= runsStraight(fixed.next(fixedLast), moved.previous(movedLast)) ? 2 : 1;
    }
    return Math.max(0, Math.max(fixed.size(), moved.size()) - vertices + 1);
  }

  private boolean runsStraight(int fixedEdge, int movedEdge) {
    return splay(fixedEdge, movedEdge) <= touch && dot(fixedEdge, movedEdge) > 0;
  }

  /** g_rect: the squared share of its bounding box that the union covers. */
  private double rectangularity() {
    double width =
        Math.max(fixed.maxX(), moved.maxX() + x) - Math.min(fixed.minX(), moved.minX() + x);
    double height =
        Math.max(fixed.maxY(), moved.maxY() + y) - Math.min(fixed.minY(), moved.minY() + y);
    double share = (fixed.area() + moved.area()) / (width * height);
    return share * share;
  }

  /** Returns whether two whole edges of the seam run along neither axis. */
  boolean isSlanted() {
    return slanted;
  }

  double x() {
    return x;
  }

  double y() {
    return y;
  }

  /**
   * Returns the outline of the union, or null if the two overlap or meet away from the seam. Its
   * boundary is both outlines less the seam, which is a simple ring only where they do neither.
   */
  @Nullable Corners union() {
    int fromFixed = fixed.size() - edges + 1;
    int size = fromFixed + moved.size() - edges + 1;
    double[] xs = new double[size];
    double[] ys = new double[size];
    for (int i = 0, v = fixed.next(fixedLast); i < fromFixed; i++, v = fixed.next(v)) {
      xs[i] = fixed.x(v);
      ys[i] = fixed.y(v);
    }
    for (int i = fromFixed, v = moved.next(movedFirst); i < size; i++, v = moved.next(v)) {
      xs[i] = moved.x(v) + x;
      ys[i] = moved.y(v) + y;
    }
    Corners corners = Corners.of(new Ring(xs, ys), touch);
    boolean simple = corners.ring().toPolygon().getExteriorRing().isSimple();
    return simple ? new Corners(corners.ring(), corners.deviation() + misfit) : null;
  }
}
