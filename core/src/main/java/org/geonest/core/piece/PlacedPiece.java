package org.geonest.core.piece;

import org.geonest.core.geometry.Turn;

/** A piece in a bin: its outline is turned about the origin, then moved. */
public record PlacedPiece(Piece piece, Turn turn, double x, double y) {}
