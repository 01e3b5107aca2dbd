package org.geonest.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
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
import org.geonest.core.model.Progress;
import org.geonest.core.model.Rotations;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * Random mixes of spacing, margin, turns, mirroring, holes, shaped bins, stock, rolls and filling.
 */
class CuttingRulesPropertyTest {
  private static final List<Rotations> ROTATIONS =
      List.of(
          Rotations.QUARTER_TURNS,
          Rotations.of(0),
          Rotations.of(0, 180),
          Rotations.of(10, 100, 217.3),
          Rotations.ANY);

  private Random random;
  private AffineTransformation world;
  private double scale;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 60));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void keepsEveryRuleOnAnyNumberOfThreads(int seed) {
    Job job = randomJob(seed);
    NestOptions.Builder options =
        NestOptions.builder().algorithm(Algorithm.values()[seed % Algorithm.values().length]);

    Nest nest = Referee.nest(job, options.threads(1).build());

    assertThat(layoutOf(new Nester(options.threads(2).build()).nest(job)))
        .isEqualTo(layoutOf(nest));
    if (job.bins().stream().allMatch(bin -> bin.stock().isEmpty())) {
      assertThat(nest.unplaced()).noneMatch(entry -> entry.reason().contains("stock"));
    }
  }

  private static List<List<Placement>> layoutOf(Nest nest) {
    return nest.bins().stream().map(FilledBin::placements).toList();
  }

  /** The first moment has the roughest layout, and a short search the least settled one. */
  @ParameterizedTest
  @MethodSource("seeds")
  void keepsEveryRuleWhenATimedSearchIsCutShort(int seed) {
    Job job = randomJob(seed);
    Progress stopped =
        new Progress() {
          @Override
          public void placed(int placed, int total) {}

          @Override
          public boolean isCancelled() {
            return seed % 2 == 0;
          }
        };

    Nest nest =
        Referee.judged(
            job, new Nester(NestOptions.builder().seconds(0.04).build()).nest(job, stopped));

    if (job.bins().stream().allMatch(bin -> bin.stock().isEmpty())) {
      assertThat(nest.unplaced()).noneMatch(entry -> entry.reason().contains("stock"));
    }
  }

  private Job randomJob(int seed) {
    random = new Random(seed * 104_729L + 1);
    scale = Math.pow(10, random.nextDouble(-2, 3));
    double offset = random.nextBoolean() ? 0 : 1e5 * scale;
    world = AffineTransformation.scaleInstance(scale, scale).translate(offset, -offset);
    boolean roll = random.nextInt(5) == 0;
    Job.Builder job = roll ? Job.onRoll(9 * scale) : Job.builder(randomBin(0));
    for (int id = roll ? 0 : random.nextInt(3); id > 0; id--) {
      job.addBin(randomBin(id));
    }
    boolean fills = !roll && random.nextInt(6) == 0;
    Rotations usual = pick(ROTATIONS);
    List<Geometry> shapes =
        new ArrayList<>(fills ? List.of() : Shapes.jigsaw(random, 8, 6, 1 + random.nextInt(5)));
    Stream.generate(this::randomShape)
        .limit(1 + random.nextInt(fills ? 2 : 7))
        .forEach(shapes::add);
    for (int id = 0; id < shapes.size(); id++) {
      job.addPart(
          Part.builder(id, world.transform(shapes.get(id)))
              .quantity(1 + random.nextInt(3))
              .rotations(random.nextInt(4) > 0 ? usual : pick(ROTATIONS))
              .mayMirror(random.nextBoolean())
              .build());
    }
    return job.spacing(randomGap())
        .margin(randomGap())
        .partsInHoles(random.nextInt(5) > 0)
        .fillBins(fills)
        .build();
  }

  private double randomGap() {
    return random.nextInt(3) == 0 ? 0 : scale * Math.pow(10, random.nextDouble(-3, 0));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private Geometry randomShape() {
    return switch (random.nextInt(7)) {
      case 0 -> Shapes.polyomino(random, 14, 1);
      case 1 -> Shapes.star(random, 3 + random.nextInt(12), random.nextDouble(2, 12));
      case 2 -> Shapes.star(random, 8, 3).buffer(0.4, 12);
      case 3 -> Shapes.star(random, 90, 4);
      case 4 -> Shapes.disc(7).difference(Shapes.disc(random.nextDouble(3, 6.5)));
      case 5 -> Shapes.disc(8).difference(Shapes.star(random, 7, 7.5));
      default -> Shapes.box(random.nextDouble(1, 13), random.nextDouble(0.5, 2));
    };
  }

  private Bin randomBin(int id) {
    Geometry shape =
        switch (random.nextInt(6)) {
          case 0 -> Shapes.star(random, 5 + random.nextInt(80), 22);
          case 1 -> Shapes.polyomino(random, 20, 4);
          case 2 ->
              AffineTransformation.rotationInstance(random.nextDouble(Math.PI))
                  .transform(Shapes.box(14, 9));
          case 3 -> Shapes.disc(16).difference(Shapes.star(random, 6, 4));
          default -> Shapes.box(random.nextInt(6, 16), random.nextInt(6, 12));
        };
    Bin.Builder bin = Bin.of((Polygon) world.transform(shape)).id(id).cost(random.nextInt(10));
    if (random.nextInt(3) == 0) {
      bin.addZone(
          world.transform(
              AffineTransformation.translationInstance(4, 3)
                  .transform(Shapes.star(random, 5, random.nextDouble(0.01, 9)))));
    }
    return (random.nextBoolean() ? bin.stock(random.nextInt(3)) : bin).build();
  }
}
