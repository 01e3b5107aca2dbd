package org.geonest.core.fill;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.geonest.core.place.Layout;
import org.geonest.core.work.Workers;

/**
 * The kinds that may still go into the open bin.
 *
 * <p>So that a step's work does not grow with the job, a long list of kinds is cut into bands of
 * like size, and only the largest of each band is on offer.
 */
final class Shortlist {
  private static final int MOST_BANDS = 100;

  private final List<Deque<Kind>> bands = new ArrayList<>();

  /** Takes kinds from the largest to the smallest. */
  Shortlist(List<Kind> kinds) {
    long count = Math.min(kinds.size(), MOST_BANDS);
    for (int i = 0; i < count; i++) {
      int from = (int) (i * (long) kinds.size() / count);
      int to = (int) ((i + 1L) * kinds.size() / count);
      bands.add(new ArrayDeque<>(kinds.subList(from, to)));
    }
  }

  /**
   * Returns the kinds on offer, beginning with the largest that fits the layout. Those before it
   * are given up for this bin, which only gets fuller.
   */
  List<Kind> fromLargestThatFits(Layout layout, Workers workers) {
    for (Deque<Kind> band : bands) {
      while (!band.isEmpty()
          && (band.getFirst().left == 0 || !layout.hasRoom(band.getFirst().area))) {
        band.removeFirst().forgetBin();
      }
    }
    bands.removeIf(Deque::isEmpty);
    List<Kind> heads = bands.stream().map(Deque::getFirst).toList();
    int failed = 0;
    if (!heads.isEmpty() && heads.get(0).startsIn(layout, workers).isEmpty()) {
      int first =
          workers.firstMatch(heads.size(), i -> !heads.get(i).startsIn(layout, workers).isEmpty());
      failed = first < 0 ? heads.size() : first;
    }
    bands.subList(0, failed).clear();
    return heads.subList(failed, heads.size());
  }
}
