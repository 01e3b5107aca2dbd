package org.geonest.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.geonest.cli.Run.geonest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Jobs and results in the forms of jagua-rs before and from its version 2. */
class JobFormsTest {
  private static final String FIXED =
      "'orientation': {'rotation': {'mode': 'discrete', 'angles': [0]}}";

  @TempDir Path folder;

  private static String box(double x, double y, double width, double height) {
    return "'shape': {'type': 'rectangle', 'data': {'x_min': %s, 'y_min': %s, 'width': %s, 'height': %s}}"
        .formatted(x, y, width, height);
  }

  private static String polygon(String points) {
    return "'shape': {'type': 'simple_polygon', 'data': " + points + "}";
  }

  private Run nest(String items, String bin, String more, Object... options) throws IOException {
    String job = "{" + more + "'items': [{" + items + "}], 'bins': [{" + bin + "}]}";
    Path file = Files.writeString(folder.resolve("job.json"), job.replace('\'', '"'));
    return geonest(
        Stream.concat(Stream.of("nest", file, "-o", folder.resolve("a.json")), Stream.of(options))
            .toArray());
  }

  private String result() throws IOException {
    return Files.readString(folder.resolve("a.json")).replace('"', '\'');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'mode': 'discrete', 'angles': [0, 180]|1",
        "'mode': 'discrete', 'angles': [270]|0",
        "'mode': 'stepped', 'step': 180|1",
        "'mode': 'stepped', 'step': 45|0",
        "'mode': 'continuous'|0",
        "'mode': 'sometimes'|2"
      })
  void anUprightBarFitsALowBinOnlyIfItMayTurn(String rotation, int status) throws IOException {
    assertThat(
            nest(
                    "'orientation': {'rotation': {" + rotation + "}}, " + box(0, 0, 5, 50),
                    box(0, 0, 60, 9),
                    "")
                .status())
        .isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "90|[[0, 0], [44, 0], [44, 22]]|180.0",
        "0|[[0, 0], [44, 22], [0, 22]]|0.0",
        "45|[[0, 0], [22, 0], [0, 44]]|90.0"
      })
  void anItemIsReflectedAcrossItsOwnAxesOnly(int axis, String bin, String rotation)
      throws IOException {
    String item =
        FIXED.replace("}}", "}, 'reflection_axes': [%s]}, ")
            + polygon("[[0, 0], [40, 0], [0, 20]]");

    assertThat(nest(item.formatted(axis + 30), polygon(bin), "").status()).isEqualTo(1);
    assertThat(nest(item.formatted(axis), polygon(bin), "").status()).isZero();
    assertThat(result())
        .contains(
            "'reflection_axes':[" + axis + ".0]",
            "'rotation':" + rotation + ",",
            "'reflected':true")
        .doesNotContain("allowed_orientations", "mirror");
    assertThat(geonest("nest", folder.resolve("a.json"), "-o", folder.resolve("b.json")).status())
        .isZero();
  }

  @Test
  void theSeparationHoldsBetweenItemsAndFromTheEdge() throws IOException {
    String tiles = "'demand': 2, " + FIXED + ", " + box(0, 0, 10, 10);

    assertThat(nest(tiles, box(0, 0, 25.9, 14), "'min_item_separation': 2, ").out())
        .contains("in 2 bins");
    assertThat(nest(tiles, box(0, 0, 26, 14), "'min_item_separation': 2, ").out())
        .contains("in 1 bin");
    assertThat(result()).contains("'min_item_separation':2.0");
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "2, 0", "3, 1"})
  void aGradedItemCoversAZoneThatTheOthersAvoid(int minQuality, int status) throws IOException {
    String items =
        "'demand': 2, %s, %s}, {'min_quality': %d, %s, %s"
            .formatted(FIXED, box(0, 0, 9, 9), minQuality, FIXED, box(0, 0, 30, 20));
    String bin =
        "'stock': 1, "
            + box(0, 0, 41, 20)
            + ", 'zones': [{'quality': 2, "
            + box(15, 5, 26, 10)
            + "}]";

    Run run = nest(items, bin, "'spacing': 1, ");

    assertThat(run.status()).as(run.err()).isEqualTo(status);
    assertThat(result()).contains("'quality':2", "'min_quality':" + minQuality);
  }

  @Test
  void aResultKeepsTheOlderFormUnlessTheNewerIsAskedFor() throws IOException {
    String item = "'allowed_orientations': [0], 'allow_mirror': true, " + box(0, 0, 1, 1);
    String bin = "'cost': 2.5, " + box(0, 0, 5, 5);

    nest(item, bin, "");
    assertThat(result()).contains("'allowed_orientations':[0.0],'allow_mirror':true", "'cost':2.5");
    nest(item, bin, "", "--json-form", "jagua-2");
    assertThat(result())
        .contains("'angles':[0.0]},'reflection_axes':[90.0]", "'cost':3,", "'exact_cost':2.5");
  }

  @Test
  void aQuotedNumberIsANumber() throws IOException {
    String item =
        "'demand': '3', 'allowed_orientations': ['90'], "
            + polygon("[['0', 0], ['4.5', 0], [0, '2e0']]");

    assertThat(nest(item, "'stock': '1', " + box(0, 0, 9, 5), "'spacing': ' 0.5', ").out())
        .contains("Nested 3 parts in 1 bin");
    assertThat(nest(item, box(0, 0, 9, 5), "'spacing': '0,5', ").err())
        .contains("spacing: expected a number, but found '0,5'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tiles.json", "out/tiles.json"})
  void aJobAndAResultOfTheFirstReleaseStillOpen(String name) throws IOException {
    assertThat(
            geonest(
                    "nest",
                    Path.of("src/test/resources/0.1.0", name),
                    "-o",
                    folder.resolve("a.json"))
                .out())
        .contains("Nested 3 parts in 2 bins of 20 x 10 mm");
    assertThat(result())
        .contains("'name':'tile','demand':3,'allowed_orientations':[0.0],'allow_mirror':true");
  }
}
