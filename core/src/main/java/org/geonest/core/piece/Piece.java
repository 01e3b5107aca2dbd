package org.geonest.core.piece;

import java.util.List;
import org.geonest.core.geometry.Ring;
import org.geonest.core.geometry.Turn;

/**
 * What the search moves as one: a part, or several that were merged. Equal pieces are one piece
 * with a count.
 *
 * @param turns the turns of the outline that every member allows
 * @param drift how far the members' true outlines may stray outside the outline
 */
public record Piece(Ring outline, List<Turn> turns, List<Member> members, int count, double drift) {

  public Piece withCount(int newCount) {
    return new Piece(outline, turns, members, newCount, drift);
  }

  public boolean allows(Turn turn) {
    for (Turn allowed : turns) {
      if (allowed.matches(turn)) {
        return true;
      }
    }
    return false;
  }
}
