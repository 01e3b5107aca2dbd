package org.geonest.core.stock;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Some filled bins, and the area of the pieces that found no place. */
record Plan(List<Load> loads, double leftOver) {
  /** Sums that differ by less than this share are equal. */
  static final double ROUNDING = 1e-9;

  Plan after(List<Load> earlier) {
    return new Plan(Stream.concat(earlier.stream(), loads.stream()).toList(), leftOver);
  }

  double cost() {
    return loads.stream().mapToDouble(load -> load.bin().cost()).sum();
  }

  /** The least left over comes first, then the least cost, then the emptiest last sheet. */
  boolean isBetterThan(Plan other) {
    if (differ(leftOver, other.leftOver)) {
      return leftOver < other.leftOver;
    }
    if (differ(cost(), other.cost())) {
      return cost() < other.cost();
    }
    if (cost() == 0 && loads.size() != other.loads.size()) {
      return loads.size() < other.loads.size();
    }
    return leastFill() < other.leastFill() - ROUNDING;
  }

  /** Compares plans that are ready to cut: as above, but then by bins and by K. */
  boolean usesLessThan(Plan other) {
    if (differ(leftOver, other.leftOver) || differ(cost(), other.cost())) {
      return isBetterThan(other);
    }
    return loads.size() == other.loads.size()
        ? k() < other.k() - ROUNDING
        : loads.size() < other.loads.size();
  }

  double k() {
    return loads.stream()
        .min(Comparator.comparingDouble(load -> load.material() / load.bin().area()))
        .map(emptiest -> loads.size() - 1 + emptiest.reach())
        .orElse(0.0);
  }

  double utilisation() {
    return loads.isEmpty()
        ? 0
        : loads.stream().mapToDouble(Load::material).sum()
            / loads.stream().mapToDouble(load -> load.bin().area()).sum();
  }

  private double leastFill() {
    return loads.stream().mapToDouble(Load::fill).min().orElse(0);
  }

  private static boolean differ(double a, double b) {
    return Math.abs(a - b) > ROUNDING * Math.max(a, b);
  }
}
