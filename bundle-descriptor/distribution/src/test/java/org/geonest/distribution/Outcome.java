package org.geonest.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Assumptions;

/** How an outside program ended, and all that it printed. */
record Outcome(int status, String output) {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  static Outcome of(ProcessBuilder program, String input, Path scratch) throws Exception {
    Path log = scratch.resolve("output.log");
    Process process =
        program
            .redirectInput(Files.writeString(scratch.resolve("input.txt"), input).toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      boolean ended = process.waitFor(3, TimeUnit.MINUTES);
      assertThat(ended).as("the command ends; it said: %s", Files.readString(log)).isTrue();
      return new Outcome(process.exitValue(), Files.readString(log));
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  /** Skips the test unless this command works; in CI, fails it. */
  static void need(Path scratch, String... probe) throws Exception {
    boolean installed;
    try {
      installed = of(new ProcessBuilder(probe), "", scratch).status() == 0;
    } catch (IOException notInstalled) {
      installed = false;
    }
    String command = String.join(" ", probe);
    assertThat(installed || !"true".equals(System.getenv("GEONEST_REQUIRE_TOOLS")))
        .as("'%s' works", command)
        .isTrue();
    Assumptions.assumeTrue(installed, "'" + command + "' does not work here");
  }

  Outcome succeeded() {
    assertThat(status).as(output).isZero();
    return this;
  }
}
