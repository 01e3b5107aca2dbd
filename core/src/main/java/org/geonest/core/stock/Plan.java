package org.geonest.core.stock;

import java.util.List;

/** Some filled bins, and the area of the pieces that found no place. */
record Plan(List<Load> loads, double leftOver) {
  /** Sums that differ by less than this share are equal. */
  static final double ROUNDING = 1e-9;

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

  private double leastFill() {
    return loads.stream().mapToDouble(Load::fill).min().orElse(0);
  }

  private static boolean differ(double a, double b) {
    return Math.abs(a - b) > ROUNDING * Math.max(a, b);
  }
}
