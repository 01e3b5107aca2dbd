package org.geonest.core.method.rows;

import org.jspecify.annotations.Nullable;

/** A row of boxes, and the copies in it and in the rows below. */
record Row(RowBox box, double level, int total, @Nullable Row below) {
  double top() {
    return level + box.height();
  }
}
