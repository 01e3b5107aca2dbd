package org.geonest.core.method.overlap;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.geonest.core.model.NestOptions;
import org.geonest.core.model.Progress;
import org.geonest.core.piece.Piece;
import org.geonest.core.piece.PreparedJob;
import org.geonest.core.piece.Sheet;
import org.geonest.core.plan.FewestBins;
import org.geonest.core.plan.Layout;
import org.geonest.core.plan.Method;
import org.geonest.core.plan.MostParts;
import org.geonest.core.plan.Plan;
import org.geonest.core.plan.Search;
import org.geonest.core.plan.ShortestRoll;
import org.geonest.core.work.Deadline;
import org.geonest.core.work.Workers;

/** Decides how long a plan is improved: until a deadline, or else for a fixed amount of work. */
public final class OverlapSearch implements Method {
  /** With no deadline, each piece earns so many evaluations, up to a most for the job. */
  private static final long EVALUATIONS_PER_PIECE = 10_000;

  private static final long MOST_EVALUATIONS = 300_000;

  /** With no deadline, a job of more pieces would gain too little for the wait. */
  private static final int MOST_PIECES = 400;

  private static final long NANOS_BETWEEN_REPORTS = 100_000_000;

  private final PreparedJob job;
  private final Search search;
  private final Function<Piece, Predicate<Sheet>> fitTestOf;
  private final NestOptions options;
  private final Workers workers;
  private final Progress progress;
  private final Thread caller = Thread.currentThread();
  private long reportedNanos = System.nanoTime() - NANOS_BETWEEN_REPORTS;
  private Supplier<Plan> bestSoFar;

  public OverlapSearch(
      Search search, Function<Piece, Predicate<Sheet>> fitTestOf, Progress progress) {
    this.search = search;
    this.fitTestOf = fitTestOf;
    this.progress = progress;
    job = search.job();
    options = search.options();
    workers = search.workers();
    bestSoFar = search::best;
  }

  @Override
  public void pursue(FewestBins goal) {
    search.offer(workers.deadline().map(this::until).orElseGet(this::withFixedWork));
  }

  @Override
  public void pursue(ShortestRoll goal) {
    search.offer(workers.deadline().map(this::until).orElseGet(this::withFixedWork));
  }

  /** Unless it is given time, a filled area keeps its straight rows. */
  @Override
  public void pursue(MostParts goal) {
    workers.deadline().map(this::until).ifPresent(search::offer);
  }

  /** One thread does it all, so that their number cannot change the layout. */
  Plan withFixedWork() {
    int pieces = Refinement.emptiestOf(search.best()).stream().mapToInt(Layout::parts).sum();
    double budget = (double) Math.min(MOST_EVALUATIONS, EVALUATIONS_PER_PIECE * pieces);
    return pieces == 0 || pieces > MOST_PIECES
        ? search.best()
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
    Insertion insertion = new Insertion(job, search.best(), fitTestOf, options.seed());
    bestSoFar = insertion::best;
    Plan fullest = insertion.run(threads, effort, workers);
    if (job.job().fillsBins() || !insertion.isSettled()) {
      return fullest;
    }
    Refinement refinement = new Refinement(job, search.goal(), fullest);
    bestSoFar = refinement::best;
    return refinement.run(threads, options.seed(), effort, workers);
  }

  private double report(double spent) {
    if (Thread.currentThread() == caller
        && System.nanoTime() - reportedNanos >= NANOS_BETWEEN_REPORTS) {
      reportedNanos = System.nanoTime();
      Plan best = bestSoFar.get();
      progress.improving(best.layouts().size(), best.k(), best.utilisation(), Math.min(1, spent));
    }
    return spent;
  }
}
