package org.geonest.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.geonest.core.Shapes.box;
import static org.geonest.core.Shapes.wkt;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
import org.geonest.core.model.Unplaced;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;

class NesterTest {
  private static final Polygon ELL = wkt("POLYGON ((0 0, 10 0, 10 5, 5 5, 5 10, 0 10, 0 0))");

  private static Job job(Bin.Builder bin, List<? extends Geometry> shapes) {
    Job.Builder job = Job.builder(bin.build());
    IntStream.range(0, shapes.size())
        .forEach(i -> job.addPart(Part.builder(i, shapes.get(i)).build()));
    return job.build();
  }

  private static Nest nest(Algorithm algorithm, Job job) {
    return new Nester(NestOptions.builder().algorithm(algorithm).build()).nest(job);
  }

  private static Nest nest(Bin.Builder bin, Part.Builder part) {
    return nest(Algorithm.AUTO, Job.builder(bin.build()).addPart(part.build()).build());
  }

  @Test
  void fillsTheNotchOfAnLWithTheSquareCutFromIt() {
    Nest nest = nest(Algorithm.MERGEDJD, job(Bin.rectangle(10, 10), List.of(ELL, box(5, 5))));
    assertThat(nest.bins()).singleElement().extracting(FilledBin::utilisation).isEqualTo(1.0);
  }

  @Test
  void onlyIcadFindsABayThatNoCornerOfTheBoundingBoxTouches() {
    Polygon cup = wkt("POLYGON ((0 0, 10 0, 10 10, 7 10, 7 4, 3 4, 3 10, 0 10, 0 0))");
    Job job = job(Bin.rectangle(10, 10), List.of(cup, box(3.5, 3.5)));
    assertThat(nest(Algorithm.ICAD_ONLY, job).bins()).hasSize(1);
    assertThat(nest(Algorithm.DJD, job).bins()).hasSize(2);
  }

  @Test
  void onlyMergingPutsACutSheetBackTogether() {
    Job job = job(Bin.rectangle(30, 20), Shapes.jigsaw(new Random(1), 30, 20, 12));
    for (Algorithm merging : List.of(Algorithm.AUTO, Algorithm.MERGEDJD, Algorithm.MERGE_ONLY)) {
      Nest nest = nest(merging, job);
      assertThat(nest.f()).isCloseTo(1, within(1e-9));
      assertThat(nest.bins().get(0).placements()).extracting(Placement::group).containsOnly(1);
    }
    assertThat(nest(Algorithm.ICAD_ONLY, job).bins()).hasSizeGreaterThan(1);
    assertThat(nest(Algorithm.DJD, job).bins()).hasSizeGreaterThan(1);
  }

  @ParameterizedTest
  @CsvSource({"1e-4, 0", "0.3717, 5e6", "1e5, -3e7"})
  void solvesATurnedJigsawAtAnyScaleAndPlace(double scale, double offset) {
    Random random = new Random(2);
    List<Geometry> pieces = new ArrayList<>();
    for (Polygon piece : Shapes.jigsaw(random, 30, 20, 10)) {
      AffineTransformation map =
          AffineTransformation.rotationInstance(random.nextInt(4) * Math.PI / 2);
      pieces.add(map.scale(scale, scale).translate(offset / 10, offset).transform(piece.reverse()));
    }
    assertThat(nest(Algorithm.MERGEDJD, job(Bin.rectangle(30 * scale, 20 * scale), pieces)).bins())
        .hasSize(1);
  }

  @Test
  void prefersAGroupThatFillsTheBinToTheNextLargestPiece() {
    List<Polygon> strips =
        DoubleStream.of(40, 37, 25, 20, 12).mapToObj(width -> box(width, 100)).toList();
    Nest nest = nest(Algorithm.DJD, job(Bin.rectangle(100, 100), strips));
    assertThat(nest.bins().get(0).placements())
        .extracting(placement -> placement.part().id())
        .containsExactly(0, 1, 3);
    assertThat(nest.f()).isCloseTo((0.97 * 0.97 + 0.37 * 0.37) / 2, within(1e-12));
    assertThat(nest.k()).isCloseTo(1.37, within(1e-12));
  }

  @Test
  void triesGroupsOfThree() {
    List<Polygon> strips =
        DoubleStream.of(40, 32, 21, 20, 19).mapToObj(width -> box(width, 100)).toList();
    Nest nest = nest(Algorithm.DJD, job(Bin.rectangle(100, 100), strips));
    assertThat(nest.bins().get(0).placements())
        .extracting(placement -> placement.part().id())
        .containsExactly(0, 2, 3, 4);
  }

  @Test
  void usesAnOddAngleAndReportsItAsGiven() {
    Nest nest =
        nest(
            Bin.rectangle(100, 100),
            Part.builder(0, box(130, 4)).rotations(Rotations.of(0, 44.1, 90)));
    assertThat(nest.bins().get(0).placements())
        .singleElement()
        .extracting(Placement::rotation)
        .isEqualTo(44.1);
  }

  @Test
  void packsExactlyWithManyPiecesAndManyBins() {
    Nest nest = nest(Bin.rectangle(0.3, 0.3), Part.builder(0, box(0.1, 0.1)).quantity(900));
    assertThat(nest.bins()).hasSize(100);
    assertThat(nest.bins().stream().flatMap(bin -> bin.placements().stream()).map(Placement::copy))
        .doesNotHaveDuplicates();
  }

  @Test
  void fitsADiscIntoABinOfItsDiameter() {
    Geometry disc = Shapes.JTS.createPoint(new Coordinate()).buffer(50, 100);
    assertThat(nest(Bin.rectangle(100, 100), Part.builder(0, disc)).unplaced()).isEmpty();
  }

  @Test
  void placesSliversAndSlitsThatAreFinerThanTheTolerance() {
    Polygon sliver = wkt("POLYGON ((0 0, 3 0, 3 0, 1 1e-13, 0 0))");
    Polygon slit = wkt("POLYGON ((0 0, 2 -1e-9, 4 0, 4 4, 3 4, 2 -5e-10, 1 4, 0 4, 0 0))");
    assertThat(
            nest(
                    Algorithm.AUTO,
                    job(
                        Bin.rectangle(10, 10),
                        List.of(sliver, slit, sliver, box(1e-12, 1e-12), ELL)))
                .placedCount())
        .isEqualTo(5);
  }

  @Test
  void namesAPartThatFitsNoBinAndNestsTheRest() {
    Nest nest = nest(Algorithm.AUTO, job(Bin.rectangle(10, 10), List.of(box(1e25, 1), ELL)));
    assertThat(nest.placedCount()).isEqualTo(1);
    assertThat(nest.unplaced())
        .extracting(entry -> entry.part().id(), Unplaced::count, Unplaced::reason)
        .containsExactly(tuple(0, 1, "it does not fit the bin in any allowed rotation"));
  }

  @Test
  void stopsWhenTheStockRunsOut() {
    Nest nest = nest(Bin.rectangle(10, 10).stock(2), Part.builder(0, ELL).quantity(5));
    assertThat(nest.bins()).hasSize(2);
    assertThat(nest.unplaced())
        .extracting(Unplaced::count, Unplaced::reason)
        .containsExactly(tuple(3, "the stock of bins ran out"));
  }

  @Test
  void nestsAnEmptyJobIntoNoBins() {
    Nest nest = nest(Algorithm.AUTO, job(Bin.rectangle(1, 1), List.of()));
    assertThat(nest.bins()).isEmpty();
    assertThat(nest.k()).isZero();
  }

  @Test
  void reportsProgressUpToTheLastCopy() {
    List<Integer> reports = new ArrayList<>();
    Job job = job(Bin.rectangle(10, 10), List.of(ELL, ELL, ELL));
    new Nester(NestOptions.defaults())
        .nest(job, (placed, total) -> reports.add(100 * placed / total));
    assertThat(reports).containsExactly(33, 66, 100);
  }

  @Test
  void canBeCancelledMidway() {
    AtomicInteger placedSoFar = new AtomicInteger();
    Progress impatient =
        new Progress() {
          @Override
          public void placed(int placed, int total) {
            placedSoFar.set(placed);
          }

          @Override
          public boolean isCancelled() {
            return placedSoFar.get() >= 10;
          }
        };
    Job job =
        Job.builder(Bin.rectangle(50, 50).build())
            .addPart(Part.builder(0, box(3, 4)).quantity(1000).build())
            .build();
    assertThatThrownBy(() -> new Nester(NestOptions.defaults()).nest(job, impatient))
        .isInstanceOf(CancellationException.class);
    assertThat(placedSoFar.get()).isBetween(10, 12);
  }

  @Test
  void refusesAnInvalidShapeByName() {
    Part.Builder bowTie =
        Part.builder(0, wkt("POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))")).name("bow tie");
    assertThatThrownBy(bowTie::build).hasMessageContaining("bow tie: Self-intersection");
  }
}
