package org.geonest.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.geonest.core.Shapes.box;
import static org.geonest.core.Shapes.disc;
import static org.geonest.core.Shapes.wkt;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geonest.core.model.Algorithm;
import org.geonest.core.model.Bin;
import org.geonest.core.model.FilledBin;
import org.geonest.core.model.Job;
import org.geonest.core.model.Nest;
import org.geonest.core.model.NestOptions;
import org.geonest.core.model.Part;
import org.geonest.core.model.Placement;
import org.geonest.core.model.Rotations;
import org.geonest.core.model.Unplaced;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;

class CuttingRulesTest {
  private static final Polygon WEDGE = wkt("POLYGON ((0 0, 60 0, 0 30, 0 0))");
  private static final Geometry FRAME =
      wkt("POLYGON ((0 0, 60 0, 60 60, 0 60, 0 0), (8 8, 52 8, 52 52, 8 52, 8 8))");

  private static Job.Builder on(double width, double height, Part.Builder... parts) {
    return Job.builder(Bin.rectangle(width, height).build())
        .addParts(Stream.of(parts).map(Part.Builder::build).toList());
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void nineSquaresWithSpacingAndMarginFitTheirSheetExactly(Algorithm algorithm) {
    NestOptions options = NestOptions.builder().algorithm(algorithm).build();
    Part.Builder squares = Part.builder(0, box(30, 30)).quantity(9);

    assertThat(Referee.nest(on(104, 104, squares).spacing(2).margin(5).build(), options).bins())
        .hasSize(1);
    assertThat(Referee.nest(on(103.99, 104, squares).spacing(2).margin(5).build(), options).bins())
        .hasSize(2);
  }

  @Test
  void spacingTakesNoRoomAtTheSheetsEdgeEvenForASharpTip() {
    assertThat(Referee.nest(on(60, 30, Part.builder(0, WEDGE)).spacing(20)).placedCount())
        .isEqualTo(1);
  }

  @Test
  void discsLieNoFurtherApartThanAsked() {
    assertThat(
            Referee.nest(
                    on(3 * 20 + 2 * 3 + 0.01, 20, Part.builder(0, disc(20)).quantity(3)).spacing(3))
                .bins())
        .hasSize(1);
  }

  @Test
  void piecesThatWereCutWithAKerfAreMergedBackIntoTheirSheet() {
    BufferParameters sharp =
        new BufferParameters(8, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 100);
    List<Polygon> pieces = Shapes.jigsaw(new Random(3), 600, 400, 9);
    Job.Builder job = on(600, 400).spacing(4).margin(2);
    IntStream.range(0, 9)
        .forEach(
            i -> job.addPart(Part.builder(i, BufferOp.bufferOp(pieces.get(i), -2, sharp)).build()));

    assertThat(Referee.nest(job).bins())
        .singleElement()
        .satisfies(bin -> assertThat(bin.placements()).allMatch(placed -> placed.group() == 1));
  }

  @Test
  void aBarThatIsLongerThanTheSheetFitsItsDiagonal() {
    Part.Builder bar = Part.builder(0, box(130, 4));

    assertThat(Referee.nest(on(100, 100, bar)).placedCount()).isZero();
    assertThat(Referee.nest(on(100, 100, bar.rotations(Rotations.ANY))).placedCount()).isEqualTo(1);
  }

  @Test
  void aBarFindsTheSlantOfABinsOnlyLongArm() {
    Polygon bin = wkt("POLYGON ((0 0, 100 0, 100 8, 20 8, 120 108, 108 120, 0 12, 0 0))");
    Part bar = Part.builder(0, box(135, 4)).rotations(Rotations.ANY).build();

    assertThat(Referee.nest(Job.builder(Bin.of(bin).build()).addPart(bar)).placedCount())
        .isEqualTo(1);
  }

  @Test
  void aPartIsMirroredOnlyIfItMayBe() {
    Polygon leftHanded = wkt("POLYGON ((0 0, 60 0, 60 30, 0 0))");
    Job.Builder job = Job.builder(Bin.of(leftHanded).build());
    job.addPart(Part.builder(0, WEDGE).build())
        .addPart(Part.builder(1, WEDGE).mayMirror(true).build());

    Nest nest = Referee.nest(job);

    assertThat(nest.bins().get(0).placements())
        .extracting(placed -> placed.part().id(), Placement::mirrored)
        .containsExactly(tuple(1, true));
    assertThat(nest.unplaced()).extracting(entry -> entry.part().id()).containsExactly(0);
  }

  @Test
  void mergingMirrorsAPieceToMakeARectangle() {
    Part.Builder left = Part.builder(0, WEDGE);
    Part.Builder right = Part.builder(1, wkt("POLYGON ((0 0, 60 0, 60 30, 0 0))")).mayMirror(true);

    assertThat(Referee.nest(on(60, 30, left, right)).f()).isCloseTo(1, within(1e-9));
  }

  @Test
  void aFreelyTurningPartIsNotMirroredByItsPartnerInAMerge() {
    Part.Builder left = Part.builder(0, WEDGE).rotations(Rotations.ANY).mayMirror(true);
    Part.Builder right =
        Part.builder(1, wkt("POLYGON ((0 0, 60 0, 60 30, 0 0))")).rotations(Rotations.ANY);

    assertThat(Referee.nest(on(60, 30, left, right)).bins().get(0).placements())
        .extracting(Placement::mirrored)
        .containsExactly(true, false);
  }

  @Test
  void partsGoIntoHolesWithTheSpacingKeptAndAreCutFirst() {
    Job.Builder job =
        on(60, 60, Part.builder(0, FRAME), Part.builder(1, box(19, 19)).quantity(4)).spacing(2);

    assertThat(Referee.nest(job).bins())
        .singleElement()
        .satisfies(
            bin ->
                assertThat(bin.placements())
                    .extracting(placed -> placed.part().id())
                    .containsExactly(1, 1, 1, 1, 0));
    assertThat(Referee.nest(job.partsInHoles(false)).bins()).hasSize(2);
    assertThat(Referee.nest(job.partsInHoles(true).spacing(2.01)).bins()).hasSize(2);
  }

  @Test
  void ringsGoIntoRings() {
    Job.Builder job = on(100, 100).spacing(1);
    IntStream.range(0, 4)
        .forEach(
            i ->
                job.addPart(
                    Part.builder(i, disc(100 - 23 * i).difference(disc(80 - 23 * i)))
                        .quantity(3)
                        .build()));

    assertThat(Referee.nest(job).bins()).hasSize(3);
  }

  @Test
  void theMarginIsKeptFromADefectHoweverSmall() {
    Bin bin =
        Bin.rectangle(106, 52)
            .addZone(AffineTransformation.translationInstance(53, 26).transform(disc(0.01)))
            .build();
    Job.Builder job =
        Job.builder(bin)
            .addPart(Part.builder(0, box(50, 50)).quantity(2).build())
            .margin(1)
            .spacing(4);

    assertThat(Referee.nest(job).bins()).hasSize(1);
  }

  @Test
  void squaresTileAnLShapedBin() {
    Bin bin = Bin.of(wkt("POLYGON ((0 0, 20 0, 20 20, 40 20, 40 40, 0 40, 0 0))")).build();

    assertThat(
            Referee.nest(
                    Job.builder(bin).addPart(Part.builder(0, box(10, 10)).quantity(12).build()))
                .f())
        .isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"5, 40", "2, 20", "4, 30", "7, 60", "9, 70"})
  void theCheapestMixOfSheetsIsChosen(int squares, double cost) {
    Job.Builder job =
        Job.builder(Bin.rectangle(100, 100).cost(30).build())
            .addBin(Bin.rectangle(50, 50).id(1).cost(10).build());

    assertThat(
            Referee.nest(job.addPart(Part.builder(0, box(50, 50)).quantity(squares).build()))
                .cost())
        .isEqualTo(cost);
  }

  @Test
  void partsAreNotMergedIntoAPieceThatNeedsADearerSheet() {
    Job.Builder job = Job.builder(Bin.rectangle(100, 100).cost(100).build());
    job.addBin(Bin.of(WEDGE).id(1).cost(1).build())
        .addPart(Part.builder(0, WEDGE).quantity(2).build());

    assertThat(Referee.nest(job).cost()).isEqualTo(2);
  }

  @Test
  void whenTheStockRunsOutTheRestIsUnplaced() {
    Job.Builder job =
        Job.builder(Bin.rectangle(100, 100).stock(1).build())
            .addBin(Bin.rectangle(50, 50).id(1).stock(2).build());

    Nest nest = Referee.nest(job.addPart(Part.builder(0, box(50, 50)).quantity(9).build()));

    assertThat(nest.unplaced())
        .extracting(Unplaced::count, Unplaced::reason)
        .containsExactly(tuple(3, "the stock of bins ran out"));
  }

  @Test
  void aRollIsCutBehindTheLastPartAndItsMargin() {
    Job.Builder job =
        Job.onRoll(104)
            .spacing(2)
            .margin(5)
            .addPart(Part.builder(0, box(30, 30)).quantity(12).build());

    Nest nest = Referee.nest(job.addPart(Part.builder(1, box(95, 95)).build()));

    assertThat(nest.bins().get(0).bin().width()).isCloseTo(4 * 30 + 3 * 2 + 2 * 5, within(1e-6));
    assertThat(nest.unplaced())
        .extracting(Unplaced::reason)
        .containsExactly("it does not fit the roll in any allowed rotation");
  }

  @Test
  void panelsFillASlantedRoofInRowsAlongItsEaves() {
    Polygon roof =
        (Polygon)
            AffineTransformation.rotationInstance(0.4)
                .translate(5e5, 56e5)
                .transform(box(10.5, 7.5));
    Part panel = Part.builder(0, box(1, 1.7)).rotations(Rotations.ANY).build();

    Nest nest =
        Referee.nest(
            Job.builder(Bin.of(roof).build())
                .addPart(panel)
                .spacing(0.02)
                .margin(0.15)
                .fillBins(true));

    assertThat(nest.placedCount()).isGreaterThanOrEqualTo(40);
    assertThat(nest.unplaced()).isEmpty();
  }

  @Test
  void thousandsOfSquaresStillTileOneSheet() {
    assertThat(Referee.nest(on(600, 400, Part.builder(0, box(10, 10)).quantity(2400))).f())
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void aTracedOutlineKeepsItsSpacingAndMarginAndLosesLittleToThem() {
    Random random = new Random(1);
    Function<Double, Polygon> traced =
        radius -> {
          Polygon disc =
              (Polygon) WEDGE.getFactory().createPoint(new Coordinate()).buffer(radius, 400);
          Coordinate[] ring = disc.getCoordinates();
          Stream.of(ring)
              .skip(1)
              .limit(ring.length - 2)
              .forEach(point -> point.x *= 1 + random.nextDouble(-0.02, 0.02) / radius);
          return disc.getFactory().createPolygon(ring);
        };
    Part discs = Part.builder(0, traced.apply(20.0)).quantity(2).build();

    Nest nest =
        Referee.nest(
            Job.builder(Bin.of(traced.apply(47.0)).build()).addPart(discs).spacing(3).margin(3));

    assertThat(nest.placedCount()).isEqualTo(2);
    assertThat(
            Referee.nest(Job.builder(Bin.rectangle(83.3, 40.1).build()).addPart(discs).spacing(3))
                .bins())
        .hasSize(1);
  }

  @Test
  void aFootprintKeepsOtherPartsOffButIsNoMaterial() {
    Geometry solid = FRAME.getEnvelope();
    Part.Builder tile = Part.builder(1, box(30, 30));

    assertThat(Referee.nest(on(60, 60, Part.builder(0, FRAME), tile)).bins()).hasSize(1);
    Nest nest = Referee.nest(on(60, 60, Part.builder(0, FRAME).footprint(solid), tile));
    assertThat(nest.bins())
        .extracting(FilledBin::utilisation)
        .containsExactlyInAnyOrder(FRAME.getArea() / 3600, 0.25);
    assertThatThrownBy(() -> Part.builder(0, solid).footprint(FRAME).build())
        .hasMessageContaining("does not cover");
  }
}
