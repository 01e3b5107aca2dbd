package org.geonest.core.place;

/** A pose with the lower left corner of its bounding box at (x, y). */
record Spot(Pose pose, double x, double y) {
  double top() {
    return y + pose.height;
  }
}
