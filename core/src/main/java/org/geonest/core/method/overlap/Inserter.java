package org.geonest.core.method.overlap;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.geonest.core.piece.Piece;
import org.geonest.core.piece.PlacedPiece;
import org.geonest.core.piece.Sheet;
import org.geonest.core.piece.Spot;

/** Makes room for one more piece: it is laid on the others, and then all are separated. */
public final class Inserter {
  /** In rounds of moves without progress. */
  private static final int PATIENCE = 75;

  private final Problem problem;
  private final Board board;
  private final int newcomer;

  /** Takes each sheet's pieces, and a piece that fits the first sheet's box. */
  public Inserter(List<Sheet> sheets, List<List<PlacedPiece>> layouts, Piece piece) {
    List<PlacedPiece> first = new ArrayList<>(layouts.get(0));
    newcomer = first.size();
    first.add(new PlacedPiece(piece, sheets.get(0).turnsOf(piece).get(0), 0, 0));
    List<List<PlacedPiece>> crowded = new ArrayList<>(layouts);
    crowded.set(0, first);
    problem = new Problem(sheets, crowded);
    board = new Board(problem);
    for (int sheet = 0; sheet < sheets.size(); sheet++) {
      board.widths[sheet] = problem.length(sheet, true);
      board.heights[sheet] = problem.length(sheet, false);
    }
  }

  /**
   * Returns the spots on each sheet, or nothing if it had to give up.
   *
   * @param givesUp is asked with the number of places evaluated so far
   */
  public Optional<List<List<Spot>>> run(long seed, LongPredicate givesUp) {
    SplittableRandom random = new SplittableRandom(seed);
    Mover mover = new Mover(board, random);
    Separator separator = new Separator(board, mover, random);
    Failures failures = new Failures(board, random);
    int[] sheets = IntStream.range(0, problem.sheets.size()).toArray();
    boolean inside = mover.move(newcomer, sheets);
    while (inside && !givesUp.test(board.evaluations())) {
      Separator.Outcome outcome =
          separator.separate(sheets, PATIENCE, () -> givesUp.test(board.evaluations()));
      if (outcome.loss() == 0) {
        return Optional.of(problem.spotsAt(outcome.positions()));
      }
      failures.add(outcome);
      failures.shake();
    }
    return Optional.empty();
  }
}
