package org.geonest.core.piece;

import org.geonest.core.geometry.Tolerance;

/** How far apart things must be, and how near counts as touching. */
public record Clearance(double spacing, double margin, Tolerance tolerance) {
  public double touch() {
    return tolerance.touch();
  }

  /** Returns the clearance within a hole, whose edge is a part's. */
  public Clearance inHole() {
    return new Clearance(spacing, spacing, tolerance);
  }
}
