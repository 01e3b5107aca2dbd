package org.geonest.core.method.tiling;

import org.geonest.core.geometry.ConvexSplitter;
import org.geonest.core.geometry.Ring;
import org.geonest.core.geometry.Turn;
import org.jspecify.annotations.Nullable;

/** A piece in one turn, with its exact outline. */
final class Tile {
  final int kind;
  final Turn turn;
  final Ring outline;
  final int[] directions;
  private Ring @Nullable [] cells;

  Tile(int kind, Turn turn, Ring outline, Directions all) {
    this.kind = kind;
    this.turn = turn;
    this.outline = outline;
    directions = all.of(outline);
  }

  /** Returns whether a segment, in the tile's coordinates, passes through its inside. */
  boolean isCrossedBy(double x0, double y0, double x1, double y1, double touch) {
    if (Math.max(x0, x1) <= outline.minX() + touch
        || Math.min(x0, x1) >= outline.maxX() - touch
        || Math.max(y0, y1) <= outline.minY() + touch
        || Math.min(y0, y1) >= outline.maxY() - touch) {
      return false;
    }
    if (cells == null) {
      cells = ConvexSplitter.split(outline).toArray(new Ring[0]);
    }
    for (Ring cell : cells) {
      if (crosses(cell, x0, y0, x1, y1, touch)) {
        return true;
      }
    }
    return false;
  }

  private static boolean crosses(
      Ring cell, double x0, double y0, double x1, double y1, double touch) {
    double enter = 0;
    double leave = 1;
    for (int i = 0; i < cell.size() && enter < leave; i++) {
      double rim = touch * cell.length(i);
      double start = cell.dx(i) * (y0 - cell.y(i)) - cell.dy(i) * (x0 - cell.x(i)) - rim;
      double end = cell.dx(i) * (y1 - cell.y(i)) - cell.dy(i) * (x1 - cell.x(i)) - rim;
      if (start <= 0 && end <= 0) {
        return false;
      }
      if (start < 0) {
        enter = Math.max(enter, start / (start - end));
      } else if (end < 0) {
        leave = Math.min(leave, start / (start - end));
      }
    }
    return enter < leave;
  }
}
