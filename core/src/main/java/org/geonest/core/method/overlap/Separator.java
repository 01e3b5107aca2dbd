package org.geonest.core.method.overlap;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/** Moves overlapping pieces, round after round, until none overlaps or it stops getting better. */
final class Separator {
  private static final double LEAST_RAISE = 1.05;
  private static final double MOST_RAISE = 1.5;

  /** A round counts as progress only if it leaves less than this share of the least loss so far. */
  private static final double PROGRESS = 0.98;

  private final Board board;
  private final Mover mover;
  private final SplittableRandom random;
  private final List<Overlap> overlaps = new ArrayList<>();
  private final BitSet overlapping = new BitSet();

  private record Overlap(int piece, int other, double loss) {}

  /** The positions with the least overlap that a run came across. */
  record Outcome(List<Position> positions, double loss) {}

  Separator(Board board, Mover mover, SplittableRandom random) {
    this.board = board;
    this.mover = mover;
    this.random = random;
  }

  /** Gives up after so many rounds without progress, or when told to stop. */
  Outcome separate(int[] openSheets, int patience, BooleanSupplier stop) {
    board.weights.forget();
    overlapping.set(0, board.problem.pieces());
    Outcome best = new Outcome(board.positions(), survey());
    for (int idle = 0; idle < patience && best.loss() > 0 && !stop.getAsBoolean(); idle++) {
      for (int piece : shuffled()) {
        mover.move(piece, openSheets);
      }
      double loss = survey();
      if (loss < best.loss()) {
        idle = loss < PROGRESS * best.loss() ? -1 : idle;
        best = new Outcome(board.positions(), loss);
      }
      raiseWeights();
    }
    return best;
  }

  private int[] shuffled() {
    int[] pieces = overlapping.stream().toArray();
    for (int i = pieces.length - 1; i > 0; i--) {
      int other = random.nextInt(i + 1);
      int piece = pieces[other];
      pieces[other] = pieces[i];
      pieces[i] = piece;
    }
    return pieces;
  }

  /** Only the pieces that overlapped have moved, so every overlap now is one of theirs. */
  private double survey() {
    overlaps.clear();
    board.contactsOf(
        overlapping, (piece, other, loss) -> overlaps.add(new Overlap(piece, other, loss)));
    overlapping.clear();
    double sum = 0;
    for (Overlap overlap : overlaps) {
      overlapping.set(overlap.piece());
      overlapping.set(overlap.other());
      sum += overlap.loss();
    }
    overlapping.clear(board.problem.pieces());
    return sum;
  }

  private void raiseWeights() {
    double worst = 0;
    for (Overlap overlap : overlaps) {
      worst = Math.max(worst, overlap.loss());
    }
    for (Overlap overlap : overlaps) {
      board.weights.raise(
          overlap.piece(),
          overlap.other(),
          LEAST_RAISE + (MOST_RAISE - LEAST_RAISE) * overlap.loss() / worst);
    }
    board.weights.nextRound();
  }
}
