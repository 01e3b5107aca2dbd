package org.geonest.core.method.djd.place;

/** The two placement heuristics of the paper. */
public enum Strategy {
  /** Starts beside the placed pieces' bounding boxes, and slides down and left. */
  CAD,
  /**
   * Also starts at their vertices, with any corner of the piece, and also slides down and right.
   */
  ICAD
}
