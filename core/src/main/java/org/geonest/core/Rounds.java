package org.geonest.core;

import java.util.List;
import java.util.Optional;
import org.geonest.core.check.LayoutChecker;
import org.geonest.core.model.Bin;
import org.geonest.core.model.Job;
import org.geonest.core.model.Nest;
import org.geonest.core.model.NestOptions;
import org.geonest.core.model.Part;
import org.geonest.core.model.Progress;
import org.geonest.core.piece.PreparedJob;
import org.geonest.core.work.Workers;

/** What a job needs that is nested as several smaller ones. */
final class Rounds {
  private Rounds() {}

  static Nester nesterFor(NestOptions options, double shareOfTheTime) {
    return new Nester(
        NestOptions.builder()
            .algorithm(options.algorithm())
            .mergeThreshold(options.mergeThreshold())
            .threads(options.threads())
            .seed(options.seed())
            .seconds(options.seconds().orElse(0) * shareOfTheTime)
            .build());
  }

  /** Returns a job of some parts and bins, under the rules of the whole. */
  static Job jobOf(Job whole, List<Part> parts, List<Bin> bins) {
    Job.Builder round = Job.builder(bins.get(0)).addParts(parts);
    bins.stream().skip(1).forEach(round::addBin);
    return round
        .spacing(whole.spacing())
        .margin(whole.margin())
        .partsInHoles(whole.partsInHoles())
        .fillBins(whole.fillsBins())
        .commonLine(whole.commonLine())
        .build();
  }

  /** Returns the bins of all rounds as one nest, once they have passed the final check together. */
  static Nest checked(Job whole, Nest joined, NestOptions options, long startNanos) {
    try (Workers workers = new Workers(options.threads(), Progress.NONE, Optional.empty())) {
      LayoutChecker.check(
          whole, joined.bins(), joined.unplaced(), PreparedJob.toleranceOf(whole), workers);
    }
    return new Nest(joined.bins(), joined.unplaced(), (System.nanoTime() - startNanos) / 1e9);
  }
}
