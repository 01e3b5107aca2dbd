package org.geonest.core;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.geonest.core.check.LayoutChecker;
import org.geonest.core.model.FilledBin;
import org.geonest.core.model.Job;
import org.geonest.core.model.Nest;
import org.geonest.core.model.NestOptions;
import org.geonest.core.model.Progress;
import org.geonest.core.model.Unplaced;
import org.geonest.core.piece.Handout;
import org.geonest.core.piece.Piece;
import org.geonest.core.piece.PreparedJob;
import org.geonest.core.plan.Goal;
import org.geonest.core.plan.Search;
import org.geonest.core.work.Deadline;
import org.geonest.core.work.Workers;

/**
 * Nests jobs with MergeDJD (Zhou et al.) or one of its variants.
 *
 * <p>With no time limit, the same job and options give the same layout on any number of threads,
 * and no layout is returned before it has been checked against the true outlines. Safe to share
 * between threads.
 */
public final class Nester {
  /** Of many bins, only the largest few are asked whether a piece is too large for all. */
  private static final int MOST_BINS_ASKED = 32;

  private final NestOptions options;

  public Nester(NestOptions options) {
    this.options = options;
  }

  /** Nests a job to its end. */
  public Nest nest(Job job) {
    return nest(job, Progress.NONE);
  }

  /**
   * Nests a job.
   *
   * @throws CancellationException if {@code progress} cancels a job with no time limit, or this
   *     thread is interrupted
   */
  public Nest nest(Job job, Progress progress) {
    if (Districts.areNeededFor(job)) {
      return Districts.nest(job, options, progress);
    }
    return nestShare(job, progress, Portion.WHOLE);
  }

  /**
   * Gives a layout that was made or changed by other means the final check.
   *
   * @param passed a layout of the same job that has had it, whose bins need no second look
   * @throws IllegalArgumentException with the first rule of the job that it breaks
   */
  public static void check(Job job, Nest nest, Nest passed) {
    try (Workers workers = new Workers(NestOptions.defaults().threads(), Progress.NONE)) {
      LayoutChecker.faultIn(job, nest, passed, workers)
          .ifPresent(
              fault -> {
                throw new IllegalArgumentException(fault);
              });
    }
  }

  /** Returns the first rule of the job that one bin breaks, apart from its quantities and stock. */
  public static Optional<String> faultIn(Job job, FilledBin bin) {
    return LayoutChecker.faultIn(job, bin);
  }

  /** Nests a job that may be a portion of a larger one. */
  Nest nestShare(Job job, Progress progress, Portion portion) {
    return Rounds.areNeededFor(job)
        ? Rounds.nest(job, options, progress, portion)
        : search(job, progress, portion);
  }

  private Nest search(Job job, Progress progress, Portion portion) {
    long start = System.nanoTime();
    Optional<Deadline> deadline =
        options.seconds().stream()
            .mapToObj(seconds -> new Deadline(seconds, job, progress))
            .findFirst();
    try (Workers workers = new Workers(options.threads(), progress, deadline)) {
      PreparedJob prepared = new PreparedJob(job, workers);
      Search search =
          new Search(
              prepared,
              options,
              workers,
              progress,
              portion.share() * Algorithms.stepsFor(prepared, options.algorithm()));
      Handout handout = prepared.handout();
      List<FilledBin> bins = search.run(Algorithms.methodsOf(search, portion)).restore(handout);
      List<Unplaced> unplaced = handout.unplaced(piece -> whyUnplaced(piece, search));
      LayoutChecker.check(job, bins, unplaced, prepared.clearance().tolerance(), workers);
      return new Nest(bins, unplaced, (System.nanoTime() - start) / 1e9);
    }
  }

  private static String whyUnplaced(Piece piece, Search search) {
    Goal goal = search.goal();
    boolean fits =
        goal.sheets().stream()
            .filter(sheet -> sheet.holds(piece))
            .limit(MOST_BINS_ASKED)
            .anyMatch(Algorithms.djdOf(search).fitTestOf(piece));
    if (fits && search.job().job().aligned()) {
      return "no bin has room for it in rows";
    }
    return fits
        ? goal.whyLeftOver()
        : "it does not fit " + goal.stockName() + " in any allowed rotation";
  }
}
