package org.geonest.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;

class RowsAndPinsTest {
  private static final GeometryFactory JTS = new GeometryFactory();
  private static final Nester NESTER = new Nester(NestOptions.defaults());
  private static final double GAP = 0.05;

  private static Polygon box(double x, double y, double width, double height) {
    return (Polygon) JTS.toGeometry(new Envelope(x, x + width, y, y + height));
  }

  private static Polygon roof(Random random) {
    Coordinate[] corners = new Coordinate[6];
    for (int i = 0; i < 5; i++) {
      double angle = 2 * Math.PI * (i + random.nextDouble(0.6)) / 5;
      corners[i] =
          new Coordinate(
              random.nextDouble(4, 7) * Math.cos(angle), random.nextDouble(4, 6) * Math.sin(angle));
    }
    corners[5] = corners[0];
    return (Polygon)
        JTS.createPolygon(corners)
            .difference(
                AffineTransformation.rotationInstance(random.nextDouble())
                    .transform(box(-0.4, -0.3, 0.8, 0.6)));
  }

  private static Job.Builder town(int roofs) {
    Random random = new Random(7);
    Job.Builder job = Job.builder(Bin.of(roof(random)).stock(1).build());
    IntStream.range(1, roofs)
        .forEach(id -> job.addBin(Bin.of(roof(random)).id(id).stock(1).build()));
    return job.addPart(Part.builder(0, box(0, 0, 1.1, 1.7)).rotations(Rotations.ANY).build())
        .spacing(GAP)
        .fillBins(true);
  }

  /** The best grid along any edge, either way round, at a few offsets. */
  private static int plainRows(Polygon roof) {
    Coordinate[] ring = roof.getExteriorRing().getCoordinates();
    int most = 0;
    for (int edge = 1; edge < ring.length; edge++) {
      Geometry level =
          AffineTransformation.rotationInstance(
                  -Math.atan2(ring[edge].y - ring[edge - 1].y, ring[edge].x - ring[edge - 1].x))
              .transform(roof);
      PreparedGeometry inside = PreparedGeometryFactory.prepare(level);
      for (int variant = 0; variant < 18; variant++) {
        double width = variant < 9 ? 1.1 : 1.7;
        int count = 0;
        for (double x = -9 + variant % 3 * 0.37; x < 7; x += width + GAP) {
          for (double y = -9 + variant / 3 % 3 * 0.41; y < 7; y += 2.8 - width + GAP) {
            count += inside.covers(box(x, y, width, 2.8 - width)) ? 1 : 0;
          }
        }
        most = Math.max(most, count);
      }
    }
    return most;
  }

  @Test
  void alignedPartsAreParallelInRowsAndNoFewerThanAGridHolds() {
    Nest nest = NESTER.nest(town(12).aligned(true).build());

    assertThat(nest.bins()).hasSize(12);
    for (FilledBin bin : nest.bins()) {
      assertThat(bin.placements().size()).isGreaterThanOrEqualTo(plainRows(bin.bin().shape()));
      assertThat(bin.placements().stream().map(Placement::rotation).distinct()).hasSize(1);
      AffineTransformation upright =
          AffineTransformation.rotationInstance(
              -Math.toRadians(bin.placements().get(0).rotation()));
      List<Envelope> boxes =
          bin.placements().stream()
              .map(placed -> upright.transform(placed.shape()).getEnvelopeInternal())
              .toList();
      assertThat(
              formBands(boxes, Envelope::getMinY, 1.7) || formBands(boxes, Envelope::getMinX, 1.1))
          .isTrue();
    }
  }

  private static boolean formBands(
      List<Envelope> boxes, ToDoubleFunction<Envelope> level, double height) {
    double[] levels = boxes.stream().mapToDouble(level).sorted().toArray();
    return IntStream.range(1, levels.length)
        .mapToDouble(i -> levels[i] - levels[i - 1])
        .allMatch(step -> step < 1e-9 || step > height);
  }

  @Test
  void aTownIsTheSameOnAnyThreadsAndNumbersEachCopyOnce() {
    Job town = town(230).build();
    Nest nest = NESTER.nest(town);

    assertThat(new Nester(NestOptions.builder().threads(1).build()).nest(town).bins())
        .isEqualTo(nest.bins());
    assertThat(nest.bins()).hasSize(230);
    assertThat(nest.bins().stream().flatMap(bin -> bin.placements().stream()).map(Placement::copy))
        .containsExactlyElementsOf(IntStream.rangeClosed(1, nest.placedCount()).boxed().toList());
    nest.bins()
        .subList(220, 230)
        .forEach(
            bin ->
                assertThat(bin.placements().size())
                    .isGreaterThanOrEqualTo(plainRows(bin.bin().shape())));
  }

  @Test
  void aSlitThinnerThanTheSpacingDoesNotLetPartsComeNearer() {
    Bin slit = Bin.of((Polygon) box(0, 0, 2.02, 1).difference(box(1, 0.4, 0.02, 0.2))).build();
    Job job =
        Job.builder(slit)
            .addPart(Part.builder(0, box(0, 0, 1, 1)).build())
            .spacing(0.1)
            .fillBins(true)
            .aligned(true)
            .build();

    assertThat(NESTER.nest(job).placedCount()).isEqualTo(1);
  }

  @Test
  void anOrderInRowsTakesTheBinsThatItNeeds() {
    Job job =
        Job.builder(Bin.rectangle(10, 6).build())
            .addPart(Part.builder(0, box(0, 0, 2, 3)).quantity(14).build())
            .addPart(Part.builder(1, box(0, 0, 1, 2)).quantity(3).build())
            .addPart(Part.builder(2, box(0, 0, 11, 11)).build())
            .aligned(true)
            .build();
    Nest nest = NESTER.nest(job);

    assertThat(nest.bins()).extracting(bin -> bin.placements().size()).containsExactly(10, 7);
    assertThat(nest.unplacedCount()).isEqualTo(1);
    nest.bins()
        .forEach(
            bin ->
                assertThat(bin.placements().stream().map(Placement::rotation).distinct())
                    .hasSize(1));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void pinnedCopiesStayAndTheRestGoesRoundThem(boolean onRoll) {
    Part tile = Part.builder(0, box(0, 0, 2, 2)).quantity(12).build();
    Bin sheet = Bin.rectangle(7, 7).build();
    Placement pinned = new Placement(tile, 5, 0, 2.5, 2.5, 0);
    Nest nest =
        NESTER.nest(
            (onRoll ? Job.onRoll(7) : Job.builder(sheet))
                .addPart(tile)
                .spacing(0.25)
                .pin(new FilledBin(sheet, List.of(pinned)))
                .build());

    assertThat(nest.bins().get(0).placements()).contains(pinned).hasSize(onRoll ? 12 : 9);
    assertThat(nest.bins().stream().flatMap(bin -> bin.placements().stream()).map(Placement::copy))
        .containsExactlyInAnyOrderElementsOf(IntStream.rangeClosed(1, 12).boxed().toList());
  }

  @Test
  void aPinThatBreaksTheRulesIsTheUsersToMend() {
    Part tile = Part.builder(0, box(0, 0, 2, 2)).build();
    Bin sheet = Bin.rectangle(7, 7).build();
    Job job =
        Job.builder(sheet)
            .addPart(tile)
            .margin(1)
            .pin(new FilledBin(sheet, List.of(new Placement(tile, 1, 0, 0, 0, 0))))
            .build();

    assertThatThrownBy(() -> NESTER.nest(job))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("pinned", "margin");
  }
}
