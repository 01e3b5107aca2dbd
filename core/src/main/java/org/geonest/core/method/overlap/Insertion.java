package org.geonest.core.method.overlap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Predicate;
import org.geonest.core.piece.Piece;
import org.geonest.core.piece.PreparedJob;
import org.geonest.core.piece.Sheet;
import org.geonest.core.piece.Spot;
import org.geonest.core.plan.Layout;
import org.geonest.core.plan.Plan;
import org.geonest.core.work.Workers;

/** Gets more parts into a plan's bins, one at a time, when there are no more bins to be had. */
final class Insertion {
  /** A try takes in further bins until it has this many parts to move. */
  private static final int ENOUGH_PARTS = 100;

  /** In evaluations. Each failure makes the next try a little longer. */
  private static final long SHORTEST_TRY = 100_000;

  private static final double LENGTHENING = 1.1;

  /** What it costs, in evaluations, to learn that no bin can take a piece. */
  private static final long WORK_OF_A_REFUSAL = 1000;

  private final PreparedJob job;
  private final Function<Piece, Predicate<Sheet>> fitTestOf;
  private final boolean fills;
  private final Random random;

  /** By shape: the copies that have no place. */
  private final int[] missing;

  /** The single parts that may yet find a place, from the smallest to the largest. */
  private final List<Piece> waiting = new ArrayList<>();

  private volatile Plan best;
  private long work;
  private double tryLength = SHORTEST_TRY;

  /** A piece, and the layouts that are to make room for it. */
  private record Attempt(Piece piece, List<Layout> hosts, long seed) {}

  Insertion(PreparedJob job, Plan plan, Function<Piece, Predicate<Sheet>> fitTestOf, long seed) {
    this.job = job;
    this.fitTestOf = fitTestOf;
    fills = job.job().fillsBins();
    random = new Random(seed);
    best = plan;
    missing = job.pieces().stream().mapToInt(Piece::count).toArray();
    if (!fills) {
      plan.layouts().stream()
          .flatMap(layout -> layout.spots().stream())
          .flatMap(spot -> spot.piece().members().stream())
          .forEach(member -> missing[member.shape()]--);
    }
    if (fills || plan.leftOver() > 0) {
      job.pieces().stream()
          .filter(piece -> missing[shapeOf(piece)] > 0)
          .sorted(Comparator.comparingDouble(Piece::area))
          .forEach(waiting::add);
    }
  }

  private static int shapeOf(Piece single) {
    return single.members().get(0).shape();
  }

  Plan best() {
    return best;
  }

  /** Returns whether every part has a place, or is known to find none. */
  boolean isSettled() {
    return waiting.isEmpty();
  }

  Plan run(int threads, Effort effort, Workers workers) {
    while (!waiting.isEmpty() && effort.spent(work) < 1) {
      List<Attempt> attempts = new ArrayList<>();
      for (int i = 0; i < threads && !waiting.isEmpty(); i++) {
        nextAttempt().ifPresent(attempts::add);
      }
      if (!attempts.isEmpty()) {
        race(attempts, effort, workers);
      }
    }
    return best;
  }

  /** Small parts are the likeliest to go in, so they get most of the tries. */
  private Optional<Attempt> nextAttempt() {
    Piece piece = waiting.get((int) (waiting.size() * Math.pow(random.nextDouble(), 3)));
    List<Layout> open = openLayouts();
    double room = open.stream().mapToDouble(Insertion::roomIn).sum();
    Predicate<Sheet> fits = fitTestOf.apply(piece);
    Optional<Layout> lead =
        open.stream()
            .filter(layout -> (fills ? roomIn(layout) : room) >= piece.area())
            .filter(layout -> fits.test(layout.sheet()))
            .findFirst();
    if (lead.isEmpty()) {
      waiting.remove(piece);
      work += WORK_OF_A_REFUSAL;
    }
    return lead.map(
        first ->
            new Attempt(
                piece, fills ? List.of(first) : withOthers(first, open), random.nextLong()));
  }

  private List<Layout> openLayouts() {
    List<Layout> open = new ArrayList<>(best.layouts());
    open.removeIf(layout -> layout.isFull() || layout.parts() > Refinement.MOST_PIECES);
    Collections.shuffle(open, random);
    return open;
  }

  private static double roomIn(Layout layout) {
    return layout.sheet().area() * (1 + Plan.ROUNDING) - layout.area();
  }

  private static List<Layout> withOthers(Layout first, List<Layout> open) {
    List<Layout> others = new ArrayList<>(open);
    others.remove(first);
    List<Layout> hosts = new ArrayList<>(List.of(first));
    for (int i = 0, parts = first.parts(); i < others.size() && parts < ENOUGH_PARTS; i++) {
      hosts.add(others.get(i));
      parts += others.get(i).parts();
    }
    return hosts;
  }

  /** Runs the attempts side by side until one of them succeeds, and takes that one. */
  private void race(List<Attempt> attempts, Effort effort, Workers workers) {
    AtomicBoolean won = new AtomicBoolean();
    AtomicLong longest = new AtomicLong();
    workers.map(
        attempts.size(),
        i -> {
          Attempt attempt = attempts.get(i);
          Optional<List<List<Spot>>> spots =
              inserterFor(attempt)
                  .run(
                      attempt.seed(),
                      done -> {
                        longest.accumulateAndGet(done, Math::max);
                        return won.get() || done > tryLength || effort.spent(work + done) >= 1;
                      });
          spots.filter(any -> !won.getAndSet(true)).ifPresent(found -> take(attempt, found));
          return spots;
        });
    work += longest.get();
    tryLength = won.get() ? tryLength : tryLength * LENGTHENING;
  }

  private Inserter inserterFor(Attempt attempt) {
    return new Inserter(
        attempt.hosts().stream().map(Layout::sheet).toList(),
        attempt.hosts().stream().map(layout -> layout.loosened(job)).toList(),
        attempt.piece());
  }

  private void take(Attempt attempt, List<List<Spot>> spots) {
    List<Layout> layouts = new ArrayList<>(best.layouts());
    for (int i = 0; i < spots.size(); i++) {
      Layout before = attempt.hosts().get(i);
      Layout after = before.with(spots.get(i));
      if (fills) {
        Collections.replaceAll(layouts, before, after);
      } else {
        layouts.set(layouts.indexOf(before), after);
      }
    }
    layouts.removeIf(layout -> layout.spots().isEmpty());
    if (!fills && --missing[shapeOf(attempt.piece())] == 0) {
      waiting.remove(attempt.piece());
    }
    best = new Plan(layouts, Math.max(0, best.leftOver() - attempt.piece().area()));
  }
}
