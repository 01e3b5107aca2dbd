package org.geonest.core.plan;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.geonest.core.model.FilledBin;
import org.geonest.core.piece.Handout;

/** Some filled bins, and the area of the pieces that found no place. */
public record Plan(List<Layout> layouts, double leftOver) {
  /** Sums that differ by less than this share are equal. */
  public static final double ROUNDING = 1e-9;

  /** Pieces that only press into the tolerance gain less than this. */
  private static final double SAME_K = 1e-6;

  public static final Plan EMPTY = new Plan(List.of(), 0);

  public Plan after(List<Layout> earlier) {
    return new Plan(Stream.concat(earlier.stream(), layouts.stream()).toList(), leftOver);
  }

  public List<FilledBin> restore(Handout handout) {
    return layouts.stream().map(layout -> handout.restore(layout.bin(), layout.pieces())).toList();
  }

  public double netArea() {
    return layouts.stream().mapToDouble(Layout::netArea).sum();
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

  /** Compares plans that are ready to cut: as above, but by K before the last sheet's fill. */
  public boolean usesLessThan(Plan other) {
    if (differ(leftOver, other.leftOver) || differ(cost(), other.cost())) {
      return isBetterThan(other);
    }
    if (layouts.size() != other.layouts.size()) {
      return layouts.size() < other.layouts.size();
    }
    return Math.abs(k() - other.k()) > SAME_K
        ? k() < other.k()
        : leastFill() < other.leastFill() - ROUNDING;
  }

  public double k() {
    return layouts.stream()
        .min(Comparator.comparingDouble(Layout::utilisation))
        .map(emptiest -> layouts.size() - 1 + emptiest.reach())
        .orElse(0.0);
  }

  /** Returns the share of the used material that the pieces take up, with their spacing. */
  public double density() {
    return layouts.isEmpty()
        ? 0
        : layouts.stream().mapToDouble(Layout::area).sum()
            / layouts.stream().mapToDouble(layout -> layout.sheet().area()).sum()
            * layouts.size()
            / k();
  }

  public double utilisation() {
    return layouts.isEmpty()
        ? 0
        : netArea() / layouts.stream().mapToDouble(layout -> layout.bin().area()).sum();
  }

  private double leastFill() {
    return layouts.stream().mapToDouble(Layout::fill).min().orElse(0);
  }

  public static boolean differ(double a, double b) {
    return Math.abs(a - b) > ROUNDING * Math.max(a, b);
  }
}
