package org.geonest.core.method.overlap;

import org.geonest.core.work.Effort;

/** Counts one lane's work, in the steps of an {@link Effort}. */
final class Meter {
  long steps;
}
