package org.geonest.core.method.overlap;

import java.util.List;
import java.util.function.Consumer;
import org.geonest.core.piece.PlacedPiece;
import org.geonest.core.piece.Sheet;
import org.geonest.core.piece.Spot;
import org.geonest.core.work.Workers;

/** Improves the layouts of some sheets. */
public final class Improver {
  private final Problem problem;
  private final boolean roll;

  /** Takes each sheet's pieces. A roll is one sheet, which is cut only along its height. */
  public Improver(List<Sheet> sheets, List<List<PlacedPiece>> layouts, boolean roll) {
    problem = new Problem(sheets, layouts);
    this.roll = roll;
  }

  /**
   * Searches on so many threads at once, and returns how many places they evaluated. With one, the
   * result depends only on the seed and the effort.
   *
   * @param onGain gets the spots on each sheet whenever they are better, one thread at a time
   */
  public long run(
      int threads, long seed, Effort effort, Workers workers, Consumer<List<List<Spot>>> onGain) {
    Race race = new Race(problem, roll, effort, onGain);
    return workers.map(threads, i -> new Squeezer(problem, race, seed + i).run()).stream()
        .mapToLong(Long::longValue)
        .sum();
  }
}
