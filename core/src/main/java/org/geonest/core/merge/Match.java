package org.geonest.core.merge;

import java.util.ArrayList;
import java.util.List;
import org.geonest.core.geometry.Corners;
import org.geonest.core.geometry.Turn;
import org.geonest.core.piece.Member;
import org.geonest.core.piece.Piece;
import org.geonest.core.piece.Sheet;
import org.jspecify.annotations.Nullable;

/** A way to merge two pieces: {@code moved} is turned, and laid against {@code fixed}. */
record Match(Stock fixed, Stock moved, Turn turn, Seam seam, double fitness)
    implements Comparable<Match> {
  /** Fitness is compared in millionths, so that rounding does not decide the order. */
  private static final double RESOLUTION = 1e6;

  /**
   * Puts first the matches least likely to be chance, since a merge is never undone. Slanted edges
   * rarely match by chance, and pieces that fit as drawn were probably drawn together.
   */
  @Override
  public int compareTo(Match other) {
    if (seam.isSlanted() != other.seam.isSlanted()) {
      return seam.isSlanted() ? -1 : 1;
    }
    int order = Long.compare(other.rank(), rank());
    order = order != 0 ? order : Integer.compare(fixed.serial, other.fixed.serial);
    return order != 0 ? order : Integer.compare(moved.serial, other.moved.serial);
  }

  private long rank() {
    return Math.round((fitness + (turn.isNone() ? 1 : 0)) * RESOLUTION);
  }

  /** Returns how many such pairs can still be made. */
  int pairs() {
    return fixed == moved ? fixed.left / 2 : Math.min(fixed.left, moved.left);
  }

  /** Returns the merged piece, or null if it is not one sound polygon that fits the sheet. */
  @Nullable Piece merge(Sheet sheet) {
    Corners union = seam.union();
    if (union == null) {
      return null;
    }
    double drift = Math.max(fixed.piece.drift(), moved.piece.drift()) + union.deviation();
    List<Turn> turns = new ArrayList<>(fixed.piece.turns());
    turns.removeIf(whole -> !moved.piece.allows(whole.plus(turn)));
    if (drift > sheet.tolerance().drift() || !sheet.holds(union.ring(), turns)) {
      return null;
    }
    List<Member> members = new ArrayList<>(fixed.piece.members());
    for (Member member : moved.piece.members()) {
      members.add(member.moved(turn, seam.x(), seam.y()));
    }
    return new Piece(union.ring(), turns, members, pairs(), drift);
  }
}
