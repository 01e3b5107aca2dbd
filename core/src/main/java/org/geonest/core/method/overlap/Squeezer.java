package org.geonest.core.method.overlap;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** One thread's search: it cuts the last sheet shorter, separates the pieces, and cuts again. */
final class Squeezer {
  /** Cuts, as shares of the last sheet's length, or of the used length of a lone sheet. */
  private static final double DEEPEST_CUT = 0.04;

  private static final double USUAL_CUT = 0.002;
  private static final double FINEST_CUT = 1e-4;

  /** From this share of the effort on, the best layout is only polished. */
  private static final double POLISHING = 0.85;

  /** A cut that succeeds at once makes the next this much deeper. */
  private static final double DEEPENING = 1.2;

  /** In rounds of moves without progress. */
  private static final int PATIENCE = 150;

  private final Problem problem;
  private final Race race;
  private final SplittableRandom random;
  private final Board board;
  private final Mover mover;
  private final Separator separator;

  /** Those at the present length. */
  private final Failures failures;

  private int[] openSheets = new int[0];
  private double cut = DEEPEST_CUT;

  Squeezer(Problem problem, Race race, long seed) {
    this.problem = problem;
    this.race = race;
    random = new SplittableRandom(seed);
    board = new Board(problem);
    mover = new Mover(board, random);
    separator = new Separator(board, mover, random);
    failures = new Failures(board, random);
  }

  long run() {
    Solution base = race.leader();
    while (!race.isOver(board.evaluations())) {
      if (!race.isLedBy(base)) {
        base = race.leader();
        failures.clear();
      }
      attempt(base);
    }
    return board.evaluations();
  }

  private void attempt(Solution base) {
    double spent = race.spent(board.evaluations());
    boolean polishing = spent > POLISHING;
    double share =
        polishing
            ? FINEST_CUT + USUAL_CUT * random.nextDouble() * (1 - spent) / (1 - POLISHING)
            : cut;
    double length =
        base.sheets().cardinality() == 1
            ? base.reach()
            : problem.length(base.last(), base.alongX());
    double target = Math.max(race.leastReach(base), base.reach() - share * length);
    limit(base, target);
    boolean ready = true;
    if (failures.isEmpty() || polishing) {
      ready = squeeze(base, target);
    } else {
      failures.shake();
    }
    Separator.Outcome outcome =
        ready
            ? separator.separate(
                openSheets,
                (cut > USUAL_CUT || polishing) ? PATIENCE / 2 : PATIENCE,
                () -> !race.isLedBy(base) || race.isOver(board.evaluations()))
            : new Separator.Outcome(base.positions(), Double.POSITIVE_INFINITY);
    if (outcome.loss() == 0) {
      race.offer(outcome.positions(), base);
      cut = Math.min(DEEPEST_CUT, failures.isEmpty() ? cut * DEEPENING : cut);
    } else if (race.isLedBy(base) && cut > USUAL_CUT) {
      cut = Math.max(USUAL_CUT, cut / 2);
    } else if (ready && !polishing) {
      failures.add(outcome);
    }
  }

  private void limit(Solution base, double target) {
    for (int sheet = 0; sheet < problem.sheets.size(); sheet++) {
      board.widths[sheet] = base.sheets().get(sheet) ? problem.length(sheet, true) : 0;
      board.heights[sheet] = base.sheets().get(sheet) ? problem.length(sheet, false) : 0;
    }
    (base.alongX() ? board.widths : board.heights)[base.last()] = target;
    openSheets = base.sheets().stream().toArray();
  }

  /** Shifts the pieces beyond a random line back, and finds those that stick out a new place. */
  private boolean squeeze(Solution base, double target) {
    double line = random.nextDouble() * base.reach();
    double shift = base.reach() - target;
    List<Position> shifted = new ArrayList<>();
    for (Position at : base.positions()) {
      double start = base.alongX() ? at.x() : at.y();
      boolean beyond = at.sheet() == base.last() && start + at.reach(base.alongX()) > 2 * line;
      double moved = beyond ? Math.max(0, start - shift) : start;
      shifted.add(
          new Position(
              at.sheet(),
              at.stance(),
              base.alongX() ? moved : at.x(),
              base.alongX() ? at.y() : moved));
    }
    board.set(shifted);
    board.weights.forget();
    return IntStream.range(0, problem.pieces())
        .filter(
            piece ->
                shifted.get(piece).sheet() == base.last()
                    && shifted.get(piece).reach(base.alongX()) > target)
        .allMatch(piece -> mover.move(piece, openSheets));
  }
}
