package org.geonest.core;

import static org.assertj.core.api.Assertions.assertThat;

import org.geonest.core.model.Algorithm;
import org.geonest.core.model.Bin;
import org.geonest.core.model.Job;
import org.geonest.core.model.Nest;
import org.geonest.core.model.NestOptions;
import org.geonest.core.model.Part;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Improvement when there are no more bins to be had. */
@Timeout(120)
class ScarceStockTest {
  private static final NestOptions PAPER =
      NestOptions.builder().algorithm(Algorithm.MERGEDJD).build();
  private static final NestOptions ENDLESS = NestOptions.builder().seconds(1e5).build();

  private static double areaPlaced(Nest nest) {
    return nest.bins().stream().mapToDouble(bin -> bin.utilisation() * bin.bin().area()).sum();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theDefaultPlacesMoreThanMergeDjd(int seed) {
    Job job = Jobs.stars(Bin.rectangle(24, 18).stock(2).build(), seed, 40).spacing(0.2).build();

    assertThat(areaPlaced(Referee.nest(job, NestOptions.defaults())))
        .isGreaterThan(areaPlaced(Referee.nest(job, PAPER)));
  }

  @Test
  void aPartThatFitsNoBinDoesNotHoldTheOthersUp() {
    Bin round = Bin.of((Polygon) Shapes.disc(30)).build();
    Job job =
        Jobs.stars(round, 1, 16).addPart(Part.builder(99, Shapes.box(25, 25)).build()).build();

    Nest nest = Referee.nest(job, NestOptions.defaults());

    assertThat(nest.unplaced()).extracting(entry -> entry.part().id()).containsExactly(99);
    assertThat(nest.k()).isLessThan(Referee.nest(job, PAPER).k() - 0.01);
  }

  @Test
  void timeFillsEverySheetInStockWithMoreCopies() {
    Job job = Jobs.stars(Bin.rectangle(30, 22).stock(2).build(), 2, 1).fillBins(true).build();
    Nest untimed = Referee.nest(job, PAPER);

    Nest timed = new Nester(ENDLESS).nest(job, Stops.above(untimed.bins().get(0).utilisation()));

    assertThat(Referee.judged(job, timed).bins())
        .hasSize(2)
        .allMatch(bin -> bin.placements().size() > untimed.bins().get(0).placements().size());
  }

  @Test
  void tradesASmallPartForALargerOne() {
    Job job =
        Job.builder(Bin.rectangle(100.4, 60).stock(1).build())
            .addPart(Part.builder(0, Shapes.disc(58)).build())
            .addPart(Part.builder(1, Shapes.disc(43)).build())
            .addPart(Part.builder(2, Shapes.disc(36)).build())
            .build();
    assertThat(Referee.nest(job, NestOptions.defaults()).unplaced())
        .extracting(entry -> entry.part().id())
        .containsExactly(2);
  }

  @Test
  void fillsTheHolesOfTheCopiesToo() {
    Geometry frame =
        Shapes.box(50, 50)
            .difference(
                AffineTransformation.translationInstance(5, 5).transform(Shapes.box(40, 40)));
    Job.Builder job =
        Job.builder(Bin.rectangle(101, 51).build())
            .addPart(Part.builder(0, frame).build())
            .addPart(Part.builder(1, Shapes.disc(36)).build())
            .fillBins(true);
    assertThat(Referee.nest(job).bins().get(0).placements())
        .extracting(placed -> placed.part().id())
        .containsExactly(1, 1, 0, 0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aTimedSearchEndsWhenTheAreaLeftTakesNoOtherPart(boolean fills) {
    Job job =
        Job.builder(Bin.rectangle(104, 100).stock(1).build())
            .addPart(Part.builder(0, Shapes.box(50, 50)).quantity(6).build())
            .fillBins(fills)
            .build();

    assertThat(Referee.nest(job, ENDLESS).bins().get(0).placements()).hasSize(4);
  }
}
