package org.geonest.core.plan;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.geonest.core.model.NestOptions;
import org.geonest.core.model.Progress;
import org.geonest.core.piece.Piece;
import org.geonest.core.piece.PreparedJob;
import org.geonest.core.piece.Sheet;
import org.geonest.core.work.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Some pieces on their way through a list of methods, and the best plan that those have offered.
 */
public final class Search {
  private final PreparedJob job;
  private final NestOptions options;
  private final Workers workers;
  private final Goal goal;
  private final List<Sheet> sheets;
  private final List<Piece> pieces;
  private final Tally tally;
  private @Nullable Plan best;

  public Search(PreparedJob job, NestOptions options, Workers workers, Progress progress) {
    this.job = job;
    this.options = options;
    this.workers = workers;
    goal = Goal.of(job, workers);
    sheets = goal.sheets();
    pieces = job.pieces().stream().filter(this::fitsABin).toList();
    tally = new Tally(progress, job.pieces().stream().mapToInt(Piece::count).sum());
  }

  /** Lets each method have its turn, and returns the best plan. */
  public Plan run(List<Method> methods) {
    methods.forEach(goal::pursueWith);
    tally.finish(best().layouts());
    return best();
  }

  /** Keeps the plan, unless there is a better one already. */
  public void offer(Plan plan) {
    if (best == null || !goal.prefers(best, plan)) {
      best = plan;
    }
  }

  public Plan best() {
    return requireNonNull(best);
  }

  /** Hears what share of the pieces a method has placed so far. */
  public void placed(double share) {
    tally.report(share);
  }

  /** Returns whether the piece fits the box of some sheet. */
  public boolean fitsABin(Piece piece) {
    return sheets.stream().anyMatch(sheet -> sheet.holds(piece));
  }

  /** Returns the single parts to place, with their counts. */
  public List<Piece> pieces() {
    return pieces;
  }

  public PreparedJob job() {
    return job;
  }

  public Goal goal() {
    return goal;
  }

  public NestOptions options() {
    return options;
  }

  public Workers workers() {
    return workers;
  }
}
