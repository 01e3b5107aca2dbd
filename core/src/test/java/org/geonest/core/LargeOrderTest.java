package org.geonest.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.geonest.core.model.Algorithm;
import org.geonest.core.model.Bin;
import org.geonest.core.model.FilledBin;
import org.geonest.core.model.Job;
import org.geonest.core.model.Nest;
import org.geonest.core.model.NestOptions;
import org.geonest.core.model.Part;
import org.geonest.core.model.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Orders of more parts than one search takes. */
@Timeout(120)
class LargeOrderTest {
  private static final NestOptions ENDLESS = NestOptions.builder().seconds(1e5).build();

  private static Job.Builder order(Job.Builder job, int kinds, int copies) {
    Random random = new Random(1);
    IntStream.range(0, kinds)
        .forEach(
            id ->
                job.addPart(
                    Part.builder(id, Shapes.star(random, 6, random.nextDouble(8, 20)).convexHull())
                        .quantity(copies)
                        .build()));
    return job;
  }

  private static List<Object> patternOf(FilledBin bin) {
    return bin.placements().stream()
        .<Object>map(it -> List.of(it.part().id(), it.rotation(), it.x(), it.y()))
        .toList();
  }

  @Test
  void repeatsGoodSheetsWithinTheStock() {
    Job job =
        order(Job.builder(Bin.rectangle(60, 40).stock(12).cost(1).build()), 50, 48)
            .addBin(Bin.rectangle(50, 40).id(1).cost(1).build())
            .build();
    Nest nest = Referee.nest(job, NestOptions.defaults());
    assertThat(nest.unplaced()).isEmpty();
    assertThat(nest.k())
        .isLessThan(
            0.98
                * new Nester(NestOptions.builder().algorithm(Algorithm.MERGEDJD).build())
                    .nest(job)
                    .k());
    assertThat(nest.bins().stream().map(LargeOrderTest::patternOf).distinct().count())
        .isLessThan(nest.bins().size() * 2 / 3);
  }

  @Test
  void aJobThatIsStoppedAtItsFirstLayoutHasADecentOne() {
    Job job = order(Job.builder(Bin.rectangle(120, 80).build()), 1500, 1).build();
    Nest nest = Referee.judged(job, new Nester(ENDLESS).nest(job, Stops.once(reports -> true)));
    assertThat(nest.unplaced()).isEmpty();
    assertThat(nest.utilisation()).isGreaterThan(0.68);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void shortensARollOrASheetOfOver1500Parts(boolean roll) {
    Job job =
        order(roll ? Job.onRoll(100) : Job.builder(Bin.rectangle(100, 1500).build()), 20, 80)
            .spacing(0.2)
            .build();
    Nest paper = new Nester(NestOptions.builder().algorithm(Algorithm.ICAD_ONLY).build()).nest(job);
    // The first two layouts are the skyline's and DJD's.
    Progress stop = Stops.once(reports -> reports.stream().distinct().count() > 3);
    Nest nest =
        Referee.judged(
            job,
            new Nester(NestOptions.builder().algorithm(Algorithm.ICAD_ONLY).seconds(1e5).build())
                .nest(job, stop));
    assertThat(roll ? nest.cost() : nest.k()).isLessThan(roll ? paper.cost() : paper.k());
  }
}
