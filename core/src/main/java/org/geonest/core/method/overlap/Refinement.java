package org.geonest.core.method.overlap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.geonest.core.piece.PlacedPiece;
import org.geonest.core.piece.PreparedJob;
import org.geonest.core.piece.Spot;
import org.geonest.core.plan.Goal;
import org.geonest.core.plan.Layout;
import org.geonest.core.plan.Plan;
import org.geonest.core.plan.ShortestRoll;
import org.geonest.core.work.Workers;

/** Improves the emptiest bins of a plan, and keeps the best plan that comes of it. */
final class Refinement {
  static final int MOST_PIECES = 1500;
  private static final int MOST_BINS = 100;

  private final PreparedJob job;
  private final List<Layout> kept = new ArrayList<>();
  private final List<Layout> open;
  private volatile Plan best;

  private final Goal goal;

  Refinement(PreparedJob job, Goal goal, Plan plan) {
    this.goal = goal;
    this.job = job;
    best = plan;
    open = emptiestOf(plan);
    List<Layout> unclaimed = new ArrayList<>(open);
    plan.layouts().stream().filter(layout -> !unclaimed.remove(layout)).forEach(kept::add);
  }

  /** Returns the layouts that a refinement works on. */
  static List<Layout> emptiestOf(Plan plan) {
    List<Layout> emptiest = new ArrayList<>();
    int pieces = 0;
    for (Layout layout :
        plan.layouts().stream()
            .sorted(Comparator.comparingDouble(Layout::fill))
            .limit(MOST_BINS)
            .toList()) {
      pieces += layout.parts();
      if (layout.isFull() || pieces > MOST_PIECES) {
        break;
      }
      emptiest.add(layout);
    }
    return emptiest;
  }

  Plan best() {
    return best;
  }

  Plan run(int threads, long seed, Effort effort, Workers workers) {
    if (!open.isEmpty() && effort.spent(0) < 1) {
      List<List<PlacedPiece>> loosened = open.stream().map(layout -> layout.loosened(job)).toList();
      new Improver(open.stream().map(Layout::sheet).toList(), loosened, isRoll())
          .run(threads, seed, effort, workers, this::offer);
    }
    return best;
  }

  private boolean isRoll() {
    return job.job().rollWidth().isPresent();
  }

  private void offer(List<List<Spot>> spots) {
    List<Layout> layouts = new ArrayList<>(kept);
    IntStream.range(0, open.size())
        .filter(i -> !spots.get(i).isEmpty())
        .mapToObj(
            i ->
                goal instanceof ShortestRoll roll
                    ? roll.planOf(open.get(i).sheet(), spots.get(i)).layouts().get(0)
                    : open.get(i).with(spots.get(i)))
        .sorted(Comparator.comparingDouble(Layout::fill).reversed())
        .forEach(layouts::add);
    Plan plan = new Plan(layouts, best.leftOver());
    if (plan.usesLessThan(best)) {
      best = plan;
    }
  }
}
