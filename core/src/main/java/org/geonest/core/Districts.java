package org.geonest.core;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geonest.core.model.Bin;
import org.geonest.core.model.FilledBin;
import org.geonest.core.model.Job;
import org.geonest.core.model.Nest;
import org.geonest.core.model.NestOptions;
import org.geonest.core.model.Part;
import org.geonest.core.model.Placement;
import org.geonest.core.model.Progress;
import org.geonest.core.model.Unplaced;

/**
 * Fills a town's bins a district at a time. Filled bins are independent, so the time grows with
 * their number, and only the placed copies stay in memory.
 */
final class Districts {
  private static final int BINS_IN_EACH = 200;

  private Districts() {}

  static boolean areNeededFor(Job job) {
    return job.fillsBins() && job.bins().size() > BINS_IN_EACH;
  }

  static Nest nest(Job job, NestOptions options, Progress progress) {
    long start = System.nanoTime();
    int total = job.bins().size();
    List<FilledBin> filled = new ArrayList<>();
    Map<Part, Unplaced> unplaced = new LinkedHashMap<>();
    List<Bin> largestFirst =
        job.bins().stream().sorted(Comparator.<Bin>comparingDouble(Bin::area).reversed()).toList();
    for (int first = 0; first < total; first += BINS_IN_EACH) {
      List<Bin> bins = largestFirst.subList(first, Math.min(total, first + BINS_IN_EACH));
      Job.Builder district = Shares.jobOf(job, job.parts(), bins);
      job.pinned().stream().filter(bin -> bins.contains(bin.bin())).forEach(district::pin);
      double share = (double) bins.size() / total;
      Progress onwards =
          new Shares.Onwards(
              progress,
              total,
              (double) first / total,
              share,
              filled.size(),
              own -> Stream.concat(filled.stream(), own.stream()).toList());
      Nest nest =
          new Nester(Shares.optionsFor(options, share))
              .nestShare(district.build(), onwards, new Portion(share, first == 0));
      filled.addAll(nest.bins());
      // A part has no place only if no district has one for it.
      if (first == 0) {
        nest.unplaced().forEach(entry -> unplaced.put(entry.part(), entry));
      }
      unplaced
          .keySet()
          .retainAll(nest.unplaced().stream().map(Unplaced::part).collect(Collectors.toSet()));
    }
    filled.sort(Comparator.comparingInt(bin -> bin.bin().id()));
    numberTheCopies(job, filled);
    return new Nest(filled, List.copyOf(unplaced.values()), (System.nanoTime() - start) / 1e9);
  }

  private static void numberTheCopies(Job job, List<FilledBin> bins) {
    CopyNumbers numbers = new CopyNumbers(job);
    Set<Placement> pinned =
        job.pinned().stream().flatMap(bin -> bin.placements().stream()).collect(Collectors.toSet());
    bins.replaceAll(
        bin ->
            new FilledBin(
                bin.bin(),
                bin.placements().stream()
                    .map(
                        it ->
                            !pinned.isEmpty() && pinned.contains(it)
                                ? it
                                : numbers.next(it.part(), it, 0, 0))
                    .toList()));
  }
}
