package org.geonest.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class LauncherIT {
  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws IOException {
    home = Installation.unpackInto(folder);
  }

  private static Outcome geonest(String input, String... arguments) throws Exception {
    return geonestOn(System.getProperty("java.home"), input, arguments);
  }

  private static Outcome geonestOn(String javaHome, String input, String... arguments)
      throws Exception {
    List<String> command =
        new ArrayList<>(
            OS.WINDOWS.isCurrentOs()
                ? List.of(home.resolve("bin/geonest.bat").toString())
                : List.of("sh", home.resolve("bin/geonest").toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder launcher =
        new ProcessBuilder(command).directory(home.resolve("sample-data").toFile());
    launcher.environment().remove("DISPLAY");
    launcher.environment().put("JAVA_HOME", javaHome);
    return Outcome.of(launcher, input, folder);
  }

  /** Felix numbers bundles from 1, in the order of installing. */
  private static int bundleId(String jar) throws IOException {
    Properties settings = new Properties();
    try (Reader reader = Files.newBufferedReader(home.resolve("conf/felix.properties"))) {
      settings.load(reader);
    }
    return List.of(settings.getProperty("geonest.bundles").split("\\s+")).indexOf(jar) + 1;
  }

  @Test
  void nestsFromTheUnpackedZipWithNothingButItsSummary() throws Exception {
    for (int run = 0; run < 2; run++) {
      Outcome outcome =
          geonest("", "nest", "sheet-metal.dxf", "--bin", "1000x500", "-o", "out/metal.svg");
      assertThat(outcome.status()).isZero();
      assertThat(outcome.output())
          .startsWith("Nested 51 parts")
          .endsWith("metal.svg" + System.lineSeparator());
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aSignalEndsATimedSearchAndWritesItsBestLayout() throws Exception {
    ProcessBuilder launcher =
        new ProcessBuilder(
            Outcome.JAVA,
            "-Dgeonest.terminal=true",
            "-cp",
            home.resolve("lib") + "/*",
            "org.geonest.cli.GeoNest",
            "nest",
            "paving.shp",
            "--bin",
            "3.2x2",
            "--time",
            "100",
            "-o",
            "out/stopped.json");
    Process process =
        launcher.directory(home.resolve("sample-data").toFile()).redirectErrorStream(true).start();
    try (BufferedReader output = process.inputReader()) {
      assertThat(output.lines().anyMatch(line -> line.contains("best so far"))).isTrue();
      process.toHandle().destroy();

      assertThat(output.lines())
          .anyMatch(line -> line.startsWith("Nested 46 parts") && !line.contains("(100."));
      assertThat(process.waitFor()).isZero();
      assertThat(home.resolve("sample-data/out/stopped.json")).isNotEmptyFile();
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void runsOnACurrentJavaWithNoWarningOfItsOwn() throws Exception {
    String java = String.valueOf(System.getenv("GEONEST_NEW_JAVA_HOME"));
    Outcome.need(folder, Path.of(java, "bin", "java").toString(), "-version");
    Path styled =
        Files.writeString(
            folder.resolve("styled.svg"),
            "<!DOCTYPE svg [<!ENTITY s 'fill:navy;%s'>]><svg width='9cm'><style>g rect{fill:red}</style>%s<g><rect width='50' height='20'/></g></svg>"
                .formatted(" ".repeat(50), "<g style='&s;'/>".repeat(3000)));

    Outcome nest =
        geonestOn(java, "", "nest", styled.toString(), "--bin", "99x99", "-o", "out/new.gpkg");
    Outcome console =
        geonestOn(java, "geonest:nest " + styled + " 99x99 out/new.gpkg\n", "console");

    assertThat(nest.output()).startsWith("Nested 1 part");
    assertThat(console.output()).contains("Nested 1 part").doesNotContainIgnoringCase("warning");
  }

  @Test
  void passesOnTheExitStatus() throws Exception {
    assertThat(
            geonest("", "nest", "jigsaw.json", "--bin", "250x250", "-o", "out/some.json").status())
        .isEqualTo(1);
    assertThat(geonest("", "inspect", "nothing.dxf").status()).isEqualTo(2);
  }

  @Test
  void theConsoleNestsThroughTheServiceAcrossARestartOfItsBundle() throws Exception {
    String script =
        """
        lb
        geonest:nest paving.shp 4x3 out/before.shp --where "thick_mm = 80"
        stop %1$d
        lb layers
        start %1$d
        geonest:nest sheet-metal.dxf 1000x500 out/after.svg
        geonest:inspect solar/panel.svg --mark-colours navy
        geonest:nest nothing.dxf 1x1 out/never.svg
        """;
    Outcome outcome = geonest(script.formatted(bundleId("geonest-layers")), "console");
    assertThat(outcome.status()).isZero();
    assertThat(outcome.output())
        .containsPattern("(?s)Active[^\n]*GeoNest layers.*Resolved[^\n]*GeoNest layers")
        .contains(
            "Nested 4 parts",
            "Nested 51 parts",
            "1 part (1 with copies)",
            "nothing.dxf: there is no such file")
        .doesNotContain("Exception");
    assertThat(home.resolve("sample-data/out/before_001.prj"))
        .hasSameTextualContentAs(home.resolve("sample-data/paving.prj"));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theWorkbenchSaysInOneLineThatThereIsNoDisplay() throws Exception {
    Outcome outcome = geonest("", "workbench", "paving.shp");

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.output()).hasLineCount(1).contains("needs a display");
  }

  @Test
  void shipsAWindowsLauncherAndANoticeForEveryLibrary() throws IOException {
    assertThat(home.resolve("bin/geonest.bat")).content().contains("\r\n");
    assertThat(home.resolve("LICENSE")).isNotEmptyFile();
    try (Stream<Path> jars = Files.list(home.resolve("lib"))) {
      assertThat(home.resolve("NOTICE.md"))
          .content()
          .contains(jars.map(jar -> jar.getFileName().toString()).toList());
    }
  }
}
