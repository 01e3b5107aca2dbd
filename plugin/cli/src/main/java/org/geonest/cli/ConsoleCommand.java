package org.geonest.cli;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
      "  Ctrl-D (Ctrl-Z on Windows)             leave, as does any end of input"
    })
final class ConsoleCommand implements Callable<Integer> {
  @Override
  public Integer call() throws IOException, InterruptedException {
    String home = System.getProperty("geonest.home");
    if (home == null) {
      throw new IllegalArgumentException(
          "the console needs the unpacked distribution; start it with bin/geonest");
    }
    // GeoTools searches the system class path too, so Felix gets a JVM with no second copy on it.
    Path lib = Path.of(home, "lib");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> option.startsWith("-D") || option.startsWith("-Xm"))
        .forEach(command::add);
    command.add("-cp");
    command.add(
        lib.resolve("org.apache.felix.framework.jar")
            + File.pathSeparator
            + lib.resolve("geonest-cli.jar"));
    command.addAll(List.of(FelixHost.class.getName(), home));
    Process felix = new ProcessBuilder(command).inheritIO().start();
    Runtime.getRuntime().addShutdownHook(new Thread(felix::destroy));
    return felix.waitFor() == 0 ? 0 : ExitStatus.OWN_FAULT;
  }
}
