package org.geonest.core;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.geonest.core.model.Bin;
import org.geonest.core.model.FilledBin;
import org.geonest.core.model.Job;
import org.geonest.core.model.NestOptions;
import org.geonest.core.model.Part;
import org.geonest.core.model.Progress;

/** What a job needs that is nested as several smaller ones. */
final class Shares {
  private Shares() {}

  static NestOptions optionsFor(NestOptions options, double shareOfTheTime) {
    return NestOptions.builder()
        .algorithm(options.algorithm())
        .mergeThreshold(options.mergeThreshold())
        .threads(options.threads())
        .seed(options.seed())
        .seconds(options.seconds().orElse(0) * shareOfTheTime)
        .build();
  }

  /**
   * Starts a job of some parts and bins under the rules of the whole; with no bins, on its roll.
   */
  static Job.Builder jobOf(Job whole, List<Part> parts, List<Bin> bins) {
    Job.Builder share =
        bins.isEmpty() ? Job.onRoll(whole.rollWidth().orElseThrow()) : Job.builder(bins.get(0));
    bins.stream().skip(1).forEach(share::addBin);
    return share
        .addParts(parts)
        .spacing(whole.spacing())
        .margin(whole.margin())
        .partsInHoles(whole.partsInHoles())
        .fillBins(whole.fillsBins())
        .commonLine(whole.commonLine())
        .aligned(whole.aligned());
  }

  /** Reports the progress of a share as that of the whole, of which {@code done} came before it. */
  record Onwards(
      Progress whole,
      int total,
      double done,
      double share,
      int bins,
      UnaryOperator<List<FilledBin>> withTheOthers)
      implements Progress {
    @Override
    public void placed(int placed, int ofTheShare) {
      whole.placed((int) Math.round(total * (done + share * placed / ofTheShare)), total);
    }

    @Override
    public void improving(int more, double k, double utilisation, double spent) {
      whole.improving(bins + more, bins + k, utilisation, done + share * spent);
    }

    @Override
    public void improved(Supplier<List<FilledBin>> own) {
      whole.improved(() -> withTheOthers.apply(own.get()));
    }

    @Override
    public boolean isCancelled() {
      return whole.isCancelled();
    }
  }
}
