package org.geonest.core.geometry;

/**
 * The one owner of "close enough". Rounding must not spoil an exact fit, so the search lets shapes
 * sink into each other by a depth far below what any machine can cut.
 *
 * @param touch points this close coincide, and shapes that overlap this deep only touch
 */
public record Tolerance(double touch) {
  private static final double SHARE_OF_SCALE = 5e-8;

  /** Keeps the tolerance small beside the parts when the bin is vast. */
  private static final double MOST_PARTS_ACROSS = 4;

  /** Returns the tolerance for a bin's longer side and the longest side of any part. */
  public static Tolerance of(double binSide, double partSide) {
    return new Tolerance(SHARE_OF_SCALE * Math.min(binSide, MOST_PARTS_ACROSS * partSide));
  }

  /** Returns how far a true outline may stray outside the outline that the search uses. */
  public double drift() {
    return 4 * touch;
  }

  /**
   * Returns how deep the final check lets a part stray, given the largest coordinate involved: what
   * the search may use up, and the rounding of coordinates far from the origin.
   */
  public double slack(double largestCoordinate) {
    return drift() + 4 * touch + 4 * Math.ulp(largestCoordinate);
  }
}
