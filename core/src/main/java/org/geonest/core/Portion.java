package org.geonest.core;

/**
 * How much of a job one search has.
 *
 * @param hasTheLargestBins whether it gets the methods that are too slow for all of a town
 */
record Portion(double share, boolean hasTheLargestBins) {
  static final Portion WHOLE = new Portion(1, true);
}
