package org.geonest.core.method.overlap;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.geonest.core.work.Effort;

/** One lane's search: it cuts the last sheet shorter, separates the pieces, and cuts again. */
final class Squeezer {
  /** Cuts, as shares of the last sheet's length, or of the used length of a lone sheet. */
  private static final double DEEPEST_CUT = 0.025;

  private static final double USUAL_CUT = 0.005;
  private static final double FINEST_CUT = 2e-4;

  /** From this share of the effort on, the best layout is only polished. */
  private static final double POLISHING = 0.8;

  /** A cut that succeeds at once makes the next this much deeper. */
  private static final double DEEPENING = 1.2;

  /** In rounds of moves without progress. */
  private static final int PATIENCE = 60;

  /** The work of single moves between two tries to settle, over the work of such a try. */
  private static final double MOVING_OVER_SETTLING = 2.5;

  /** A draft is settled at this share of the cut, which is kept if the rest fails. */
  private static final double BANK = 0.25;

  /** Pressing ends after so many misses, or so many steps beyond the turn. */
  private static final int MOST_MISSES = 2;

  private static final int MOST_MISSES_AT_FIRST = 5;

  private static final long MOST_OVERTIME = 30_000_000;

  private final boolean endless;
  private final Meter meter = new Meter();
  private final SplittableRandom random;
  private final Separator separator;
  private final Settler settler = new Settler(meter);

  /** Those at the present length. */
  private final Failures failures;

  private Cut best;
  private double leastReach;
  private double depth = DEEPEST_CUT;
  private double target;
  private boolean separating;
  private boolean polishing;
  private long nextSettling;
  private long allowed;
  private boolean begun;

  Squeezer(Cut first, boolean endless, long seed) {
    this.endless = endless;
    random = new SplittableRandom(seed);
    separator = new Separator(first.draft(), meter, random);
    failures = new Failures(random);
    best = first;
    leastReach = first.leastReach();
    target = first.reach();
  }

  Cut best() {
    return best;
  }

  boolean isUnbeatable() {
    return best.reach() <= leastReach + 8 * best.draft().scene.touch;
  }

  /** Goes on from another lane's cut, if that is better. */
  void follow(Cut other) {
    if (other.k() < best.k()) {
      best = other;
      leastReach = other.leastReach();
      failures.clear();
      separating = false;
      meter.steps += 200L * other.draft().size();
    }
  }

  /** Works for about so many steps. A step too many is made up for in the next turn. */
  void advance(long steps, Effort effort) {
    allowed += steps;
    while (meter.steps < allowed && !isUnbeatable() && !effort.isSpent()) {
      if (separating) {
        separator.round();
      } else if (begun) {
        begin(effort.spent());
      } else {
        begun = true;
        succeed(
            pressed(
                new Draft(best.draft()), best.reach(), USUAL_CUT * length(), MOST_MISSES_AT_FIRST),
            1);
      }
      if (separating) {
        review();
      }
    }
  }

  private double length() {
    return best.draft().openSheets().length == 1
        ? best.reach()
        : best.draft().scene.length(best.sheet(), best.alongX());
  }

  private void begin(double spent) {
    polishing = spent > POLISHING;
    if (!failures.isEmpty() && !polishing) {
      separating = separator.start(failures.shaken());
      return;
    }
    double share =
        polishing
            ? FINEST_CUT + USUAL_CUT * random.nextDouble() * (1 - spent) / (1 - POLISHING)
            : depth;
    target = Math.max(leastReach, best.reach() - share * length());
    Draft draft = squeezed();
    separating =
        separator.start(
            draft,
            IntStream.of(draft.looseOn(best.sheet()))
                .filter(piece -> draft.end(piece, best.alongX()) > target)
                .toArray());
    depth = separating ? depth : Math.max(USUAL_CUT, depth / 2);
  }

  /** Shifts the pieces beyond a random line back. */
  private Draft squeezed() {
    Draft draft = new Draft(best.draft());
    boolean alongX = best.alongX();
    draft.limit(best.sheet(), alongX, target);
    double line = random.nextDouble() * best.reach();
    for (int piece : draft.looseOn(best.sheet())) {
      if (draft.start(piece, alongX) + draft.end(piece, alongX) > 2 * line) {
        draft.shift(piece, alongX, -Math.min(draft.start(piece, alongX), best.reach() - target));
      }
    }
    return draft;
  }

  private void review() {
    boolean stuck =
        separator.idleRounds() >= (depth > USUAL_CUT || polishing ? PATIENCE / 2 : PATIENCE);
    if (separator.best().loss() == 0) {
      succeed(separator.best().draft(), DEEPENING);
    } else if (!(meter.steps >= nextSettling && settles(separator.takeRecent())) && stuck) {
      separating = false;
      if (depth > USUAL_CUT) {
        depth = Math.max(USUAL_CUT, depth / 2);
      } else if (!polishing) {
        failures.add(separator.best());
      }
    }
  }

  /** A draft that misses its target may still be shorter than the best. */
  private boolean settles(Separator.Outcome outcome) {
    long before = meter.steps;
    Draft draft = new Draft(outcome.draft());
    double length = best.reach() - BANK * (best.reach() - target);
    draft.limit(best.sheet(), best.alongX(), length);
    boolean clear =
        IntStream.concat(
                IntStream.of(outcome.troubledSheets()).filter(sheet -> sheet != best.sheet()),
                IntStream.of(best.sheet()))
            .allMatch(sheet -> settler.settle(draft, sheet));
    if (clear) {
      succeed(pressed(draft, length, (best.reach() - target) / 2, MOST_MISSES), 1);
    }

    nextSettling = meter.steps + (long) (MOVING_OVER_SETTLING * (meter.steps - before));
    return clear;
  }

  /** Cuts on for as long as the pieces settle. */
  private Draft pressed(Draft clear, double length, double firstStep, int mostMisses) {
    Draft shortest = clear;
    double reach = length;
    double step = firstStep;
    for (int misses = 0;
        misses < mostMisses
            && reach - step > leastReach
            && meter.steps < allowed + MOST_OVERTIME; ) {
      Draft draft = new Draft(shortest);
      draft.limit(best.sheet(), best.alongX(), reach - step);
      if (settler.settle(draft, best.sheet())) {
        shortest = draft;
        reach -= step;
        step *= misses == 0 ? 1.5 : 1;
      } else {
        misses++;
        step /= 3;
      }
    }
    return shortest;
  }

  private void succeed(Draft draft, double deepening) {
    depth = Math.min(DEEPEST_CUT, failures.isEmpty() ? depth * deepening : depth);
    separating = false;
    follow(Cut.of(draft, best.sheet(), endless));
  }
}
