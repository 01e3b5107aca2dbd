package org.geonest.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geonest.core.geometry.Turn;
import org.geonest.core.model.Algorithm;
import org.geonest.core.model.Bin;
import org.geonest.core.model.Job;
import org.geonest.core.model.Nest;
import org.geonest.core.model.NestOptions;
import org.geonest.core.model.Part;
import org.geonest.core.model.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** What the default does beyond MergeDJD. */
class AutoTest {
  private static final NestOptions PAPER =
      NestOptions.builder().algorithm(Algorithm.MERGEDJD).build();

  private static Job.Builder stars(long seed, int count) {
    return Jobs.stars(Bin.rectangle(20, 14).build(), seed, count);
  }

  /** Cuts sheets with straight, level and bent cuts, and scatters the pieces far away, turned. */
  private static List<Geometry> jigsaw(Random random, double width, double height, int sheets) {
    List<Geometry> pieces = new ArrayList<>();
    for (int sheet = 0; sheet < sheets; sheet++) {
      for (Geometry piece : Shapes.bentJigsaw(random, width, height, 4 + random.nextInt(12))) {
        pieces.add(
            Turn.of(90 * random.nextInt(4))
                .then(5e5 + random.nextDouble(1e4), 56e5 + random.nextDouble(1e4))
                .transform(piece));
      }
    }
    Collections.shuffle(pieces, random);
    return pieces;
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("jigsaws", 25));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void putsAJigsawBackTogether(int seed) {
    Random random = new Random(seed * 31L + 5);
    double width = random.nextDouble(300, 3000);
    double height = width * random.nextDouble(0.3, 0.9);
    int sheets = 1 + random.nextInt(6);

    Nest nest =
        Referee.nest(
            Jobs.of(Bin.rectangle(width, height).build(), jigsaw(random, width, height, sheets)));

    assertThat(nest.bins()).hasSize(sheets);
  }

  @Test
  void keepsFullSheetsWhenTheRestIsNoTiling() {
    Random random = new Random(8);
    List<Geometry> shapes = jigsaw(random, 610, 405, 4);
    Stream.generate(() -> Shapes.star(random, 9, 200)).limit(5).forEach(shapes::add);

    Nest nest = Referee.nest(Jobs.of(Bin.rectangle(610, 405).build(), shapes));

    assertThat(nest.bins()).hasSize(5).filteredOn(bin -> bin.utilisation() > 1 - 1e-6).hasSize(4);
  }

  @Test
  void findsAPinwheelThatNoTwoRectanglesBegin() {
    List<Polygon> shapes =
        List.of(
            Shapes.box(70, 23),
            Shapes.box(31, 64),
            Shapes.box(59, 19),
            Shapes.box(42, 60),
            Shapes.box(28, 41));

    assertThat(Referee.nest(Jobs.of(Bin.rectangle(101, 83).build(), shapes)).f())
        .isCloseTo(1, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void usesLessThanMergeDjd(int seed) {
    Job job = stars(seed, 24).spacing(seed / 10.0).build();

    assertThat(Referee.nest(job, NestOptions.defaults()).k())
        .isLessThan(0.97 * Referee.nest(job, PAPER).k());
  }

  @Test
  void anotherSeedGivesAnotherLayout() {
    Job job = stars(1, 10).build();

    assertThat(Referee.nest(job, NestOptions.builder().seed(7).build()).bins())
        .isNotEqualTo(Referee.nest(job, NestOptions.defaults()).bins());
  }

  @Test
  @Timeout(120)
  void aTimedSearchReportsItsBestAndKeepsItWhenStopped() {
    Job job = stars(4, 24).build();
    double first = Referee.nest(job, PAPER).k();
    List<Double> reported = new CopyOnWriteArrayList<>();
    Progress stopsOnceBetter =
        new Progress() {
          @Override
          public void placed(int placed, int total) {}

          @Override
          public void improving(int bins, double k, double utilisation, double spent) {
            reported.add(k);
          }

          @Override
          public boolean isCancelled() {
            return reported.stream().anyMatch(k -> k < first - 0.01);
          }
        };

    Nest nest = new Nester(NestOptions.builder().seconds(1e5).build()).nest(job, stopsOnceBetter);

    assertThat(reported).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(nest.k())
        .isLessThanOrEqualTo(reported.get(reported.size() - 1) + 1e-9)
        .isLessThan(first);
  }

  @Test
  @Timeout(120)
  void aTimedSearchEndsOnceNothingBetterCanExist() {
    Job job =
        Job.builder(Bin.rectangle(100, 100).build())
            .addPart(Part.builder(0, Shapes.box(50, 50)).quantity(6).build())
            .build();

    assertThat(Referee.nest(job, NestOptions.builder().seconds(1e5).build()).k()).isEqualTo(1.5);
  }
}
