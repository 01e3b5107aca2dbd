package org.geonest.core.stock;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geonest.core.improve.Effort;
import org.geonest.core.improve.Improver;
import org.geonest.core.piece.PlacedPiece;
import org.geonest.core.piece.PreparedJob;
import org.geonest.core.place.Spot;
import org.geonest.core.work.Workers;

/** Improves the emptiest bins of a plan, and keeps the best plan that comes of it. */
final class Refinement {
  private static final int MOST_PIECES = 1500;
  private static final int MOST_BINS = 100;

  /**
   * A merged piece of parts with more vertices stays whole: their coarse outlines would overlap.
   */
  private static final int FEW_VERTICES = 16;

  private final PreparedJob job;
  private final List<Load> kept = new ArrayList<>();
  private final List<Load> open = new ArrayList<>();
  private volatile Plan best;
  private int pieces;

  Refinement(PreparedJob job, Plan plan) {
    this.job = job;
    best = plan;
    for (Load load :
        plan.loads().stream()
            .sorted(Comparator.comparingDouble(Load::fill))
            .limit(MOST_BINS)
            .toList()) {
      int more = load.spots().stream().mapToInt(spot -> spot.piece().members().size()).sum();
      if (load.isFull() || pieces + more > MOST_PIECES) {
        break;
      }
      pieces += more;
      open.add(load);
    }
    List<Load> unclaimed = new ArrayList<>(open);
    plan.loads().stream().filter(load -> !unclaimed.remove(load)).forEach(kept::add);
  }

  int pieces() {
    return pieces;
  }

  Plan best() {
    return best;
  }

  Plan run(int threads, long seed, Effort effort, Workers workers) {
    if (!open.isEmpty() && best.leftOver() == 0) {
      List<List<PlacedPiece>> layouts =
          open.stream().map(load -> load.spots().stream().flatMap(this::apart).toList()).toList();
      new Improver(open.stream().map(Load::sheet).toList(), layouts, isRoll())
          .run(threads, seed, effort, workers, this::offer);
    }
    return best;
  }

  private boolean isRoll() {
    return job.job().rollWidth().isPresent();
  }

  private Stream<PlacedPiece> apart(Spot spot) {
    PlacedPiece placed = spot.placed();
    List<PlacedPiece> singles =
        spot.piece().members().stream()
            .map(member -> job.single(member.moved(placed.turn(), placed.x(), placed.y())))
            .toList();
    boolean staysWhole =
        spot.piece().hasGuests()
            || (singles.size() > 1
                && singles.stream()
                    .anyMatch(single -> single.piece().outlines().padded().size() > FEW_VERTICES));
    return staysWhole ? Stream.of(placed) : singles.stream();
  }

  private void offer(List<List<Spot>> spots) {
    List<Load> loads = new ArrayList<>(kept);
    IntStream.range(0, open.size())
        .filter(i -> !spots.get(i).isEmpty())
        .mapToObj(
            i ->
                isRoll()
                    ? RollSearch.cutBehind(
                        spots.get(i), open.get(i).sheet(), job.job().rollWidth().orElseThrow())
                    : open.get(i).with(spots.get(i)))
        .sorted(Comparator.comparingDouble(Load::fill).reversed())
        .forEach(loads::add);
    Plan plan = new Plan(loads, 0);
    if (plan.usesLessThan(best)) {
      best = plan;
    }
  }
}
