package org.geonest.core.method.rows;

import org.geonest.core.geometry.Turn;
import org.geonest.core.piece.Piece;
import org.locationtech.jts.geom.Envelope;

/** The bounds of a piece in one turn, in a frame whose rows are level. */
record RowBox(Turn turn, double minX, double minY, double width, double height) {
  static RowBox of(Piece piece, Turn turn) {
    Envelope bounds = piece.outlines().boundsWhen(turn);
    return new RowBox(
        turn, bounds.getMinX(), bounds.getMinY(), bounds.getWidth(), bounds.getHeight());
  }

  double area() {
    return width * height;
  }
}
