package org.geonest.core.method.djd.place;

import org.geonest.core.geometry.Convex;
import org.geonest.core.piece.Pose;
import org.geonest.core.piece.Sheet;
import org.geonest.core.piece.Spot;

/**
 * A coarse bitmap of a bin, set where a grid square lies wholly inside a placed piece. Most start
 * positions overlap grossly, and a few probes into this map turn them away with no edge test.
 */
final class SolidMap {
  private static final int SIZE = Long.SIZE;

  private final double columnsPerX;
  private final double rowsPerY;
  private final long[] rows;

  /** Makes the map of an empty sheet. */
  SolidMap(Sheet sheet) {
    columnsPerX = SIZE / sheet.width();
    rowsPerY = SIZE / sheet.height();
    rows = new long[SIZE];
  }

  /** Makes the earlier map with one more piece. */
  SolidMap(SolidMap earlier, Spot spot) {
    columnsPerX = earlier.columnsPerX;
    rowsPerY = earlier.rowsPerY;
    rows = earlier.rows.clone();
    for (Convex cell : spot.pose().padded().convex) {
      paint(cell, spot.x(), spot.y());
    }
  }

  /** A convex cell covers a square if it covers the square's top and bottom sides. */
  private void paint(Convex cell, double x, double y) {
    int firstLine = Math.max(0, (int) Math.ceil((cell.minY + y) * rowsPerY));
    int lastLine = Math.min(SIZE, (int) ((cell.maxY + y) * rowsPerY));
    long below = 0;
    for (int line = firstLine; line <= lastLine; line++) {
      double level = line / rowsPerY - y;
      double from = Math.max(0, Math.ceil((cell.leftAt(level) + x) * columnsPerX));
      double to = Math.min(SIZE, Math.floor((cell.rightAt(level) + x) * columnsPerX));
      long covered = from < to ? -1L >>> (SIZE - (int) (to - from)) << (int) from : 0;
      if (line > firstLine) {
        rows[line - 1] |= below & covered;
      }
      below = covered;
    }
  }

  /** Returns true only if the pose at (x, y), which is within the bin, overlaps a piece. */
  boolean blocks(Pose pose, double x, double y) {
    double[] probes = pose.padded().probes;
    for (int i = 0; i < probes.length; i += 2) {
      long row = rows[(int) ((probes[i + 1] + y) * rowsPerY) & (SIZE - 1)];
      if ((row >>> (int) ((probes[i] + x) * columnsPerX) & 1) != 0) {
        return true;
      }
    }
    return false;
  }
}
