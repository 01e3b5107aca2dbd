package org.geonest.core.method.overlap;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geonest.core.piece.Spot;

/** What the threads of an improvement share: the leading solution, and when to stop. */
final class Race {
  private final Problem problem;
  private final boolean roll;
  private final Effort effort;
  private final Consumer<List<List<Spot>>> onGain;
  private final double area;
  private volatile Solution leader;
  private volatile boolean unbeatable;

  Race(Problem problem, boolean roll, Effort effort, Consumer<List<List<Spot>>> onGain) {
    this.problem = problem;
    this.roll = roll;
    this.effort = effort;
    this.onGain = onGain;
    area = IntStream.range(0, problem.pieces()).mapToDouble(problem::areaOf).sum();
    leader = Solution.of(problem, problem.start, -1, roll);
    unbeatable = isAtBound(leader);
  }

  Solution leader() {
    return leader;
  }

  @SuppressWarnings("ReferenceEquality") // Asked after every round of moves.
  boolean isLedBy(Solution solution) {
    return leader == solution;
  }

  double spent(long evaluations) {
    return effort.spent(evaluations);
  }

  boolean isOver(long evaluations) {
    return unbeatable || effort.spent(evaluations) >= 1;
  }

  /** Takes positions with no overlap, which were reached from a solution by cutting it shorter. */
  synchronized void offer(List<Position> positions, Solution base) {
    Solution solution = Solution.of(problem, positions, base.last(), roll);
    if (solution.k(problem) < leader.k(problem)) {
      leader = solution;
      unbeatable = isAtBound(solution);
      onGain.accept(problem.spotsAt(positions));
    }
  }

  private boolean isAtBound(Solution solution) {
    return solution.reach() <= leastReach(solution) + 8 * problem.touch;
  }

  /** The last sheet must hold the area that the others cannot, and each piece that only it can. */
  double leastReach(Solution solution) {
    int last = solution.last();
    int[] others = solution.sheets().stream().filter(sheet -> sheet != last).toArray();
    double room = IntStream.of(others).mapToDouble(sheet -> problem.sheets.get(sheet).area()).sum();
    double least = (area - room) / problem.length(last, !solution.alongX());
    for (int i = 0; i < problem.pieces(); i++) {
      int piece = i;
      if (IntStream.of(others).allMatch(sheet -> problem.stances(piece, sheet).length == 0)) {
        least = Math.max(least, narrowest(piece, last, solution.alongX()));
      }
    }
    return Math.max(0, least);
  }

  private double narrowest(int piece, int sheet, boolean alongX) {
    return Stream.of(problem.stances(piece, sheet))
        .map(Stance::padded)
        .mapToDouble(body -> alongX ? body.width : body.height)
        .min()
        .orElse(0);
  }
}
