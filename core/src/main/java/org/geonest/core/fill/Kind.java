package org.geonest.core.fill;

import java.util.List;
import org.geonest.core.piece.Piece;
import org.geonest.core.place.Layout;
import org.geonest.core.place.Pose;
import org.geonest.core.place.Starts;
import org.geonest.core.work.Workers;
import org.jspecify.annotations.Nullable;

/** Equal pieces that wait for a bin, and what is known of where they can start in the open one. */
final class Kind {
  final Piece piece;
  final double area;
  int left;

  private final Layout empty;
  private @Nullable List<Pose> poses;
  private @Nullable Starts starts;

  Kind(Piece piece, Layout empty) {
    this.piece = piece;
    this.empty = empty;
    area = piece.outline().area();
    left = piece.count();
  }

  /** Returns the starts in the open bin, which has only grown since the last call. */
  Starts startsIn(Layout layout, Workers workers) {
    if (poses == null) {
      poses = Pose.allOf(piece, empty.sheet());
    }
    starts = (starts == null ? Starts.inEmpty(empty, poses) : starts).in(layout, workers);
    return starts;
  }

  void forgetBin() {
    starts = null;
  }
}
