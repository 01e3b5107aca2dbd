package org.geonest.core;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geonest.core.model.Bin;
import org.geonest.core.model.FilledBin;
import org.geonest.core.model.Job;
import org.geonest.core.model.Nest;
import org.geonest.core.model.NestOptions;
import org.geonest.core.model.Part;
import org.geonest.core.model.Progress;
import org.geonest.core.model.Unplaced;

/** Nests each material of a job by itself, into the stock that those before it have left. */
final class MaterialRounds {
  private MaterialRounds() {}

  static boolean areNeededFor(Job job) {
    return byMaterial(job).size() > 1;
  }

  private static Collection<List<Part>> byMaterial(Job job) {
    return job.parts().stream()
        .filter(part -> part.quantity() > 0)
        .collect(Collectors.groupingBy(Part::material, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  static Nest nest(Job job, NestOptions options, Progress progress) {
    long start = System.nanoTime();
    int total = copiesOf(job.parts());
    int done = 0;
    List<FilledBin> bins = new ArrayList<>();
    List<Unplaced> unplaced = new ArrayList<>();
    for (List<Part> parts : byMaterial(job)) {
      Job round =
          Rounds.jobOf(
              job,
              parts,
              IntStream.range(0, job.bins().size())
                  .mapToObj(i -> leftOf(job.bins().get(i), i, bins))
                  .toList());
      double share = (double) copiesOf(parts) / total;
      Nest nest =
          Rounds.nesterFor(options, share)
              .nest(round, new Onwards(progress, done, total, share, bins.size()));
      nest.bins()
          .forEach(
              filled ->
                  bins.add(new FilledBin(job.bins().get(filled.bin().id()), filled.placements())));
      unplaced.addAll(nest.unplaced());
      done += copiesOf(parts);
    }
    return Rounds.checked(job, new Nest(bins, unplaced, 0), options, start);
  }

  private static int copiesOf(List<Part> parts) {
    return parts.stream().mapToInt(Part::quantity).sum();
  }

  private static Bin leftOf(Bin kind, int id, List<FilledBin> used) {
    Bin.Builder left = Bin.of(kind.shape()).id(id).cost(kind.cost());
    for (int i = 0; i < kind.zones().size(); i++) {
      left.addZone(kind.zones().get(i), kind.zoneQualities().get(i));
    }
    kind.stock()
        .ifPresent(
            stock ->
                left.stock(
                    stock - (int) used.stream().map(FilledBin::bin).filter(kind::equals).count()));
    return left.build();
  }

  /** Counts a round's progress on from that of the rounds before it. */
  private record Onwards(Progress whole, int done, int total, double share, int bins)
      implements Progress {
    @Override
    public void placed(int placed, int ofTheRound) {
      whole.placed(done + placed, total);
    }

    @Override
    public void improving(int more, double k, double utilisation, double spent) {
      whole.improving(bins + more, bins + k, utilisation, (double) done / total + share * spent);
    }

    @Override
    public boolean isCancelled() {
      return whole.isCancelled();
    }
  }
}
