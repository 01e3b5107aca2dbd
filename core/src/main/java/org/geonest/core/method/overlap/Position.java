package org.geonest.core.method.overlap;

/** Where a piece is: on which sheet, how turned, and with its box's corner at (x, y). */
record Position(int sheet, Stance stance, double x, double y) {
  double reach(boolean alongX) {
    return alongX ? x + stance.padded().width : y + stance.padded().height;
  }
}
