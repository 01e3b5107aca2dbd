package org.geonest.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.geonest.core.model.Bin;
import org.geonest.core.model.FilledBin;
import org.geonest.core.model.Job;
import org.geonest.core.model.Nest;
import org.geonest.core.model.NestOptions;
import org.geonest.core.model.Part;
import org.geonest.core.model.Placement;
import org.geonest.core.model.Rotations;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;

/** What the last moves can do that placing cannot. */
class OverlapSearchTest {
  @Test
  void findsAnAngleThatNoEdgeSuggests() {
    // Across the roll the slat is too long; it is shortest at the slant that just fits.
    Job.Builder job =
        Job.onRoll(90)
            .addPart(Part.builder(0, Shapes.box(100, 2)).rotations(Rotations.ANY).build());
    double slant = Math.asin(90 / Math.hypot(100, 2)) - Math.atan2(2, 100);
    assertThat(Referee.nest(job).cost())
        .isCloseTo(100 * Math.cos(slant) + 2 * Math.sin(slant), within(0.5));
  }

  @Test
  void endsOnTheTrueOutlines() {
    // Discs of 96 vertices zigzag along a roll. Their coarse outlines would keep them a quarter of
    // a percent apart.
    Job.Builder job =
        Job.onRoll(150)
            .addPart(
                Part.builder(0, Shapes.disc(100)).quantity(5).rotations(Rotations.of(0)).build());
    assertThat(Referee.nest(job).cost()).isLessThan(100 + 4 * Math.sqrt(100 * 100 - 50 * 50) + 0.2);
  }

  @Test
  void partsInHolesComeBeforeTheirHosts() {
    Random random = new Random(3);
    Job.Builder job =
        Job.builder(Bin.rectangle(120, 80).build())
            .spacing(0.5)
            .addPart(
                Part.builder(0, Shapes.disc(50).difference(Shapes.disc(40))).quantity(4).build());
    IntStream.rangeClosed(1, 30)
        .forEach(id -> job.addPart(Part.builder(id, Shapes.star(random, 6, 24)).build()));
    int guests = 0;
    for (FilledBin bin : Referee.nest(job).bins()) {
      List<Placement> placed = bin.placements();
      for (int host = 0; host < placed.size(); host++) {
        Geometry whole = placed.get(host).shape().convexHull();
        for (int other = 0; other < placed.size() && placed.get(host).part().id() == 0; other++) {
          if (other != host && whole.contains(placed.get(other).shape())) {
            assertThat(other).isLessThan(host);
            guests++;
          }
        }
      }
    }
    assertThat(guests).isGreaterThan(8);
  }

  @Test
  void largePartsChangeSheetsAmongHundredsOfSmallOnes() {
    Random random = new Random(2);
    Job.Builder job = Job.builder(Bin.rectangle(60, 42).build());
    IntStream.range(0, 20)
        .forEach(id -> job.addPart(Part.builder(id, Shapes.star(random, 7, 36)).build()));
    Nest alone = Referee.nest(job.build(), NestOptions.defaults());
    job.addPart(Part.builder(20, Shapes.star(random, 7, 3)).quantity(240).build());

    assertThat(Referee.nest(job.build(), NestOptions.defaults()).k()).isLessThan(1.03 * alone.k());
  }

  @Test
  void twoLanesGiveTheSameLayoutOnAnyNumberOfThreads() {
    Random random = new Random(5);
    Job.Builder job = Job.builder(Bin.rectangle(50, 30).build()).spacing(0.2);
    IntStream.range(0, 40)
        .forEach(
            id ->
                job.addPart(
                    Part.builder(id, Shapes.star(random, 8, 12).buffer(0.5, 6))
                        .rotations(id % 2 == 0 ? Rotations.ANY : Rotations.QUARTER_TURNS)
                        .build()));
    assertThat(Referee.nest(job.build(), NestOptions.builder().threads(1).build()).bins())
        .isEqualTo(Referee.nest(job.build(), NestOptions.builder().threads(2).build()).bins());
  }
}
