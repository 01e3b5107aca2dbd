package org.geonest.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.assertj.core.api.ThrowingConsumer;
import org.junit.jupiter.api.Assumptions;

/** How an outside program ended, and all that it printed. */
record Outcome(int status, String output) {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** In dozens of short runs, the optimising compiler would only take a core. */
  static final String FOR_SHORT_RUNS = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  static Outcome of(ProcessBuilder program, String input, Path scratch) throws Exception {
    program.redirectInput(Files.writeString(scratch.resolve("input.txt"), input).toFile());
    return of(program, scratch, process -> {});
  }

  /** Types the input only once the program's own log has this text, and not while it starts up. */
  static Outcome onceLogged(
      Path log, String text, ProcessBuilder program, String input, Path scratch) throws Exception {
    return of(
        program,
        scratch,
        process -> {
          long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(2);
          while (!Files.exists(log)
              || !Files.readString(log, StandardCharsets.ISO_8859_1).contains(text)) {
            assertThat(process.waitFor(100, TimeUnit.MILLISECONDS) || System.nanoTime() > deadline)
                .as("it ended or hung before '%s'", text)
                .isFalse();
          }
          try (Writer keyboard = process.outputWriter()) {
            keyboard.write(input);
          }
        });
  }

  private static Outcome of(ProcessBuilder program, Path scratch, ThrowingConsumer<Process> user)
      throws IOException, InterruptedException {
    Path log = scratch.resolve("output.log");
    Process process = program.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      user.accept(process);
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
