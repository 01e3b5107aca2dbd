package org.geonest.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.geonest.core.model.Algorithm;
import org.geonest.core.model.Bin;
import org.geonest.core.model.Job;
import org.geonest.core.model.Nest;
import org.geonest.core.model.NestOptions;
import org.geonest.core.model.Part;
import org.geonest.core.model.Rotations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Many copies of one part. */
class CopiesTest {
  private static final Polygon GUSSET = Shapes.wkt("POLYGON ((0 0, 30 0, 0 20, 0 0))");
  private static final Polygon HEXAGON =
      (Polygon)
          Shapes.polygon(
              IntStream.range(0, 6)
                  .mapToObj(
                      i ->
                          new Coordinate(
                              10 * Math.cos(i * Math.PI / 3), 10 * Math.sin(i * Math.PI / 3)))
                  .toList());

  /** Thirteen columns of a honeycomb, each of seven, with next to nothing to spare. */
  private static final Bin FOR_91_HEXAGONS =
      Bin.rectangle(200.1, 7.5 * 10 * Math.sqrt(3) + 0.1).build();

  private static Job.Builder copies(Bin bin, Geometry shape, int quantity) {
    return Job.builder(bin).addPart(Part.builder(0, shape).quantity(quantity).build());
  }

  @Test
  void fillsASheetWithAHoneycomb() {
    assertThat(Referee.nest(copies(FOR_91_HEXAGONS, HEXAGON, 1).fillBins(true)).placedCount())
        .isEqualTo(91);
  }

  @Test
  void aQuantityTakesFullSheetsAndAShortLastOne() {
    Nest nest = Referee.nest(copies(FOR_91_HEXAGONS, HEXAGON, 3 * 91 + 14));
    assertThat(nest.bins())
        .extracting(bin -> bin.placements().size())
        .containsExactly(91, 91, 91, 14);
    assertThat(nest.k()).isLessThan(3.18);
  }

  @Test
  void pairsAPartWithItsHalfTurn() {
    Polygon skewed = Shapes.wkt("POLYGON ((0 0, 30 0, 11 20, 0 0))");
    Nest nest = Referee.nest(copies(Bin.rectangle(311.1, 100.1).build(), skewed, 1).fillBins(true));
    assertThat(nest.placedCount()).isGreaterThanOrEqualTo(100);
  }

  @Test
  void turnsASecondBlockIntoTheStripThatIsLeft() {
    Nest nest =
        Referee.nest(copies(Bin.rectangle(170, 60).build(), Shapes.box(30, 20), 1).fillBins(true));
    assertThat(nest.placedCount()).isEqualTo(17);
  }

  @Test
  void laysAHoneycombOnARoll() {
    Job.Builder job =
        Job.onRoll(FOR_91_HEXAGONS.height())
            .addPart(Part.builder(0, HEXAGON).quantity(7 * 21).build());
    assertThat(Referee.nest(job).bins().get(0).bin().width()).isLessThan(21 * 15 + 5.5);
  }

  @Test
  void fillsARoundBinFarBetterThanMergeDjd() {
    Job job =
        copies(Bin.of((Polygon) Shapes.disc(260)).build(), HEXAGON, 1)
            .spacing(1)
            .margin(2)
            .fillBins(true)
            .build();
    int paper =
        Referee.nest(job, NestOptions.builder().algorithm(Algorithm.MERGEDJD).build())
            .placedCount();
    assertThat(Referee.nest(job, NestOptions.defaults()).placedCount())
        .isGreaterThan((int) (1.08 * paper));
  }

  @Test
  void theBulkKindOfAMixedOrderGetsSheetsOfItsOwn() {
    Random random = new Random(1);
    Job.Builder job = copies(FOR_91_HEXAGONS, HEXAGON, 4 * 91);
    IntStream.rangeClosed(1, 10)
        .forEach(id -> job.addPart(Part.builder(id, Shapes.star(random, 7, 60)).build()));
    Nest nest = Referee.nest(job);

    assertThat(nest.bins()).anyMatch(bin -> bin.placements().size() >= 91);
    assertThat(nest.k()).isLessThan(4.65);
    assertThat(
            Referee.nest(job.build(), NestOptions.builder().algorithm(Algorithm.MERGEDJD).build())
                .k())
        .isGreaterThan(4.7);
  }

  @Test
  void keepsToTheStockAndGoesOnWithDearerBins() {
    Job.Builder job =
        copies(Bin.rectangle(150, 100).stock(2).cost(1).build(), GUSSET, 130)
            .addBin(Bin.rectangle(90, 100).id(1).cost(2).build());
    assertThat(Referee.nest(job).cost()).isEqualTo(4);
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 120) / 10);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aLatticeOfAnyPartKeepsEveryRule(int seed) {
    Random random = new Random(seed * 104_729L + 1);
    Geometry shape =
        switch (seed % 3) {
          case 0 -> Shapes.star(random, 3 + random.nextInt(9), 14);
          case 1 -> Shapes.polyomino(random, 10, 2.5);
          default -> Shapes.star(random, 5, 12).buffer(0.8, 4);
        };
    List<Rotations> rotations =
        List.of(
            Rotations.QUARTER_TURNS,
            Rotations.of(0),
            Rotations.of(0, 180),
            Rotations.of(25, 205, 70),
            Rotations.ANY);
    Bin bin =
        random.nextInt(3) == 0
            ? Bin.of((Polygon) Shapes.star(random, 9, 120).convexHull()).build()
            : Bin.rectangle(70, 50).build();
    Job.Builder job =
        (seed % 4 == 3 ? Job.onRoll(50) : Job.builder(bin))
            .addPart(
                Part.builder(0, shape)
                    .quantity(90)
                    .rotations(rotations.get(random.nextInt(rotations.size())))
                    .build())
            .spacing(random.nextBoolean() ? 0 : 0.4)
            .margin(random.nextInt(2));
    assertThat(Referee.nest(job).placedCount()).isEqualTo(90);
  }
}
