package org.geonest.core.method.overlap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** The tries that left some overlap, from which later tries start. */
final class Failures {
  private final Problem problem;
  private final Board board;
  private final SplittableRandom random;

  /** From the least overlap to the most. */
  private final List<Separator.Outcome> outcomes = new ArrayList<>();

  Failures(Board board, SplittableRandom random) {
    this.board = board;
    this.random = random;
    problem = board.problem;
  }

  void add(Separator.Outcome outcome) {
    outcomes.add(outcome);
    outcomes.sort(Comparator.comparingDouble(Separator.Outcome::loss));
  }

  boolean isEmpty() {
    return outcomes.isEmpty();
  }

  void clear() {
    outcomes.clear();
  }

  /** Sets the board to one of the better failures, and swaps two of its large pieces. */
  void shake() {
    board.set(outcomes.get((int) (outcomes.size() * Math.pow(random.nextDouble(), 3))).positions());
    int a = largePiece();
    int b = largePiece();
    for (int i = 0; i < 20 && problem.areaOf(a) == problem.areaOf(b); i++) {
      b = largePiece();
    }
    Position first = board.positionOf(a);
    swapInto(a, board.positionOf(b));
    swapInto(b, first);
  }

  private int largePiece() {
    int a = random.nextInt(problem.pieces());
    int b = random.nextInt(problem.pieces());
    return problem.areaOf(a) > problem.areaOf(b) ? a : b;
  }

  private void swapInto(int piece, Position place) {
    int sheet = place.sheet();
    List<Stance> fitting =
        Stream.of(problem.stances(piece, sheet))
            .filter(stance -> board.holds(sheet, stance))
            .toList();
    if (!fitting.isEmpty()) {
      Stance stance = fitting.get(random.nextInt(fitting.size()));
      Body body = stance.padded();
      double x =
          Math.min(
              (place.x() + place.reach(true) - body.width) / 2, board.widths[sheet] - body.width);
      double y =
          Math.min(
              (place.y() + place.reach(false) - body.height) / 2,
              board.heights[sheet] - body.height);
      board.lift(piece);
      board.put(piece, new Position(sheet, stance, Math.max(0, x), Math.max(0, y)));
    }
  }
}
