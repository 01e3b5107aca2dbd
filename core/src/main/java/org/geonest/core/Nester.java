package org.geonest.core;

import java.util.List;
import org.geonest.core.check.LayoutChecker;
import org.geonest.core.fill.BinFiller;
import org.geonest.core.merge.PieceMerger;
import org.geonest.core.model.FilledBin;
import org.geonest.core.model.Job;
import org.geonest.core.model.Nest;
import org.geonest.core.model.NestOptions;
import org.geonest.core.model.Progress;
import org.geonest.core.model.Unplaced;
import org.geonest.core.piece.Piece;
import org.geonest.core.piece.PlacedPiece;
import org.geonest.core.piece.PreparedJob;
import org.geonest.core.place.Layout;
import org.geonest.core.place.Strategy;
import org.geonest.core.work.Workers;

/**
 * Nests jobs with MergeDJD (Zhou et al.) or one of its variants.
 *
 * <p>The same job and options give the same layout on any number of threads, and no layout is
 * returned before JTS has checked it against the true outlines. Safe to share between threads.
 */
public final class Nester {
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
   * @throws CancellationException if {@code progress} cancels, or this thread is interrupted
   */
  public Nest nest(Job job, Progress progress) {
    long start = System.nanoTime();
    try (Workers workers = new Workers(options.threads(), progress)) {
      PreparedJob prepared = new PreparedJob(job);
      List<Piece> pieces = merge(prepared, workers);
      Layout empty = new Layout(prepared.sheet(), strategy());
      List<List<PlacedPiece>> layouts =
          new BinFiller(pieces, empty, workers, progress).fill(prepared.stock());
      List<FilledBin> bins = layouts.stream().map(prepared::restore).toList();
      List<Unplaced> unplaced = prepared.unplaced(bins.size());
      LayoutChecker.check(job, bins, unplaced, prepared.sheet().tolerance(), workers);
      return new Nest(bins, unplaced, (System.nanoTime() - start) / 1e9);
    }
  }

  private List<Piece> merge(PreparedJob job, Workers workers) {
    return switch (options.algorithm()) {
      case AUTO, MERGEDJD, MERGE_ONLY ->
          PieceMerger.merge(job.pieces(), job.sheet(), options.mergeThreshold(), workers);
      case ICAD_ONLY, DJD -> job.pieces();
    };
  }

  private Strategy strategy() {
    return switch (options.algorithm()) {
      case AUTO, MERGEDJD, ICAD_ONLY -> Strategy.ICAD;
      case MERGE_ONLY, DJD -> Strategy.CAD;
    };
  }
}
