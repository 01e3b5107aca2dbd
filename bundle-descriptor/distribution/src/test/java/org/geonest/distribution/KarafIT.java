package org.geonest.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive in a real Karaf that has no network services and no remote repositories. */
@DisabledOnOs(OS.WINDOWS)
class KarafIT {
  @TempDir Path folder;

  private Path unpackKaraf() throws Exception {
    Path archive = Installation.projectFile("bundle-descriptor/distribution/target/karaf.tar.gz");
    Path karaf = Files.createDirectory(folder.resolve("karaf"));
    Outcome.of(
            new ProcessBuilder(
                "tar", "xzf", archive.toString(), "--strip-components=1", "-C", karaf.toString()),
            "",
            folder)
        .succeeded();
    Path features = karaf.resolve("etc/org.apache.karaf.features.cfg");
    Files.writeString(
        features, Files.readString(features).replaceAll("(?m)^\\s*(ssh|management)/.*\\R", ""));
    append(
        karaf.resolve("etc/org.ops4j.pax.url.mvn.cfg"),
        "org.ops4j.pax.url.mvn.repositories = " + karaf.resolve("system").toUri() + "@id=own",
        "org.ops4j.pax.url.mvn.localRepository = " + folder.resolve("repository"),
        "org.ops4j.pax.url.mvn.settings = "
            + Files.writeString(folder.resolve("settings.xml"), "<settings/>"));
    append(
        karaf.resolve("etc/custom.properties"),
        "karaf.shutdown.port = -1",
        "karaf.delay.console = true");
    return karaf;
  }

  private static void append(Path file, String... lines) throws IOException {
    Files.writeString(file, Files.readString(file) + "\n" + String.join("\n", lines) + "\n");
  }

  @Test
  @EnabledForJreRange(max = JRE.JAVA_23, disabledReason = "Karaf 4.4 needs the Security Manager")
  void theFeaturesInstallAndNest() throws Exception {
    Path karaf = unpackKaraf();
    String script =
        """
        kar:install %s
        bundle:list -s
        geonest:nest %s 3.2x2 %s
        geotools = $.context bundle "mvn:org.geonest/geonest-geotools/%s"
        (($geotools loadClass "org.geotools.process.Processors") getProcessFactories) toString
        system:shutdown -f
        """
            .formatted(
                Installation.projectFile(
                        "bundle-descriptor/distribution/target/geonest-karaf-VERSION.kar")
                    .toUri(),
                Installation.projectFile("sample-data/paving.shp"),
                folder.resolve("slabs.gpkg"),
                System.getProperty("geonest.version"));
    ProcessBuilder start = new ProcessBuilder("sh", karaf.resolve("bin/karaf").toString());
    start.environment().put("JAVA_HOME", System.getProperty("java.home"));
    start.environment().put("EXTRA_JAVA_OPTS", "-Duser.home=" + folder);

    // The shell opens while Karaf still installs its own features, and with them its commands.
    String output =
        Outcome.onceLogged(karaf.resolve("data/log/karaf.log"), "| Done.", start, script, folder)
            .output();

    for (String bundle : List.of("core", "layers", "process", "formats", "cli", "geotools")) {
      assertThat(output).containsPattern("Active.*org\\.geonest\\." + bundle);
    }
    assertThat(output).contains("Nested 46 parts", "NestProcessFactory");
    assertThat(folder.resolve("slabs.gpkg")).isNotEmptyFile();
  }
}
