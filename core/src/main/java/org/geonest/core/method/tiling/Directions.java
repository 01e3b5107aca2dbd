package org.geonest.core.method.tiling;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.geonest.core.geometry.Ring;

/** Numbers the directions that edges run in, so that "parallel" is a test of equal integers. */
final class Directions {
  /** In radians. Lumping too much costs only time, since distances are tested as well. */
  static final double SAME = 1e-5;

  /** No edge of an ordinary drawing runs at this angle, where the half turn is cut open. */
  private static final double SEAM = -0.012_345_6;

  private final double[] firsts;
  private final double[] angles;

  Directions(List<Ring> rings) {
    double[] all =
        rings.stream()
            .flatMapToDouble(
                ring -> IntStream.range(0, ring.size()).mapToDouble(edge -> angleOf(ring, edge)))
            .map(Directions::inHalfTurn)
            .sorted()
            .toArray();
    firsts =
        IntStream.range(0, all.length)
            .filter(i -> i == 0 || all[i] - all[i - 1] > SAME)
            .mapToDouble(i -> all[i])
            .toArray();
    angles =
        IntStream.range(0, 2 * firsts.length)
            .mapToDouble(id -> firsts[id / 2] + id % 2 * Math.PI)
            .toArray();
  }

  private static double angleOf(Ring ring, int edge) {
    double angle = StrictMath.atan2(ring.dy(edge), ring.dx(edge));
    return angle < SEAM ? angle + 2 * Math.PI : angle;
  }

  private static double inHalfTurn(double angle) {
    return angle < SEAM + Math.PI ? angle : angle - Math.PI;
  }

  int count() {
    return angles.length;
  }

  /** Returns the directions of the edges of one of the given rings. */
  int[] of(Ring ring) {
    int[] ids = new int[ring.size()];
    for (int edge = 0; edge < ids.length; edge++) {
      double angle = angleOf(ring, edge);
      int found = Arrays.binarySearch(firsts, inHalfTurn(angle));
      ids[edge] = 2 * (found >= 0 ? found : -found - 2) + (angle == inHalfTurn(angle) ? 0 : 1);
    }
    return ids;
  }

  static int opposite(int direction) {
    return direction ^ 1;
  }

  /** Returns the angle on the left between an edge that arrives and one that leaves. */
  double cornerAngle(int arriving, int leaving) {
    double angle = angles[opposite(arriving)] - angles[leaving];
    return angle <= 0 ? angle + 2 * Math.PI : angle;
  }
}
