package org.geonest.core.method.overlap;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** One lane's try to clear a draft of its overlaps, on sheets that keep their size. */
final class Clearer {
  /** In rounds of moves without progress. */
  private static final int PATIENCE = 75;

  /** The work of single moves between two tries to settle, over the work of such a try. */
  private static final double MOVING_OVER_SETTLING = 2;

  private final Meter meter = new Meter();
  private final Separator separator;
  private final Settler settler = new Settler(meter);
  private final Failures failures;
  private final boolean inside;
  private Optional<Draft> cleared = Optional.empty();
  private long nextSettling;
  private long allowed;

  /** Takes the pieces that have yet to be moved into a sheet. */
  Clearer(Draft draft, long seed, int... displaced) {
    SplittableRandom random = new SplittableRandom(seed);
    separator = new Separator(draft, meter, random);
    failures = new Failures(random);
    inside = separator.start(draft, displaced);
  }

  long steps() {
    return meter.steps;
  }

  Optional<Draft> cleared() {
    return cleared;
  }

  void advance(long steps) {
    allowed += steps;
    while (inside && cleared.isEmpty() && meter.steps < allowed) {
      separator.round();
      if (separator.best().loss() == 0) {
        cleared = Optional.of(separator.best().draft());
      } else if (meter.steps >= nextSettling) {
        long before = meter.steps;
        Separator.Outcome outcome = separator.takeRecent();
        Draft draft = new Draft(outcome.draft());
        cleared =
            IntStream.of(outcome.troubledSheets()).allMatch(sheet -> settler.settle(draft, sheet))
                ? Optional.of(draft)
                : cleared;
        nextSettling = meter.steps + (long) (MOVING_OVER_SETTLING * (meter.steps - before));
      } else if (separator.idleRounds() >= PATIENCE) {
        failures.add(separator.best());
        separator.start(failures.shaken());
      }
    }
  }
}
