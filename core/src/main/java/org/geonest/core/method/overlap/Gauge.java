package org.geonest.core.method.overlap;

import java.util.Arrays;
import org.geonest.core.geometry.Convex;

/**
 * Measures how much two bodies overlap. This is the innermost loop of improvement.
 *
 * <p>Two convex cells overlap as deep as their offset lies inside their no-fit polygon. That
 * polygon is worked out when a pair of cells first meets, and kept until the store is full.
 */
final class Gauge {
  private static final int PAIR_BITS = 16;
  private static final int MOST_SLOTS = 1 << 21;
  private static final int MOST_NUMBERS = 1 << 22;

  private final double touch;
  private final long[] pairKeys = new long[1 << PAIR_BITS];
  private final int[] pairSlots = new int[1 << PAIR_BITS];
  private int pairs;

  /** For each pair of cells of each pair of bodies: where its faces begin, or 0. */
  private int[] slots = new int[1 << 12];

  private int slotsUsed;
  private double[] faces = new double[1 << 12];
  private int facesUsed = 1;

  /** The move that would part the two cells that overlapped deepest, since {@link #trackPush}. */
  double pushX;

  double pushY;
  private double deepest = Double.POSITIVE_INFINITY;

  Gauge(double touch) {
    this.touch = touch;
  }

  /** Finding the push takes time, so it is done only on demand. */
  void trackPush(boolean wanted) {
    deepest = wanted ? 0 : Double.POSITIVE_INFINITY;
  }

  /**
   * Returns roughly the area that a body shares with another, from which it is offset by (x, y); or
   * some value above the bound.
   */
  @SuppressWarnings("ShortCircuitBoolean") // One branch in place of four unpredictable ones.
  double overlap(Body moving, Body fixed, double x, double y, double bound) {
    double[] own = moving.boxes;
    double[] theirs = fixed.boxes;
    double sum = 0;
    int base = -1;
    for (int i = 0; i < own.length && sum <= bound; i += 4) {
      double x0 = own[i] + x + touch;
      double y0 = own[i + 1] + y + touch;
      double x1 = own[i + 2] + x - touch;
      double y1 = own[i + 3] + y - touch;
      if (x1 > 0 && y1 > 0 && x0 < fixed.width && y0 < fixed.height) {
        for (int k = 0; k < theirs.length; k += 4) {
          if (x0 < theirs[k + 2] & x1 > theirs[k] & y0 < theirs[k + 3] & y1 > theirs[k + 1]) {
            base = base < 0 ? slotsOf(moving, fixed) : base;
            sum +=
                depth(moving, i >> 2, fixed, k >> 2, base, x, y)
                    * Math.min(moving.sizes[i >> 2], fixed.sizes[k >> 2]);
          }
        }
      }
    }
    return sum;
  }

  private double depth(Body moving, int own, Body fixed, int theirs, int base, double x, double y) {
    int slot = base + own * fixed.cells.length + theirs;
    int at = slots[slot];
    if (at == 0) {
      at = store(moving.cells[own], fixed.cells[theirs]);
      slots[slot] = at;
    }
    double[] f = faces;
    double least = Double.POSITIVE_INFINITY;
    int first = at + 1;
    int end = first + (int) f[at];
    for (int face = first; face < end; face += 3) {
      double depth = f[face + 2] - f[face] * x - f[face + 1] * y;
      if (depth <= touch) {
        // The next place to be tried is nearby, and the same face will likely part the two.
        swapFaces(first, face);
        return 0;
      }
      least = Math.min(least, depth);
    }
    if (least > deepest) {
      notePush(first, end, least, x, y);
    }
    return least;
  }

  private void swapFaces(int a, int b) {
    for (int i = 0; i < 3 && a != b; i++) {
      double kept = faces[a + i];
      faces[a + i] = faces[b + i];
      faces[b + i] = kept;
    }
  }

  private void notePush(int first, int end, double depth, double x, double y) {
    deepest = depth;
    for (int face = first; face < end; face += 3) {
      if (faces[face + 2] - faces[face] * x - faces[face + 1] * y == depth) {
        pushX = depth * faces[face];
        pushY = depth * faces[face + 1];
      }
    }
  }

  private int store(Convex moving, Convex fixed) {
    int at = facesUsed;
    int length = 3 * (moving.edgeCount() + fixed.edgeCount());
    facesUsed += 1 + length;
    if (facesUsed > faces.length) {
      faces = Arrays.copyOf(faces, 2 * facesUsed);
    }
    faces[at] = length;
    moving.writeNoFitFaces(fixed, faces, at + 1);
    return at;
  }

  private int slotsOf(Body moving, Body fixed) {
    long key = (((long) moving.id << Integer.SIZE) | fixed.id) + 1;
    int at = (int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - PAIR_BITS));
    while (pairKeys[at] != key) {
      if (pairKeys[at] == 0) {
        return enter(moving, fixed, key, at);
      }
      at = (at + 1) & (pairKeys.length - 1);
    }
    return pairSlots[at];
  }

  private int enter(Body moving, Body fixed, long key, int at) {
    if (2 * pairs > pairKeys.length || slotsUsed > MOST_SLOTS || facesUsed > MOST_NUMBERS) {
      Arrays.fill(pairKeys, 0);
      Arrays.fill(slots, 0);
      pairs = 0;
      slotsUsed = 0;
      facesUsed = 1;
      return slotsOf(moving, fixed);
    }
    pairs++;
    pairKeys[at] = key;
    pairSlots[at] = slotsUsed;
    slotsUsed += moving.cells.length * fixed.cells.length;
    if (slotsUsed > slots.length) {
      slots = Arrays.copyOf(slots, 2 * slotsUsed);
    }
    return pairSlots[at];
  }
}
