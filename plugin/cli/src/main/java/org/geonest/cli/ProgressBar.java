package org.geonest.cli;

import java.util.Locale;
import org.geotools.api.util.InternationalString;
import org.geotools.data.util.NullProgressListener;

/** A one-line bar that appears on a terminal once a job has run for a moment, and then goes. */
final class ProgressBar extends NullProgressListener implements AutoCloseable {
  private static final int WIDTH = 40;
  private static final long NANOS_BETWEEN_DRAWS = 100_000_000;

  private final Terminal terminal;
  private final long startNanos = System.nanoTime();
  private long drawnNanos = startNanos;
  private int drawnLength;
  private String best = "";

  ProgressBar(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void progress(float percent) {
    long now = System.nanoTime();
    if (terminal.interactive() && now - drawnNanos >= NANOS_BETWEEN_DRAWS) {
      drawnNanos = now;
      String text = line(percent, (now - startNanos) / 1e9);
      // Both together would not fit a line of 80.
      text = best.isEmpty() ? text : "Nesting" + text.substring(text.indexOf(']') + 1) + best;
      drawnLength = Math.max(drawnLength, text.length());
      String line = text + " ".repeat(drawnLength - text.length());
      terminal.err().append('\r').append(line).flush();
    }
  }

  @Override
  public void setTask(InternationalString task) {
    best = "  " + task;
  }

  @Override
  public boolean isCanceled() {
    return Interruption.isRequested();
  }

  static String line(float percent, double seconds) {
    int done = Math.round(WIDTH * percent / 100);
    return String.format(
        Locale.ROOT,
        "Nesting [%s%s] %3.0f%%  %.1f s",
        "#".repeat(done),
        "-".repeat(WIDTH - done),
        percent,
        seconds);
  }

  @Override
  public void close() {
    if (drawnLength > 0) {
      terminal.err().append('\r').append(" ".repeat(drawnLength)).append('\r').flush();
    }
  }
}
