package org.geonest.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Random jobs on plain sheets, with fits that are only nearly exact. */
class NesterPropertyTest {
  private static final List<Rotations> ROTATIONS =
      List.of(
          Rotations.QUARTER_TURNS,
          Rotations.of(0),
          Rotations.of(0, 180),
          Rotations.of(10, 100, 217.3),
          Rotations.step(30));

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 120));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void placesEachCopyOnceInsideItsBinWithNoOverlapOnAnyNumberOfThreads(int seed) {
    Job job = randomJob(new Random(seed * 7919L));
    NestOptions.Builder options =
        NestOptions.builder()
            .algorithm(Algorithm.values()[seed % Algorithm.values().length])
            .mergeThreshold(seed % 7 == 0 ? 1 : 2);
    Nest nest = Referee.nest(job, options.threads(1).build());

    assertThat(nest.unplaced())
        .allMatch(
            entry ->
                entry.part().shape().getEnvelopeInternal().getDiameter()
                    > job.bins().get(0).height());
    assertThat(new Nester(options.threads(2).build()).nest(job).bins()).isEqualTo(nest.bins());
  }

  private static Job randomJob(Random random) {
    double scale = Math.pow(10, random.nextDouble(-3, 4));
    double offset = random.nextBoolean() ? 0 : 1e6 * scale;
    // Rounded coordinates make fits that are only nearly exact, on both sides of the tolerance.
    double noise = random.nextInt(3) == 0 ? Math.pow(10, random.nextDouble(-8, -5)) : 0;
    Job.Builder job =
        Job.builder(Bin.rectangle(12 * scale, 8 * scale).corner(offset, -offset).build());
    Rotations usual = ROTATIONS.get(random.nextInt(ROTATIONS.size()));
    int id = 0;
    for (Geometry shape : randomShapes(random)) {
      Geometry rough = shape.copy();
      double phase = random.nextDouble();
      rough.apply(
          (CoordinateFilter)
              point -> point.x += noise * Math.sin(1e3 * (point.x + point.y + phase)));
      Geometry moved =
          AffineTransformation.scaleInstance(scale, scale)
              .translate(offset, offset)
              .transform(rough);
      if (moved.isValid()) {
        job.addPart(
            Part.builder(id++, random.nextBoolean() ? moved : moved.reverse())
                .quantity(1 + random.nextInt(3) * random.nextInt(2))
                .rotations(
                    random.nextInt(4) > 0 ? usual : ROTATIONS.get(random.nextInt(ROTATIONS.size())))
                .build());
      }
    }
    return job.build();
  }

  private static List<Geometry> randomShapes(Random random) {
    List<Geometry> shapes = new ArrayList<>(Shapes.jigsaw(random, 12, 8, 2 + random.nextInt(10)));
    for (int i = random.nextInt(14); i > 0; i--) {
      shapes.add(
          switch (random.nextInt(5)) {
            case 0 -> Shapes.polyomino(random, 12, 1);
            case 1 -> Shapes.star(random, 3 + random.nextInt(12), random.nextDouble(1, 14));
            case 2 -> Shapes.star(random, 8, 4).buffer(0.4, 12);
            case 3 -> Shapes.star(random, 120, 5);
            default ->
                Shapes.box(1, 1)
                    .union(
                        AffineTransformation.translationInstance(2, 1).transform(Shapes.box(1, 2)));
          });
    }
    return shapes;
  }
}
