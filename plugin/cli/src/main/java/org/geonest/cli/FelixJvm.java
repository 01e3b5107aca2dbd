package org.geonest.cli;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.geonest.cli.felix.FelixHost;

/**
 * Runs Felix in a JVM of its own. GeoTools searches the system class path too, so no second copy of
 * it may be there.
 */
final class FelixJvm {
  private FelixJvm() {}

  /** Runs {@link FelixHost} with these arguments to its end, and returns the exit status. */
  static int run(String application, List<String> arguments)
      throws IOException, InterruptedException {
    String home = System.getProperty("geonest.home");
    if (home == null) {
      throw new IllegalArgumentException(
          "the " + application + " needs the unpacked distribution; start it with bin/geonest");
    }
    Path lib = Path.of(home, "lib");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> option.startsWith("-D") || option.startsWith("-Xm"))
        .forEach(command::add);
    // Later versions of Java warn of SQLite's native library, and of Felix's use of Unsafe.
    command.add("--enable-native-access=ALL-UNNAMED");
    if (Runtime.version().feature() >= 23) {
      command.add("--sun-misc-unsafe-memory-access=allow");
    }
    command.add("-cp");
    command.add(
        lib.resolve("org.apache.felix.framework.jar")
            + File.pathSeparator
            + lib.resolve("geonest-cli.jar"));
    command.addAll(List.of(FelixHost.class.getName(), home, application));
    command.addAll(arguments);
    Process felix = new ProcessBuilder(command).inheritIO().start();
    Runtime.getRuntime().addShutdownHook(new Thread(felix::destroy));
    int status = felix.waitFor();
    return status == 0 || status == ExitStatus.BAD_INPUT ? status : ExitStatus.OWN_FAULT;
  }
}
