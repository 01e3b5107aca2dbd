package org.geonest.core.geometry;

import java.util.Arrays;
import java.util.List;

/**
 * A convex polygon, laid out for separating-axis tests. This is the innermost loop of placement.
 *
 * <p>Each method takes the offset (x, y) of this polygon from the other's frame. Polygons that
 * overlap no deeper than {@code touch} count as touching, which keeps exact fits open.
 */
public final class Convex {
  /** Per edge: its first vertex, its outward unit normal, and its line's offset along that. */
  private static final int STRIDE = 5;

  private static final int Y = 1;
  private static final int NORMAL_X = 2;
  private static final int NORMAL_Y = 3;
  private static final int OFFSET = 4;

  /** Edges can lie along each other only if the cosine between their normals is below this. */
  private static final double OPPOSITE = -1 + 1e-9;

  /** An edge whose normal has less x than this is horizontal. */
  private static final double LEVEL = 1e-9;

  private final double[] edges;
  public final double minX;
  public final double minY;
  public final double maxX;
  public final double maxY;
  public final double area;

  public Convex(Ring ring) {
    edges = new double[STRIDE * ring.size()];
    for (int i = 0, at = 0; i < ring.size(); i++, at += STRIDE) {
      edges[at] = ring.x(i);
      edges[at + Y] = ring.y(i);
      edges[at + NORMAL_X] = ring.dy(i) / ring.length(i);
      edges[at + NORMAL_Y] = -ring.dx(i) / ring.length(i);
      edges[at + OFFSET] = edges[at + NORMAL_X] * ring.x(i) + edges[at + NORMAL_Y] * ring.y(i);
    }
    minX = ring.minX();
    minY = ring.minY();
    maxX = ring.maxX();
    maxY = ring.maxY();
    area = ring.area();
  }

  public static Convex[] allOf(List<Ring> rings) {
    Convex[] cells = new Convex[rings.size()];
    Arrays.setAll(cells, i -> new Convex(rings.get(i)));
    return cells;
  }

  public int edgeCount() {
    return edges.length / STRIDE;
  }

  public double x(int vertex) {
    return edges[STRIDE * vertex];
  }

  public double y(int vertex) {
    return edges[STRIDE * vertex + Y];
  }

  /**
   * Writes nx, ny and d for each edge of the two's no-fit polygon, those of the other polygon
   * first. At the offset (x, y), they overlap as deep as the least d - nx * x - ny * y, if that is
   * above zero.
   */
  public void writeNoFitFaces(Convex other, double[] faces, int start) {
    other.writeFaces(this, 1, faces, start);
    writeFaces(other, -1, faces, start + 3 * other.edgeCount());
  }

  private void writeFaces(Convex other, double sign, double[] faces, int start) {
    double[] own = edges;
    double[] theirs = other.edges;
    int low = other.lowestVertex(own[NORMAL_X], own[NORMAL_Y]);
    for (int at = 0, to = start; at < own.length; at += STRIDE, to += 3) {
      double nx = own[at + NORMAL_X];
      double ny = own[at + NORMAL_Y];
      low = other.downhill(low, nx, ny);
      faces[to] = sign * nx;
      faces[to + 1] = sign * ny;
      faces[to + 2] = own[at + OFFSET] - nx * theirs[low] - ny * theirs[low + Y];
    }
  }

  /**
   * Returns how deep the two overlap, which is negative for a gap; or some value up to the floor.
   */
  public double depth(Convex other, double x, double y, double floor) {
    double depth = other.depthOf(this, x, y, floor);
    return depth <= floor ? depth : Math.min(depth, depthOf(other, -x, -y, floor));
  }

  private double depthOf(Convex other, double x, double y, double floor) {
    double[] own = edges;
    double[] theirs = other.edges;
    double least = Double.POSITIVE_INFINITY;
    int low = other.lowestVertex(own[NORMAL_X], own[NORMAL_Y]);
    for (int at = 0; at < own.length && least > floor; at += STRIDE) {
      double nx = own[at + NORMAL_X];
      double ny = own[at + NORMAL_Y];
      low = other.downhill(low, nx, ny);
      double depth = own[at + OFFSET] - nx * (theirs[low] + x) - ny * (theirs[low + Y] + y);
      least = depth < least ? depth : least;
    }
    return least;
  }

  /** Returns the vertex that lies lowest along a direction. */
  public int lowestCorner(double nx, double ny) {
    return lowestVertex(nx, ny) / STRIDE;
  }

  private int lowestVertex(double nx, double ny) {
    int low = 0;
    double lowest = Double.POSITIVE_INFINITY;
    for (int at = 0; at < edges.length; at += STRIDE) {
      double height = nx * edges[at] + ny * edges[at + Y];
      if (height < lowest) {
        lowest = height;
        low = at;
      }
    }
    return low;
  }

  /** As a direction turns counter-clockwise, so does the lowest vertex: it is never far on. */
  private int downhill(int from, double nx, double ny) {
    double[] own = edges;
    int low = from;
    while (nx * own[low + NORMAL_Y] > ny * own[low + NORMAL_X]
        || nx * own[low + NORMAL_X] + ny * own[low + NORMAL_Y] > -OPPOSITE) {
      low = low + STRIDE == own.length ? 0 : low + STRIDE;
      if (low == from) {
        return lowestVertex(nx, ny);
      }
    }
    return low;
  }

  /** Returns the least x of the polygon at this y, which is within its bounds. */
  public double leftAt(double y) {
    double left = minX;
    for (int at = 0; at < edges.length; at += STRIDE) {
      if (edges[at + NORMAL_X] < -LEVEL) {
        double crossing = crossing(at, y);
        left = crossing > left ? crossing : left;
      }
    }
    return left;
  }

  /** Returns the greatest x of the polygon at this y, which is within its bounds. */
  public double rightAt(double y) {
    double right = maxX;
    for (int at = 0; at < edges.length; at += STRIDE) {
      if (edges[at + NORMAL_X] > LEVEL) {
        double crossing = crossing(at, y);
        right = crossing < right ? crossing : right;
      }
    }
    return right;
  }

  private double crossing(int at, double y) {
    return (edges[at + OFFSET] - edges[at + NORMAL_Y] * y) / edges[at + NORMAL_X];
  }

  public boolean overlaps(Convex other, double x, double y, double touch) {
    return !other.hasEdgeBefore(this, x, y, touch) && !hasEdgeBefore(other, -x, -y, touch);
  }

  /** Returns whether the other polygon, moved by (x, y), lies wholly beyond one of our edges. */
  private boolean hasEdgeBefore(Convex other, double x, double y, double touch) {
    double[] own = edges;
    for (int at = 0; at < own.length; at += STRIDE) {
      double nx = own[at + NORMAL_X];
      double ny = own[at + NORMAL_Y];
      if (other.liesBeyond(nx, ny, own[at + OFFSET] - nx * x - ny * y - touch)) {
        return true;
      }
    }
    return false;
  }

  private boolean liesBeyond(double nx, double ny, double offset) {
    double[] own = edges;
    for (int at = 0; at < own.length; at += STRIDE) {
      if (nx * own[at] + ny * own[at + Y] < offset) {
        return false;
      }
    }
    return true;
  }

  private double lowestAlong(double nx, double ny) {
    double[] own = edges;
    double lowest = Double.POSITIVE_INFINITY;
    for (int at = 0; at < own.length; at += STRIDE) {
      double height = nx * own[at] + ny * own[at + Y];
      lowest = height < lowest ? height : lowest;
    }
    return lowest;
  }

  /**
   * Returns how far this polygon can move along the unit vector (ux, uy) before the other stops it,
   * or {@code limit} if it gets that far.
   *
   * <p>Each edge of either polygon separates the two during one end of the journey. They collide in
   * the stretch where no edge does.
   */
  public double travel(
      Convex other, double x, double y, double ux, double uy, double limit, double touch) {
    double contact = 0;
    double enter = 0;
    double leave = limit;
    for (int side = 0; side < 2; side++) {
      double[] faces = side == 0 ? other.edges : edges;
      Convex body = side == 0 ? this : other;
      double sign = side == 0 ? 1 : -1;
      for (int at = 0; at < faces.length; at += STRIDE) {
        double nx = faces[at + NORMAL_X];
        double ny = faces[at + NORMAL_Y];
        double gap = body.lowestAlong(nx, ny) + sign * (nx * x + ny * y) - faces[at + OFFSET];
        double opening = sign * (nx * ux + ny * uy);
        if (gap >= -touch) {
          if (opening >= 0) {
            return limit;
          }
          double time = -1 / opening;
          contact = Math.max(contact, gap * time);
          enter = Math.max(enter, (gap + touch) * time);
        } else if (opening > 0) {
          leave = Math.min(leave, -(gap + touch) / opening);
        }
        if (enter >= leave) {
          return limit;
        }
      }
    }
    return contact;
  }

  /**
   * Finds the offsets x at which this polygon, at the offset y, overlaps the other deeper than
   * {@code depth}. Returns whether there are any, and puts their least and greatest into the span.
   */
  public boolean overlapsAlong(Convex other, double y, double depth, double[] span) {
    span[0] = Double.NEGATIVE_INFINITY;
    span[1] = Double.POSITIVE_INFINITY;
    for (int side = 0; side < 2; side++) {
      double[] faces = side == 0 ? other.edges : edges;
      Convex body = side == 0 ? this : other;
      double sign = side == 0 ? 1 : -1;
      for (int at = 0; at < faces.length; at += STRIDE) {
        double nx = faces[at + NORMAL_X];
        double ny = faces[at + NORMAL_Y];
        double gap = body.lowestAlong(nx, ny) + sign * ny * y - faces[at + OFFSET] + depth;
        double opening = sign * nx;
        if (opening > 0) {
          span[1] = Math.min(span[1], -gap / opening);
        } else if (opening < 0) {
          span[0] = Math.max(span[0], -gap / opening);
        }
        if (span[0] >= span[1] || (opening == 0 && gap >= 0)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the length of boundary that the two share. Convex polygons share at most one edge. */
  public double sharedLength(Convex other, double x, double y, double touch) {
    double[] theirs = other.edges;
    for (int i = 0; i < edges.length; i += STRIDE) {
      for (int j = 0; j < theirs.length; j += STRIDE) {
        double nx = theirs[j + NORMAL_X];
        double ny = theirs[j + NORMAL_Y];
        if (nx * edges[i + NORMAL_X] + ny * edges[i + NORMAL_Y] < OPPOSITE) {
          double gap = nx * (edges[i] + x) + ny * (edges[i + Y] + y) - theirs[j + OFFSET];
          if (Math.abs(gap) <= 2 * touch) {
            double shift = nx * y - ny * x;
            double from = Math.max(other.along(j, nx, ny), along(i + STRIDE, nx, ny) + shift);
            double to = Math.min(other.along(j + STRIDE, nx, ny), along(i, nx, ny) + shift);
            if (to > from) {
              return to - from;
            }
          }
        }
      }
    }
    return 0;
  }

  /** Returns a vertex's position along the edge that has this normal. */
  private double along(int at, double nx, double ny) {
    int vertex = at == edges.length ? 0 : at;
    return nx * edges[vertex + Y] - ny * edges[vertex];
  }
}
