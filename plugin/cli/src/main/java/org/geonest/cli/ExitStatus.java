package org.geonest.cli;

import org.geonest.core.model.Nest;

/** The exit statuses. A higher one is worse. */
final class ExitStatus {
  static final int ALL_PLACED = 0;
  static final int SOME_UNPLACED = 1;
  static final int BAD_INPUT = 2;
  static final int OWN_FAULT = 3;

  private ExitStatus() {}

  static int of(Nest nest) {
    return nest.unplaced().isEmpty() ? ALL_PLACED : SOME_UNPLACED;
  }
}
