package org.geonest.core.method.rows;

import org.geonest.core.piece.Piece;

/**
 * Copies of a box side by side, one spacing apart, from a lower left corner.
 *
 * @param slack how far they could all move to the right
 */
record Run(Piece piece, RowBox box, double x, double y, int copies, double slack) {
  double top() {
    return y + box.height();
  }

  Run moved(double right) {
    return new Run(piece, box, x + right, y, copies, slack - right);
  }
}
