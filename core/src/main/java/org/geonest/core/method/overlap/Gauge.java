package org.geonest.core.method.overlap;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.geonest.core.geometry.Convex;

/**
 * Measures overlap. Two convex cells overlap as deep as their offset lies inside their no-fit
 * polygon.
 */
final class Gauge {
  /** Any overlap costs at least this share of the pieces' size, which rewards getting clear. */
  private static final double FLOOR = 0.03;

  private final Weights weights;
  private final Meter meter;
  private final CellPairs pairs;

  /** Two pieces that overlap. */
  record Overlap(int piece, int other, double loss) {}

  Gauge(Weights weights, Meter meter) {
    this.weights = weights;
    this.meter = meter;
    pairs = new CellPairs(meter);
  }

  /** Large pieces are the hardest to place, so their overlaps count most. */
  static double lossOf(double overlap, double scale) {
    return Math.sqrt(overlap / scale + FLOOR * FLOOR) * scale;
  }

  /** A shore counts as a piece somewhat larger than the one that meets it. */
  static double scaleOf(Draft draft, Body body, int other) {
    return body.size * (other < draft.scene.pieces() ? draft.body[other].size : 4 * body.size);
  }

  /**
   * Returns the weighted overlap of a piece's sketch if it were at a place, or some value above the
   * bound.
   */
  @SuppressWarnings("ShortCircuitBoolean") // One branch in place of four unpredictable ones.
  double roughLoss(Draft draft, int piece, int sheet, Body body, double x, double y, double bound) {
    double[] box = draft.boxes[sheet];
    double right = x + body.width;
    double top = y + body.height;
    double sum = 0;
    int at = 0;
    for (int end = 4 * draft.counts[sheet]; at < end; at += 4) {
      if ((x < box[at + 2] & right > box[at] & y < box[at + 3] & top > box[at + 1])
          && draft.members[sheet][at >> 2] != piece) {
        int other = draft.members[sheet][at >> 2];
        double weight = weights.of(piece, other);
        double scale = scaleOf(draft, body, other);
        double affordable = (bound - sum) / weight;
        double overlap =
            overlap(
                draft.facing(body.sketch(), other),
                draft.body[other].sketch(),
                x - box[at],
                y - box[at + 1],
                draft.scene.touch,
                affordable * affordable / scale);
        sum += overlap > 0 ? lossOf(overlap, scale) * weight : 0;
        if (sum > bound) {
          break;
        }
      }
    }
    meter.steps += 30 + at / 3;
    return sum;
  }

  /**
   * Returns roughly the area that a body shares with another, from which it is offset; or some
   * value above the bound.
   */
  private double overlap(
      Body moving, Body fixed, double dx, double dy, double touch, double bound) {
    double sum = 0;
    for (int i = 0, count = pairs.find(moving, fixed, dx, dy, -touch);
        i < count && sum <= bound;
        i++) {
      Convex own = moving.cells[pairs.own[i]];
      Convex theirs = fixed.cells[pairs.theirs[i]];
      double depth = own.depth(theirs, dx, dy, touch);
      sum +=
          depth > touch
              ? depth * Math.min(moving.sizes[pairs.own[i]], fixed.sizes[pairs.theirs[i]])
              : 0;
      meter.steps += 20 + 5L * (own.edgeCount() + theirs.edgeCount());
    }
    return sum;
  }

  /** Returns each overlap that one of these loose pieces has, once. */
  @SuppressWarnings("ShortCircuitBoolean")
  List<Overlap> overlapsOf(Draft draft, BitSet pieces) {
    List<Overlap> overlaps = new ArrayList<>();
    for (int piece = pieces.nextSetBit(0); piece >= 0; piece = pieces.nextSetBit(piece + 1)) {
      int sheet = draft.sheet[piece];
      double[] box = draft.boxes[sheet];
      Body body = draft.body[piece];
      double x = draft.x[piece];
      double y = draft.y[piece];
      for (int at = 0, end = 4 * draft.counts[sheet]; at < end; at += 4) {
        int other = draft.members[sheet][at >> 2];
        if ((x < box[at + 2]
                & x + body.width > box[at]
                & y < box[at + 3]
                & y + body.height > box[at + 1])
            && (other > piece || !pieces.get(other))) {
          double overlap =
              overlap(
                  draft.facing(body, other),
                  draft.body[other],
                  x - box[at],
                  y - box[at + 1],
                  draft.scene.touch,
                  Double.POSITIVE_INFINITY);
          if (overlap > 0) {
            overlaps.add(new Overlap(piece, other, lossOf(overlap, scaleOf(draft, body, other))));
          }
        }
      }
      meter.steps += 100 + 2L * draft.counts[sheet];
    }
    return overlaps;
  }
}
