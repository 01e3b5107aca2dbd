package org.geonest.core.piece;

import org.geonest.core.geometry.Turn;

/**
 * One of the job's distinct shapes within a piece: turned about the origin, then moved.
 *
 * @param shape the index of the distinct shape in its {@link PreparedJob}
 * @param guest whether it lies in a hole of an earlier member
 */
public record Member(int shape, Turn turn, double x, double y, boolean guest) {
  /** Returns this member after its piece is turned about the origin and then moved. */
  public Member moved(Turn by, double moveX, double moveY) {
    return new Member(shape, turn.plus(by), by.x(x, y) + moveX, by.y(x, y) + moveY, guest);
  }
}
