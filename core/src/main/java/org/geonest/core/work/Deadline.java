package org.geonest.core.work;

import org.geonest.core.model.Job;
import org.geonest.core.model.Part;
import org.geonest.core.model.Progress;

/** When a job with a time limit must end: at that limit, or sooner if the user stops it. */
public final class Deadline {
  /** A first layout is worth a little overtime, since the one that replaces it is poor. */
  private static final double GRACE_SECONDS = 0.4;

  private static final double SECONDS_TO_FINISH_A_PART = 1.5e-4;
  private static final double SECONDS_TO_FINISH_A_COPY = 3e-5;

  private final long startNanos = System.nanoTime();
  private final double seconds;
  private final Progress progress;

  /** Takes the whole job's time, of which a large job keeps some back for its final check. */
  public Deadline(double seconds, Job job, Progress progress) {
    long copies = job.parts().stream().mapToLong(Part::quantity).sum();
    double reserve =
        SECONDS_TO_FINISH_A_PART * job.parts().size() + SECONDS_TO_FINISH_A_COPY * copies;
    this.seconds = Math.max(seconds / 2, seconds - reserve);
    this.progress = progress;
  }

  double seconds() {
    return seconds;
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
