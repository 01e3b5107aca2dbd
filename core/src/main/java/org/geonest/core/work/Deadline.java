package org.geonest.core.work;

import org.geonest.core.model.Progress;

/** When a job with a time limit must end: at that limit, or sooner if the user stops it. */
public final class Deadline {
  /** A first layout is worth a little overtime, since the one that replaces it is poor. */
  private static final double GRACE_SECONDS = 0.4;

  private final long startNanos = System.nanoTime();
  private final double seconds;
  private final Progress progress;

  public Deadline(double seconds, Progress progress) {
    this.seconds = seconds;
    this.progress = progress;
  }

  private double elapsed() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  /** Returns the share of the time that is gone; 1 or more once the job is stopped. */
  public double spent() {
    return progress.isCancelled() ? 1 : elapsed() / seconds;
  }

  boolean isOverdue() {
    return progress.isCancelled() || elapsed() > seconds + GRACE_SECONDS;
  }
}
