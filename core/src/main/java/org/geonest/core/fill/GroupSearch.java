package org.geonest.core.fill;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.geonest.core.place.Layout;
import org.geonest.core.work.Workers;
import org.jspecify.annotations.Nullable;

/**
 * One step of DJD's second phase: finds the one, two or three pieces that leave the least of a bin
 * empty, give or take a twentieth of it.
 *
 * <p>The waste allowed grows step by step, and each step tries only the groups whose area it newly
 * admits. A piece that does not fit the bin, or the bin with a group's first piece, is not tried in
 * longer groups.
 */
final class GroupSearch {
  private static final int WASTE_STEPS = 20;

  /** Areas that differ by less than this share of the bin are equal. */
  private static final double ROUNDING = 1e-7;

  private final List<Kind> kinds;
  private final double[] areas;
  private final double binArea;
  private final Prefix root;
  private final Workers workers;

  /** The total area of the groups on trial: at least {@code least}, and below {@code bound}. */
  private double least;

  private double bound;

  /** Takes kinds from the largest to the smallest, of which the first fits the layout. */
  GroupSearch(Layout layout, List<Kind> kinds, Workers workers) {
    this.kinds = kinds;
    this.workers = workers;
    areas = new double[kinds.size()];
    Arrays.setAll(areas, i -> kinds.get(i).area);
    binArea = layout.sheet().area();
    root = new Prefix(layout, kinds, workers);
  }

  Prefix largestPiece() {
    return root.then(0);
  }

  Prefix bestGroup() {
    Prefix group = largestPieces();
    if (group != null) {
      return group;
    }
    workers.map(areas.length, root::fits);
    bound = leastArea(0) + 2 * ROUNDING * binArea;
    for (int step = 0; group == null; step++) {
      least = leastArea(step);
      group = areas[0] >= least ? largestPiece() : firstOf(2, this::pairFrom);
      group = group != null ? group : firstOf(3, this::tripleFrom);
      bound = least;
    }
    return group;
  }

  /** Returns the area that a group must have when so many steps of waste are allowed. */
  private double leastArea(int steps) {
    return binArea * (1 - (double) steps / WASTE_STEPS - ROUNDING) - root.layout.area();
  }

  /**
   * While a bin is roomy, the search ends with the first group that it tries: the largest pieces
   * there are. Returns that group if it fits, without a look at any other kind.
   */
  private @Nullable Prefix largestPieces() {
    int second = nextLeft(0, -1);
    int third = nextLeft(0, second);
    if (third == areas.length) {
      return null;
    }
    double pair = areas[0] + areas[second];
    int step = 0;
    while (pair + areas[third] < leastArea(step)) {
      step++;
    }
    if (step == 0) {
      return null;
    }
    if (areas[0] >= leastArea(step)) {
      return largestPiece();
    }
    if (!fitsAfter(0, second)) {
      return null;
    }
    Prefix two = root.then(0).then(second);
    if (pair >= leastArea(step)) {
      return two;
    }
    return fitsAfter(0, third) && two.fits(third) ? two.then(third) : null;
  }

  private int nextLeft(int first, int second) {
    int kind = 0;
    while (kind < areas.length && !isLeft(kind, first, second)) {
      kind++;
    }
    return kind;
  }

  /** Tries the first pieces side by side, and returns the group that the largest of them leads. */
  private @Nullable Prefix firstOf(int size, IntFunction<@Nullable Prefix> groupFrom) {
    int from = firstBelow(bound - (size - 1) * areas[areas.length - 1]);
    int count = Math.max(0, firstBelow(least - (size - 1) * areas[0]) - from);
    Prefix[] groups = new Prefix[count];
    int first =
        workers.firstMatch(
            count,
            i -> {
              groups[i] = groupFrom.apply(from + i);
              return groups[i] != null;
            });
    return first < 0 ? null : groups[first];
  }

  private @Nullable Prefix pairFrom(int a) {
    for (int b = firstBelow(bound - areas[a]); reaches(b, areas[a]); b++) {
      if (isLeft(b, a, -1) && fitsAfter(a, b)) {
        return root.then(a).then(b);
      }
    }
    return null;
  }

  private @Nullable Prefix tripleFrom(int a) {
    double smallest = areas[areas.length - 1];
    for (int b = firstBelow(bound - areas[a] - smallest); reaches(b, areas[a] + areas[0]); b++) {
      Prefix group = isLeft(b, a, -1) ? tripleFrom(a, b) : null;
      if (group != null) {
        return group;
      }
    }
    return null;
  }

  private @Nullable Prefix tripleFrom(int a, int b) {
    double area = areas[a] + areas[b];
    for (int c = firstBelow(bound - area); reaches(c, area); c++) {
      if (!fitsAfter(a, b)) {
        return null;
      }
      if (isLeft(c, a, b) && fitsAfter(a, c) && root.then(a).then(b).fitsAsLast(c)) {
        return root.then(a).then(b).then(c);
      }
    }
    return null;
  }

  private boolean fitsAfter(int first, int next) {
    return root.fits(first) && root.fits(next) && root.then(first).fits(next);
  }

  /** Returns whether there is such a kind, and it brings this much area up to the least. */
  private boolean reaches(int kind, double area) {
    return kind < areas.length && area + areas[kind] >= least;
  }

  /** Returns whether a copy of the kind is left once the group's earlier pieces are taken. */
  private boolean isLeft(int kind, int first, int second) {
    return kinds.get(kind).left > (kind == first ? 1 : 0) + (kind == second ? 1 : 0);
  }

  private int firstBelow(double area) {
    int low = 0;
    int high = areas.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (areas[middle] < area) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
