package org.geonest.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import org.geonest.core.model.Part;
import org.geonest.core.model.Unplaced;
import org.geonest.formats.io.Numbers;
import org.geonest.layers.NestedLayers;
import org.locationtech.jts.geom.Envelope;

/**
 * Where a command talks: results to {@code out}; progress, warnings and errors to {@code err}.
 *
 * @param interactive whether a person is watching {@code err}
 */
public record Terminal(PrintWriter out, PrintWriter err, boolean interactive) {

  /** Java cannot tell whether standard error is a terminal, so the launcher says. */
  @SuppressWarnings("SystemConsoleNull") // Only on Windows, and at worst a log gets a progress bar.
  public static Terminal standard() {
    Charset charset = Charset.defaultCharset();
    String told = System.getProperty("geonest.terminal");
    return new Terminal(
        new PrintWriter(System.out, true, charset),
        new PrintWriter(System.err, true, charset),
        told == null ? System.console() != null : Boolean.parseBoolean(told));
  }

  void say(String format, Object... values) {
    out.println(printable(String.format(Locale.ROOT, format, values)));
  }

  void warn(List<String> warnings) {
    warnings.forEach(warning -> err.println("warning: " + printable(warning)));
  }

  void error(String message) {
    err.println("error: " + printable(message));
  }

  void nameUnplaced(NestedLayers result) {
    for (Unplaced entry : result.nest().unplaced()) {
      Part part = entry.part();
      String copies = part.quantity() == 1 ? "" : ", " + entry.count() + " of " + part.quantity();
      Envelope size = part.shape().getEnvelopeInternal();
      err.println(
          printable(
              "not placed: "
                  + part.name()
                  + " (part "
                  + part.id()
                  + copies
                  + ", "
                  + Numbers.brief(size.getWidth())
                  + " x "
                  + Numbers.brief(size.getHeight())
                  + ", from "
                  + result.parts().originOf(part).source().name()
                  + "): "
                  + entry.reason()));
    }
  }

  /** Reports a failure in one line, and returns the exit status that it calls for. */
  int fail(Throwable failure) {
    if (failure instanceof IOException || failure instanceof IllegalArgumentException) {
      error(String.valueOf(failure.getMessage()));
      return ExitStatus.BAD_INPUT;
    }
    if (failure instanceof OutOfMemoryError) {
      error("there is not enough memory for this job; allow more, as with JAVA_OPTS=-Xmx4g");
      return ExitStatus.BAD_INPUT;
    }
    error("a fault in GeoNest, which is worth reporting with the input: " + failure);
    if (Boolean.getBoolean("geonest.debug")) {
      failure.printStackTrace(err);
    }
    return ExitStatus.OWN_FAULT;
  }

  /** Names come from files, and must not be able to steer the terminal. */
  private static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
