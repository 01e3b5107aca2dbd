package org.geonest.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.geonest.core.model.Rotations;
import org.geonest.formats.figure.Artwork;
import org.geonest.formats.figure.Entity;
import org.geonest.formats.figure.Label;
import org.geonest.formats.figure.Spline;
import org.geonest.formats.io.LayerChoice;
import org.geonest.formats.io.ReadOptions;
import org.geonest.layers.MapUnit;
import org.geonest.layers.NestedLayers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.distance.DiscreteHausdorffDistance;
import org.locationtech.jts.geom.Geometry;

class DxfWriterTest {
  private static final ReadOptions NO_BORDER =
      new ReadOptions(Optional.empty(), false, Optional.empty(), LayerChoice.ALL, true);

  @TempDir Path folder;

  private static List<String> kinds(Artwork artwork) {
    return Stream.concat(artwork.marks().stream(), artwork.cuts().stream())
        .map(entity -> entity.figure().getClass().getSimpleName() + " " + entity.style())
        .sorted()
        .toList();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 90, 37.5, 270})
  void writesTheSourcesOwnEntitiesWhereThePartWasPlaced(double angle) throws IOException {
    Read source = Read.text(folder.resolve("plate.dxf"), Dxf.plate());
    NestedLayers result = source.nestInto(300, 300, Rotations.of(angle), folder.resolve("out.dxf"));
    Read back = Read.file(folder.resolve("out_001.dxf"), NO_BORDER);

    Geometry placed = result.nest().bins().get(0).placements().get(0).shape();
    assertThat(DiscreteHausdorffDistance.distance(back.only(), placed)).isLessThan(0.05);
    assertThat(kinds(back.artwork(0))).hasSize(10);
    assertThat(
            kinds(back.artwork(0))
                .toString()
                .replace("LineType[name=Continuous, dashes=[]]", "null"))
        .isEqualTo(kinds(source.artwork(0)).toString());
    assertThat(
            back.artwork(0).marks().stream()
                .map(Entity::figure)
                .filter(Label.class::isInstance)
                .map(label -> ((Label) label).text()))
        .containsExactly("Größe 5", "two\\Plines");
    assertThat(back.list().unit()).contains(MapUnit.MILLIMETRE);
    assertThat(back.warnings()).isEmpty();
  }

  @Test
  void writesAPeriodicSplineAsTheSameCurveClamped() throws IOException {
    String spline =
        "0 SPLINE|70 7|71 3|41 1|41 2|41 1|41 0.5|10 0|20 0|10 12|20 0|10 12|20 12|10 0|20 12";
    Read source = Read.text(folder.resolve("a.dxf"), Dxf.of(spline));
    source.nestInto(20, 20, Rotations.of(0), folder.resolve("out.dxf"));
    Read back = Read.file(folder.resolve("out_001.dxf"), NO_BORDER);
    assertThat(back.only().getArea()).isCloseTo(source.only().getArea(), within(0.01));
    assertThat(((Spline) back.artwork(0).cuts().get(0).figure()).knots())
        .startsWith(0.0, 0.0, 0.0, 0.0);
  }

  @Test
  void scalesADrawingThatIsInAnotherUnit() throws IOException {
    Files.createDirectory(folder.resolve("in"));
    Files.writeString(folder.resolve("in/a.dxf"), Dxf.of(Dxf.box(0, 0, 5, 5)));
    Files.writeString(
        folder.resolve("in/b.dxf"), Dxf.of(Dxf.circle(7, 7, 1)).replace("70\n4", "70\n1"));
    Read.file(folder.resolve("in")).nestInto(100, 100, Rotations.of(0), folder.resolve("out.dxf"));
    assertThat(Read.file(folder.resolve("out_001.dxf"), NO_BORDER).bounds(0))
        .containsExactly(0.0, 0.0, 50.8, 50.8);
  }

  @Test
  void textAndLayerNamesCannotAddTags() throws IOException {
    String text =
        Dxf.of(
            Dxf.box(0, 0, 9, 9) + "|8 a/b\\U+000A0",
            Dxf.label(1, 1, "x\\U+000A0\\U+000AEOF"),
            Dxf.circle(5, 5, 1) + "|8 sheet");
    Read.text(folder.resolve("a.dxf"), text)
        .nestInto(20, 20, Rotations.of(0), folder.resolve("out.dxf"));
    Read back = Read.file(folder.resolve("out_001.dxf"), NO_BORDER);
    assertThat(back.parts().get(0).name()).isEqualTo("x 0 EOF");
    assertThat(back.artwork(0).cuts())
        .extracting(Entity::layer)
        .containsExactly("sheet_PARTS", "a_b_0");
  }
}
