package org.geonest.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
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
      "  Ctrl-D (Ctrl-Z on Windows)             leave, as does any end of input"
    })
final class ConsoleCommand implements Callable<Integer> {
  @Override
  public Integer call() throws IOException, InterruptedException {
    return FelixJvm.run("console", List.of());
  }
}
