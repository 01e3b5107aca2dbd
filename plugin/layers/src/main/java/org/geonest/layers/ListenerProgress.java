package org.geonest.layers;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.geonest.core.model.Progress;
import org.geotools.api.util.ProgressListener;
import org.geotools.util.SimpleInternationalString;

/** Passes the engine's progress on to a GeoTools listener: parts placed, or else time spent. */
final class ListenerProgress implements Progress {
  private final ProgressListener listener;
  private final boolean timed;
  private OptionalDouble spentOnFirstLayout = OptionalDouble.empty();

  ListenerProgress(ProgressListener listener, boolean timed) {
    this.listener = listener;
    this.timed = timed;
  }

  @Override
  public void placed(int placed, int total) {
    if (!timed) {
      listener.progress(100f * placed / total);
    }
  }

  @Override
  public void improving(int bins, double k, double utilisation, double spent) {
    spentOnFirstLayout = OptionalDouble.of(spentOnFirstLayout.orElse(spent));
    String best =
        String.format(
            Locale.ROOT,
            "best so far: %d %s, %.1f%% used, K %.3f",
            bins,
            bins == 1 ? "bin" : "bins",
            100 * utilisation,
            k);
    listener.setTask(new SimpleInternationalString(best));
    listener.progress((float) (100 * spent));
  }

  @Override
  public boolean isCancelled() {
    return listener.isCanceled();
  }

  Optional<String> warning() {
    return spentOnFirstLayout.orElse(0) < 1
        ? Optional.empty()
        : Optional.of(
            "the time was up before the first layout was finished, so it may waste much; allow more with “Improve for (seconds)”, or set none");
  }
}
