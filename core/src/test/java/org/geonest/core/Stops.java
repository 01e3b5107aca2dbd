package org.geonest.core;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.geonest.core.model.Progress;

/** Ends a timed search by what it has found, so that no test depends on the clock. */
final class Stops {
  private Stops() {}

  /** What a job has told of its best layout. */
  record Report(double k, double utilisation) {}

  /** Stops once the reports so far, of which there is at least one, pass a test. */
  static Progress once(Predicate<List<Report>> enough) {
    List<Report> reports = new ArrayList<>();
    AtomicBoolean reached = new AtomicBoolean();
    return new Progress() {
      @Override
      public void placed(int placed, int total) {}

      @Override
      public void improving(int bins, double k, double utilisation, double spent) {
        reports.add(new Report(k, utilisation));
        reached.set(reached.get() || enough.test(reports));
      }

      @Override
      public boolean isCancelled() {
        return reached.get();
      }
    };
  }

  static Progress above(double utilisation) {
    return once(reports -> reports.get(reports.size() - 1).utilisation() > utilisation + 1e-6);
  }
}
