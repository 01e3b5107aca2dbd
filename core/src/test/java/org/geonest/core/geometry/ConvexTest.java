package org.geonest.core.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.geonest.core.Shapes;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;

class ConvexTest {
  private static final double TOUCH = 1e-9;
  private static final Convex SQUARE = convex(Shapes.box(2, 2));

  private static Convex convex(Geometry shape) {
    return new Convex(Ring.shellOf((Polygon) shape));
  }

  private static Geometry moved(Geometry shape, double x, double y) {
    return AffineTransformation.translationInstance(x, y).transform(shape);
  }

  @Test
  void touchingIsNotOverlapping() {
    assertThat(SQUARE.overlaps(SQUARE, 2 - TOUCH / 2, 0, TOUCH)).isFalse();
    assertThat(SQUARE.overlaps(SQUARE, 2 - 2 * TOUCH, 0, TOUCH)).isTrue();
    assertThat(SQUARE.overlaps(SQUARE, 0, 0, TOUCH)).isTrue();
  }

  @Test
  void slidesAlongAnEdgeAndPastACorner() {
    assertThat(SQUARE.travel(SQUARE, 2, 5, 0, -1, 9, TOUCH)).isEqualTo(9);
    assertThat(SQUARE.travel(SQUARE, 1, 5, 0, -1, 9, TOUCH)).isEqualTo(3);
  }

  @Test
  void sharesTheLengthOverWhichEdgesMeet() {
    assertThat(SQUARE.sharedLength(SQUARE, 0.5, 2, TOUCH)).isEqualTo(1.5);
    assertThat(SQUARE.sharedLength(SQUARE, 2, 2, TOUCH)).isZero();
    assertThat(SQUARE.sharedLength(SQUARE, 0.5, 2.1, TOUCH)).isZero();
  }

  @Test
  void agreesWithJtsOnOverlapAndTravel() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      Geometry a = Shapes.star(random, 6, 4).convexHull();
      Geometry b = Shapes.star(random, 6, 4).convexHull();
      double x = random.nextDouble(-3, 3);
      double y = random.nextDouble(-1, 5);
      boolean overlap = moved(a, x, y).intersects(b);
      assertThat(convex(a).overlaps(convex(b), x, y, TOUCH)).isEqualTo(overlap);
      if (!overlap) {
        double way = convex(a).travel(convex(b), x, y, 0, -1, 10, TOUCH);
        Geometry swept =
            Shapes.JTS
                .buildGeometry(List.of(moved(a, x, y), moved(a, x, y - Math.max(0, way - 1e-6))))
                .convexHull();
        assertThat(swept.intersects(b)).isFalse();
        assertThat(way == 10 || moved(a, x, y - way).distance(b) < 1e-8).isTrue();
      }
    }
  }

  @Test
  void theDepthIsTheShortestMoveThatPartsTwoCells() {
    Random random = new Random(2);
    for (int i = 0; i < 2000; i++) {
      Convex a = convex(Shapes.star(random, 3 + random.nextInt(40), 4).convexHull());
      Convex b =
          convex(
              i % 3 == 0
                  ? Shapes.box(3, 1e-3)
                  : Shapes.star(random, 3 + random.nextInt(40), 4).convexHull());
      double x = random.nextDouble(-3, 3);
      double y = random.nextDouble(-3, 3);
      double depth = a.depth(b, x, y, Double.NEGATIVE_INFINITY);
      assertThat(a.overlaps(b, x, y, depth - TOUCH)).isTrue();
      assertThat(a.overlaps(b, x, y, depth + TOUCH)).isFalse();
    }
  }
}
