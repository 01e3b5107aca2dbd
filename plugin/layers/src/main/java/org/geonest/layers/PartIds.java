package org.geonest.layers;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives each part of a job its own id: the one it asks for if that is free, or else the lowest. */
final class PartIds {
  private final Set<Integer> taken = new HashSet<>();
  private int lowestFree;

  int take(@Nullable Object wanted) {
    if (wanted instanceof Number number && taken.add(number.intValue())) {
      return number.intValue();
    }
    while (!taken.add(lowestFree)) {
      lowestFree++;
    }
    return lowestFree;
  }
}
