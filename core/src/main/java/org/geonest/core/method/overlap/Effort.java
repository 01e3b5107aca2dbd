package org.geonest.core.method.overlap;

/** How long an improvement goes on. */
public interface Effort {
  /**
   * Returns the share that is spent, once a thread has evaluated so many places; 1 or more ends it.
   */
  double spent(long evaluations);
}
