package org.geonest.core;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.geonest.core.model.Job;
import org.geonest.core.model.Part;
import org.geonest.core.model.Placement;

/** Numbers the copies of a job that is nested in shares. Pinned copies keep their numbers. */
final class CopyNumbers {
  private final Map<Part, BitSet> pinned = new HashMap<>();
  private final Map<Part, Integer> last = new HashMap<>();

  CopyNumbers(Job job) {
    job.pinned()
        .forEach(
            bin ->
                bin.placements()
                    .forEach(
                        placed ->
                            pinned
                                .computeIfAbsent(placed.part(), part -> new BitSet())
                                .set(placed.copy())));
  }

  /** Returns a placement as the next copy of a part, moved along x and in a later group. */
  Placement next(Part part, Placement it, double right, int groupsBefore) {
    int copy = last.getOrDefault(part, 0) + 1;
    BitSet taken = pinned.get(part);
    copy = taken == null ? copy : taken.nextClearBit(copy);
    last.put(part, copy);
    return new Placement(
        part,
        copy,
        it.rotation(),
        it.x() + right,
        it.y(),
        it.group() == 0 ? 0 : groupsBefore + it.group(),
        it.mirrored());
  }
}
