package org.geonest.core.method.overlap;

/** How closely a body follows its piece. */
enum Detail {
  /** An outline of few vertices that contains the true one, which is fast. */
  COARSE,
  /** The true outline. */
  FINE
}
