package org.geonest.core.plan;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Some filled bins, and the area of the pieces that found no place. */
public record Plan(List<Layout> layouts, double leftOver) {
  /** Sums that differ by less than this share are equal. */
  public static final double ROUNDING = 1e-9;

  public static final Plan EMPTY = new Plan(List.of(), 0);

  public Plan after(List<Layout> earlier) {
    return new Plan(Stream.concat(earlier.stream(), layouts.stream()).toList(), leftOver);
  }

  /** Returns the area that the placed pieces take up. */
  public double area() {
    return layouts.stream().mapToDouble(Layout::area).sum();
  }

  public double cost() {
    return layouts.stream().mapToDouble(layout -> layout.bin().cost()).sum();
  }

  /** The least left over comes first, then the least cost, then the emptiest last sheet. */
  public boolean isBetterThan(Plan other) {
    if (differ(leftOver, other.leftOver)) {
      return leftOver < other.leftOver;
    }
    if (differ(cost(), other.cost())) {
      return cost() < other.cost();
    }
    if (cost() == 0 && layouts.size() != other.layouts.size()) {
      return layouts.size() < other.layouts.size();
    }
    return leastFill() < other.leastFill() - ROUNDING;
  }

  /** Compares plans that are ready to cut: as above, but then by bins and by K. */
  public boolean usesLessThan(Plan other) {
    if (differ(leftOver, other.leftOver) || differ(cost(), other.cost())) {
      return isBetterThan(other);
    }
    return layouts.size() == other.layouts.size()
        ? k() < other.k() - ROUNDING
        : layouts.size() < other.layouts.size();
  }

  public double k() {
    return layouts.stream()
        .min(Comparator.comparingDouble(layout -> layout.material() / layout.bin().area()))
        .map(emptiest -> layouts.size() - 1 + emptiest.reach())
        .orElse(0.0);
  }

  public double utilisation() {
    return layouts.isEmpty()
        ? 0
        : layouts.stream().mapToDouble(Layout::material).sum()
            / layouts.stream().mapToDouble(layout -> layout.bin().area()).sum();
  }

  private double leastFill() {
    return layouts.stream().mapToDouble(Layout::fill).min().orElse(0);
  }

  private static boolean differ(double a, double b) {
    return Math.abs(a - b) > ROUNDING * Math.max(a, b);
  }
}
