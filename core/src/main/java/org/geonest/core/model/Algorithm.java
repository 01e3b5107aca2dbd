package org.geonest.core.model;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The nesting method. The paper's four variants are two switches: merging, and ICAD for CAD. */
public enum Algorithm {
  /** The best method that this release has: {@link #MERGEDJD}, exact fits, and some improvement. */
  AUTO("auto"),
  /** Piece merging, then DJD with ICAD placement. */
  MERGEDJD("mergedjd"),
  /** Piece merging, then DJD with CAD placement. */
  MERGE_ONLY("merge-only"),
  /** DJD with ICAD placement. */
  ICAD_ONLY("icad-only"),
  /** DJD with CAD placement. */
  DJD("djd");

  private final String label;

  Algorithm(String label) {
    this.label = label;
  }

  /** Returns the algorithm with this label, in any letter case. */
  public static Algorithm ofLabel(String label) {
    for (Algorithm algorithm : values()) {
      if (algorithm.label.equalsIgnoreCase(label)) {
        return algorithm;
      }
    }
    String known = Stream.of(values()).map(Algorithm::label).collect(Collectors.joining(", "));
    throw new IllegalArgumentException("'" + label + "' is not an algorithm; use one of " + known);
  }

  /** Returns the name that users know it by, such as {@code merge-only}. */
  public String label() {
    return label;
  }
}
