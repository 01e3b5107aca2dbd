package org.geonest.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.geonest.cli.felix.FelixHost;
import picocli.CommandLine.Command;

/** {@code geonest console}. */
@Command(
    name = "console",
    description = "Start Apache Felix with GeoNest's bundles, and a Gogo shell on standard input.",
    footer = {
      "%nIn the shell:",
      "  geonest:nest INPUT WxH OUT [options]   nest through the OSGi service",
      "  lb                                     list the bundles",
      "  help                                   list all commands",
      "  exit                                   leave, as does the end of input"
    })
final class ConsoleCommand implements Callable<Integer> {
  @Override
  public Integer call() throws IOException, InterruptedException {
    String home = System.getProperty("geonest.home");
    if (home == null) {
      throw new IllegalArgumentException(
          "the console needs the unpacked distribution; start it with bin/geonest");
    }
    return FelixHost.runShell(Path.of(home));
  }
}
