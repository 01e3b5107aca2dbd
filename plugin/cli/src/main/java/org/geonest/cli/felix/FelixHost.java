package org.geonest.cli.felix;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.logging.LogManager;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/**
 * A running Felix with the bundles that {@code conf/felix.properties} lists, and a cache that goes
 * with it.
 */
public final class FelixHost implements AutoCloseable {
  private static final int BAD_USAGE = 2;
  private static final long STOP_MILLIS = 10_000;

  private final Path home;
  private final Map<String, String> settings = new HashMap<>();
  private final Path cache;
  private final Framework framework;

  /** Starts Felix and GeoNest's bundles from an unpacked distribution. */
  public FelixHost(Path home) throws IOException, BundleException {
    this.home = home;
    Properties file = new Properties();
    try (Reader reader = Files.newBufferedReader(home.resolve("conf/felix.properties"))) {
      file.load(reader);
    }
    file.stringPropertyNames().forEach(name -> settings.put(name, file.getProperty(name)));
    cache = Files.createTempDirectory("geonest-felix");
    settings.put(Constants.FRAMEWORK_STORAGE, cache.toString());
    framework =
        ServiceLoader.load(FrameworkFactory.class).findFirst().orElseThrow().newFramework(settings);
    framework.start();
    startBundles("geonest.bundles");
  }

  /**
   * Takes the distribution's folder, and then {@code console}, or {@code workbench} with the files
   * to open.
   */
  public static void main(String[] args) {
    LogManager.getLogManager().reset();
    // Felix's threads would keep the JVM alive after a failure, so every way out is an exit.
    try {
      run(Path.of(args[0]), args[1], Stream.of(args).skip(2).map(Path::of).toList());
      System.exit(0);
    } catch (IllegalArgumentException e) {
      System.err.println("error: " + e.getMessage());
      System.exit(BAD_USAGE);
    } catch (IOException
        | BundleException
        | InterruptedException
        | RuntimeException
        | LinkageError e) {
      System.err.println("error: the " + args[1] + " could not run: " + e);
      System.exit(1);
    }
  }

  private static void run(Path home, String application, List<Path> files)
      throws IOException, BundleException, InterruptedException {
    FelixHost host = new FelixHost(home);
    Runtime.getRuntime().addShutdownHook(new Thread(host::close));
    if (application.equals("console")) {
      host.startBundles("geonest.shell.bundles");
      host.framework.waitForStop(0);
    } else {
      host.runWorkbench(files);
    }
  }

  /**
   * Starts the workbench's bundles and shows its window until that is closed.
   *
   * @throws IllegalArgumentException if there is no display
   */
  @SuppressWarnings("unchecked") // Only the JDK's types are shared between here and the bundles.
  public void runWorkbench(List<Path> files) throws BundleException {
    startBundles("geonest.workbench.bundles");
    BundleContext context = framework.getBundleContext();
    try {
      ServiceReference<?>[] found =
          context.getAllServiceReferences(null, "(geonest.application=workbench)");
      Object workbench =
          context.getService(requireNonNull(found, "the workbench did not start")[0]);
      ((Consumer<List<Path>>) workbench).accept(files);
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  public Framework framework() {
    return framework;
  }

  private void startBundles(String listName) throws BundleException {
    List<Bundle> bundles = new ArrayList<>();
    for (String name : settings.getOrDefault(listName, "").strip().split("\\s+", -1)) {
      String jar = home.resolve("lib").resolve(name + ".jar").toUri().toString();
      // Felix reads a "reference:" jar where it lies, which saves copying it into the cache.
      bundles.add(framework.getBundleContext().installBundle("reference:" + jar));
    }
    for (Bundle bundle : bundles) {
      bundle.start();
    }
  }

  @Override
  public synchronized void close() {
    if (!Files.exists(cache)) {
      return;
    }
    try {
      framework.stop();
      framework.waitForStop(STOP_MILLIS);
      try (Stream<Path> files = Files.walk(cache)) {
        files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
      }
    } catch (BundleException | IOException e) {
      throw new IllegalStateException("Felix did not stop cleanly: " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
