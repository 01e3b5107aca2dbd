package org.geonest.core.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.geonest.core.Shapes;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Polygon;

class OutlineTest {
  @Test
  void dropsRepeatedAndCollinearVerticesWhereverTheRingStarts() {
    Ring ring = Ring.shellOf(Shapes.wkt("POLYGON ((1 0, 2 0, 2 0, 2 1, 2 2, 0 2, 0 0, 1 0))"));
    assertThat(
            Corners.of(ring, 1e-9).ring().toPolygon().norm().equalsExact(Shapes.box(2, 2).norm()))
        .isTrue();
  }

  @Test
  void convexCellsMakeUpTheWholeRing() {
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      Polygon shape =
          i % 2 == 0 ? Shapes.star(random, 4 + i / 4, 10) : Shapes.polyomino(random, 15, 1);
      Ring ring = Corners.of(Ring.shellOf(shape), 1e-9).ring();
      List<Ring> cells = ConvexSplitter.split(ring);
      assertThat(cells).allMatch(Ring::isConvex);
      assertThat(cells.stream().mapToDouble(Ring::area).sum()).isCloseTo(ring.area(), within(1e-9));
    }
  }

  @Test
  void aSimplifiedOutlineContainsTheTrueOneInTheSameBox() {
    Random random = new Random(1);
    for (int i = 0; i < 60; i++) {
      Polygon shape =
          (Polygon)
              (i % 2 == 0
                  ? Shapes.star(random, 9, 10).buffer(1, 40)
                  : Shapes.star(random, 300, 10));
      Polygon coarse = OutwardSimplifier.simplify(Ring.shellOf(shape), 1e-9).toPolygon();
      assertThat(coarse.isValid()).isTrue();
      assertThat(coarse.getNumPoints()).isLessThan(60);
      assertThat(coarse.buffer(1e-8).covers(shape)).isTrue();
      assertThat(coarse.getEnvelopeInternal().getArea())
          .isCloseTo(shape.getEnvelopeInternal().getArea(), within(1e-8));
      if (i % 2 == 0) {
        assertThat(coarse.getArea()).isLessThan(1.02 * shape.getArea());
      }
    }
  }
}
