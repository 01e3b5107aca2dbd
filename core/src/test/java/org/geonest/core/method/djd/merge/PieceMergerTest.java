package org.geonest.core.method.djd.merge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.geonest.core.Shapes.box;
import static org.geonest.core.Shapes.wkt;

import java.util.List;
import java.util.stream.Stream;
import org.geonest.core.geometry.Ring;
import org.geonest.core.geometry.Turn;
import org.geonest.core.model.Bin;
import org.geonest.core.model.Job;
import org.geonest.core.model.Part;
import org.geonest.core.model.Progress;
import org.geonest.core.model.Rotations;
import org.geonest.core.piece.Piece;
import org.geonest.core.piece.PreparedJob;
import org.geonest.core.piece.Sheet;
import org.geonest.core.work.Workers;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Polygon;

class PieceMergerTest {
  private static final Polygon TRIANGLE = wkt("POLYGON ((0 0, 4 0, 0 3, 0 0))");

  private static List<Piece> merge(double binSide, double threshold, Part.Builder... parts) {
    Job.Builder job = Job.builder(Bin.rectangle(binSide, binSide).build());
    Stream.of(parts).forEach(part -> job.addPart(part.build()));
    try (Workers workers = new Workers(1, Progress.NONE)) {
      PreparedJob prepared = new PreparedJob(job.build(), workers);
      Sheet sheet = Sheet.of(box(binSide, binSide), prepared.clearance(), Turn.NONE).orElseThrow();
      return PieceMerger.merge(
          prepared.pieces(), sheet::holds, prepared.clearance().tolerance(), threshold, workers);
    }
  }

  @Test
  void scoresVerticesSharedEdgesAndRectangularity() {
    Ring ell = Ring.shellOf(wkt("POLYGON ((0 0, 10 0, 10 5, 5 5, 5 10, 0 10, 0 0))"));
    // Six vertices become four, two whole edges are shared, and the union is a rectangle.
    assertThat(Seam.along(ell, 2, Ring.shellOf(box(5, 5)), 0, true, 1e-9).fitness())
        .isEqualTo(3 + 2 + 1);
    // The union has eight vertices, each shared edge is 3 of 5 long, and it fills 84 of 100.
    assertThat(Seam.along(ell, 2, Ring.shellOf(box(3, 3)), 0, true, 1e-9).fitness())
        .isCloseTo(2 * 0.6 * 0.6 + 0.84 * 0.84, within(1e-12));
  }

  @Test
  void turnsOneTriangleToMakeARectangleOfTwo() {
    assertThat(merge(10, 2, Part.builder(0, TRIANGLE).quantity(7)))
        .extracting(piece -> piece.outline().size(), Piece::count)
        .containsExactly(tuple(3, 1), tuple(4, 3));
  }

  @Test
  void neverTurnsAPieceThatMayNotTurn() {
    assertThat(merge(10, 2, Part.builder(0, TRIANGLE).quantity(2).rotations(Rotations.of(0, 90))))
        .singleElement()
        .extracting(Piece::count)
        .isEqualTo(2);
  }

  @Test
  void aMergedPieceTurnsOnlyAsAllItsMembersAllow() {
    assertThat(
            merge(
                10,
                2,
                Part.builder(0, TRIANGLE),
                Part.builder(1, TRIANGLE).rotations(Rotations.of(0, 180))))
        .singleElement()
        .satisfies(piece -> assertThat(piece.turns()).hasSize(2));
  }

  @Test
  void mergesNothingBelowTheThreshold() {
    assertThat(merge(10, 2.01, Part.builder(0, TRIANGLE).quantity(2)))
        .singleElement()
        .extracting(Piece::count)
        .isEqualTo(2);
  }

  @Test
  void makesNoPieceLargerThanTheBin() {
    Polygon wedge = wkt("POLYGON ((0 0, 6 0, 5 8, 0 8, 0 0))");
    assertThat(merge(10, 2, Part.builder(0, wedge).quantity(2)))
        .singleElement()
        .extracting(Piece::count)
        .isEqualTo(2);
    assertThat(merge(11, 2, Part.builder(0, wedge).quantity(2)))
        .singleElement()
        .extracting(Piece::count)
        .isEqualTo(1);
  }

  @Test
  void leavesRectanglesAlone() {
    assertThat(merge(10, 2, Part.builder(0, box(2, 3)), Part.builder(1, box(2, 4)))).hasSize(2);
  }
}
