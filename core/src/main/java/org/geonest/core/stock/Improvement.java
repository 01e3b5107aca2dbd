package org.geonest.core.stock;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.geonest.core.improve.Effort;
import org.geonest.core.model.NestOptions;
import org.geonest.core.model.Progress;
import org.geonest.core.piece.Piece;
import org.geonest.core.piece.PreparedJob;
import org.geonest.core.piece.Sheet;
import org.geonest.core.work.Deadline;
import org.geonest.core.work.Workers;

/** Decides how long a plan is improved: until a deadline, or else for a fixed amount of work. */
final class Improvement {
  /** With no deadline, each piece earns so many evaluations, up to a most for the job. */
  private static final long EVALUATIONS_PER_PIECE = 10_000;

  private static final long MOST_EVALUATIONS = 300_000;

  /** With no deadline, a job of more pieces would gain too little for the wait. */
  private static final int MOST_PIECES = 400;

  private static final long NANOS_BETWEEN_REPORTS = 100_000_000;

  private final PreparedJob job;
  private final Plan first;
  private final Function<Piece, Predicate<Sheet>> fitTestOf;
  private final NestOptions options;
  private final Workers workers;
  private final Progress progress;
  private final Thread caller = Thread.currentThread();
  private long reportedNanos = System.nanoTime() - NANOS_BETWEEN_REPORTS;
  private Supplier<Plan> bestSoFar;

  Improvement(
      PreparedJob job,
      Plan first,
      Function<Piece, Predicate<Sheet>> fitTestOf,
      NestOptions options,
      Workers workers,
      Progress progress) {
    this.job = job;
    this.first = first;
    this.fitTestOf = fitTestOf;
    this.options = options;
    this.workers = workers;
    this.progress = progress;
    bestSoFar = () -> first;
  }

  /** One thread does it all, so that their number cannot change the layout. */
  Plan withFixedWork() {
    int pieces = Refinement.emptiestOf(first).stream().mapToInt(Load::parts).sum();
    double budget = (double) Math.min(MOST_EVALUATIONS, EVALUATIONS_PER_PIECE * pieces);
    return pieces == 0 || pieces > MOST_PIECES
        ? first
        : run(
            1,
            evaluations -> {
              workers.checkCancelled();
              return evaluations / budget;
            });
  }

  Plan until(Deadline deadline) {
    report(deadline.spent());
    return run(
        Math.min(options.threads(), Runtime.getRuntime().availableProcessors()),
        evaluations -> {
          workers.checkCancelled();
          return report(deadline.spent());
        });
  }

  /** Placing one more part is worth more than any shorter last sheet. */
  private Plan run(int threads, Effort effort) {
    Insertion insertion = new Insertion(job, first, fitTestOf, options.seed());
    bestSoFar = insertion::best;
    Plan fullest = insertion.run(threads, effort, workers);
    if (job.job().fillsBins() || !insertion.isSettled()) {
      return fullest;
    }
    Refinement refinement = new Refinement(job, fullest);
    bestSoFar = refinement::best;
    return refinement.run(threads, options.seed(), effort, workers);
  }

  private double report(double spent) {
    if (Thread.currentThread() == caller
        && System.nanoTime() - reportedNanos >= NANOS_BETWEEN_REPORTS) {
      reportedNanos = System.nanoTime();
      Plan best = bestSoFar.get();
      progress.improving(best.loads().size(), best.k(), best.utilisation(), Math.min(1, spent));
    }
    return spent;
  }
}
