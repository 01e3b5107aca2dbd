package org.geonest.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The plugin's zip in a real QGIS, with no display. */
class QgisIT {
  /** Debian's own, which has QGIS's bindings. */
  private static final String PYTHON = "/usr/bin/python3";

  @TempDir static Path folder;
  private static Path plugins;

  @BeforeAll
  static void install() throws Exception {
    Outcome.need(folder, PYTHON, "-c", "import qgis.core");
    plugins = folder.resolve("my settings/profiles/default/python/plugins");
    Installation.unzip(
        Installation.projectFile("plugin/qgis/target/geonest-qgis-VERSION.zip"), plugins);
  }

  private static Outcome run(String... command) throws Exception {
    ProcessBuilder program = new ProcessBuilder(command).directory(folder.toFile());
    program.environment().put("QT_QPA_PLATFORM", "offscreen");
    program
        .environment()
        .put("QGIS_CUSTOM_CONFIG_PATH", plugins.resolve("../../../..").normalize().toString());
    program.environment().put("HOME", folder.toString());
    program.environment().put("PYTHONDONTWRITEBYTECODE", "1");
    return Outcome.of(program, "", folder).succeeded();
  }

  @Test
  void thePluginPassesItsTestsInQgis() throws Exception {
    Path tests = Installation.projectFile("plugin/qgis/src/test/python/test_plugin.py");

    Outcome outcome =
        run(
            PYTHON,
            tests.toString(),
            plugins.toString(),
            Installation.projectFile("sample-data").toString());

    assertThat(outcome.output()).containsPattern("Ran [1-9]\\d* tests");
  }

  @Test
  void qgisProcessRunsIt() throws Exception {
    // Debian wraps the program in a script that does not work in 3.22.
    String program =
        Files.exists(Path.of("/usr/bin/qgis_process.bin")) ? "qgis_process.bin" : "qgis_process";
    run(program, "plugins", "enable", "geonest");

    Outcome outcome =
        run(
            program,
            "run",
            "geonest:nest",
            "--",
            "INPUT=" + Installation.projectFile("sample-data/paving.shp"),
            "BIN_WIDTH=3.2",
            "BIN_HEIGHT=2",
            "ALGORITHM=mergedjd",
            "WHERE=thick_mm = 80",
            "OUTPUT=slabs.gpkg");

    assertThat(outcome.output()).contains("Nested 4 parts", "UNPLACED_COUNT:\t0");
    assertThat(folder.resolve("slabs.gpkg")).isNotEmptyFile();
  }
}
