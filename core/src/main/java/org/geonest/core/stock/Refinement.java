package org.geonest.core.stock;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.geonest.core.improve.Effort;
import org.geonest.core.improve.Improver;
import org.geonest.core.piece.PlacedPiece;
import org.geonest.core.piece.PreparedJob;
import org.geonest.core.place.Spot;
import org.geonest.core.work.Workers;

/** Improves the emptiest bins of a plan, and keeps the best plan that comes of it. */
final class Refinement {
  static final int MOST_PIECES = 1500;
  private static final int MOST_BINS = 100;

  private final PreparedJob job;
  private final List<Load> kept = new ArrayList<>();
  private final List<Load> open;
  private volatile Plan best;

  Refinement(PreparedJob job, Plan plan) {
    this.job = job;
    best = plan;
    open = emptiestOf(plan);
    List<Load> unclaimed = new ArrayList<>(open);
    plan.loads().stream().filter(load -> !unclaimed.remove(load)).forEach(kept::add);
  }

  /** Returns the loads that a refinement works on. */
  static List<Load> emptiestOf(Plan plan) {
    List<Load> emptiest = new ArrayList<>();
    int pieces = 0;
    for (Load load :
        plan.loads().stream()
            .sorted(Comparator.comparingDouble(Load::fill))
            .limit(MOST_BINS)
            .toList()) {
      pieces += load.parts();
      if (load.isFull() || pieces > MOST_PIECES) {
        break;
      }
      emptiest.add(load);
    }
    return emptiest;
  }

  Plan best() {
    return best;
  }

  Plan run(int threads, long seed, Effort effort, Workers workers) {
    if (!open.isEmpty() && effort.spent(0) < 1) {
      List<List<PlacedPiece>> layouts = open.stream().map(load -> load.loosened(job)).toList();
      new Improver(open.stream().map(Load::sheet).toList(), layouts, isRoll())
          .run(threads, seed, effort, workers, this::offer);
    }
    return best;
  }

  private boolean isRoll() {
    return job.job().rollWidth().isPresent();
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
    Plan plan = new Plan(loads, best.leftOver());
    if (plan.usesLessThan(best)) {
      best = plan;
    }
  }
}
