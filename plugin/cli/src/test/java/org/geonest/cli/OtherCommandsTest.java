package org.geonest.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.geonest.cli.Run.SAMPLES;
import static org.geonest.cli.Run.filesIn;
import static org.geonest.cli.Run.geonest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OtherCommandsTest {
  @TempDir Path folder;

  @Test
  void batchGoesOnPastABadJobAndEndsWithTheMeans() throws IOException {
    Path bad = Files.writeString(folder.resolve("bad.txt"), "2 10 10\n3 0 0 5 0 0 5\n3 0 0 x");
    Path half = Files.writeString(folder.resolve("half.txt"), "1 10 10\r\n4 0 0 5 0 5 10 0 10\r\n");
    Run run =
        geonest("batch", bad, half, SAMPLES.resolve("jigsaw.json"), "--out", folder.resolve("out"));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .contains("bad.txt: line 3: expected a coordinate of piece 1, but found 'x'")
        .hasLineCount(1);
    assertThat(run.out())
        .contains("2 jobs nested, 1 failed: mean F 0.625, mean K 1.750, mean seconds");
    assertThat(filesIn(folder.resolve("out"))).containsExactly("half.json", "jigsaw.json");
  }

  @Test
  void batchLetsNoResultReplaceAnother() throws IOException {
    Path twin = Files.writeString(folder.resolve("jigsaw.txt"), "1 10 10 3 0 0 5 0 0 5");
    Run run =
        geonest("batch", SAMPLES.resolve("jigsaw.json"), twin, "--out", folder.resolve("out"));
    assertThat(run.err()).contains("jigsaw.txt: its result would replace that of");
  }

  @Test
  void batchLetsNoResultReplaceAJob() throws IOException {
    Path job = Files.copy(SAMPLES.resolve("jigsaw.json"), folder.resolve("jigsaw.json"));
    assertThat(geonest("batch", job, "--out", folder).err()).contains("this is an input");
    assertThat(job).hasSameBinaryContentAs(SAMPLES.resolve("jigsaw.json"));
  }

  @Test
  void inspectListsPartsAsATableOrAsJson() throws IOException {
    assertThat(geonest("inspect", SAMPLES.resolve("sheet-metal.dxf")).out())
        .contains("Side panel", "51 parts", "unit: mm");
    Path job = Files.writeString(folder.resolve("job.txt"), "1 10 10 3 0 0 4 0 0 3");
    assertThat(geonest("inspect", job, "--json").out())
        .startsWith(
            "{\"unit\":null,\"parts\":[{\"name\":\"item 0\",\"quantity\":1,\"area\":6.0,\"holes\":0,\"width\":4.0,\"height\":3.0}],\"warnings\":[\"");
  }

  @Test
  void aFolderIsOneJob() {
    Run run = geonest("inspect", SAMPLES);
    assertThat(run.out()).contains("97 parts", "unit: m");
    assertThat(run.err()).contains("jigsaw.json: left out");
  }

  @Test
  void everyCommandHasHelp() {
    assertThat(geonest("--help").out())
        .contains("nest", "batch", "inspect", "console", "Exit status");
    assertThat(geonest("nest", "--help").out()).contains("--bin", "--rotations", "--where");
    assertThat(geonest("--version").out()).matches("GeoNest \\d+\\.\\d+\\.\\d+\\s+");
    assertThat(geonest().status()).isEqualTo(2);
  }

  @Test
  void theProgressBarFillsInStepWithThePercentage() {
    assertThat(ProgressBar.line(25, 1.25))
        .isEqualTo("Nesting [" + "#".repeat(10) + "-".repeat(30) + "]  25%  1.3 s");
  }
}
