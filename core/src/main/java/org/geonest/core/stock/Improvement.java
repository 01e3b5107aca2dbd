package org.geonest.core.stock;

import org.geonest.core.improve.Effort;
import org.geonest.core.model.NestOptions;
import org.geonest.core.model.Progress;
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

  private final Refinement refinement;
  private final NestOptions options;
  private final Workers workers;
  private final Progress progress;
  private final Thread caller = Thread.currentThread();
  private long reportedNanos = System.nanoTime() - NANOS_BETWEEN_REPORTS;

  Improvement(Refinement refinement, NestOptions options, Workers workers, Progress progress) {
    this.refinement = refinement;
    this.options = options;
    this.workers = workers;
    this.progress = progress;
  }

  /** One thread does it all, so that their number cannot change the layout. */
  Plan withFixedWork() {
    double budget =
        (double) Math.min(MOST_EVALUATIONS, EVALUATIONS_PER_PIECE * refinement.pieces());
    Effort effort =
        evaluations -> {
          workers.checkCancelled();
          return evaluations / budget;
        };
    return refinement.pieces() > MOST_PIECES
        ? refinement.best()
        : refinement.run(1, options.seed(), effort, workers);
  }

  Plan until(Deadline deadline) {
    report(deadline.spent());
    Effort effort =
        evaluations -> {
          workers.checkCancelled();
          return report(deadline.spent());
        };
    int threads = Math.min(options.threads(), Runtime.getRuntime().availableProcessors());
    return deadline.spent() >= 1
        ? refinement.best()
        : refinement.run(threads, options.seed(), effort, workers);
  }

  private double report(double spent) {
    if (Thread.currentThread() == caller
        && System.nanoTime() - reportedNanos >= NANOS_BETWEEN_REPORTS) {
      reportedNanos = System.nanoTime();
      Plan best = refinement.best();
      progress.improving(best.loads().size(), best.k(), best.utilisation(), Math.min(1, spent));
    }
    return spent;
  }
}
