package org.geonest.core.plan;

import java.util.List;
import org.geonest.core.model.Progress;

/**
 * Reports progress that only ever goes forwards, although the search tries things and undoes them.
 */
final class Tally {
  private final Progress progress;
  private final int total;
  private int reported;

  Tally(Progress progress, int total) {
    this.progress = progress;
    this.total = total;
  }

  /** The last copy is held back for the end, since the search may go on after a first layout. */
  void report(double share) {
    advanceTo(Math.min(total - 1, (int) Math.round(share * total)));
  }

  void finish(List<Layout> layouts) {
    advanceTo((int) Math.min(total, layouts.stream().mapToLong(Layout::parts).sum()));
  }

  private void advanceTo(int placed) {
    if (placed > reported) {
      reported = placed;
      progress.placed(placed, total);
    }
  }
}
