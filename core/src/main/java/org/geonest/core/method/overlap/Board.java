package org.geonest.core.method.overlap;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Pieces on sheets, where they may overlap, and how much each pair's overlap counts. */
final class Board {
  /** Any overlap costs at least this share of the pieces' size, which rewards getting clear. */
  private static final double FLOOR = 0.01;

  final Problem problem;
  final Gauge gauge;
  final Weights weights;

  /** How much of each sheet may be used; none of one that is closed. */
  final double[] widths;

  final double[] heights;
  private final Position[] positions;
  private final Body[] bodies;
  private final int[][] members;
  private final int[] counts;

  /** For each sheet, per member: minX, minY, maxX, maxY. */
  private final double[][] boxes;

  private long evaluations;

  /** Hears of one overlap. The other is {@link Problem#pieces()} for a shore. */
  interface Contact {
    void accept(int piece, int other, double loss);
  }

  Board(Problem problem) {
    this.problem = problem;
    int sheets = problem.sheets.size();
    gauge = new Gauge(problem.touch);
    weights = new Weights(problem.pieces());
    widths = new double[sheets];
    heights = new double[sheets];
    positions = new Position[problem.pieces()];
    bodies = new Body[positions.length];
    members = new int[sheets][positions.length];
    boxes = new double[sheets][4 * positions.length];
    counts = new int[sheets];
    set(problem.start);
  }

  /** It counts as work, so that even tries that never get to evaluate a place use the effort up. */
  void set(List<Position> all) {
    evaluations += positions.length;
    Arrays.fill(counts, 0);
    for (int piece = 0; piece < positions.length; piece++) {
      put(piece, all.get(piece));
    }
  }

  List<Position> positions() {
    return List.of(positions);
  }

  Position positionOf(int piece) {
    return positions[piece];
  }

  long evaluations() {
    return evaluations;
  }

  /** Takes a piece off its sheet, until it is {@link #put} again. */
  void lift(int piece) {
    int sheet = positions[piece].sheet();
    int at = 0;
    while (members[sheet][at] != piece) {
      at++;
    }
    int last = --counts[sheet];
    members[sheet][at] = members[sheet][last];
    System.arraycopy(boxes[sheet], 4 * last, boxes[sheet], 4 * at, 4);
  }

  void put(int piece, Position position) {
    positions[piece] = position;
    bodies[piece] = position.stance().padded();
    int at = counts[position.sheet()]++;
    members[position.sheet()][at] = piece;
    double[] box = boxes[position.sheet()];
    box[4 * at] = position.x();
    box[4 * at + 1] = position.y();
    box[4 * at + 2] = position.reach(true);
    box[4 * at + 3] = position.reach(false);
  }

  boolean holds(int sheet, Stance stance) {
    return stance.padded().width <= widths[sheet] + problem.touch
        && stance.padded().height <= heights[sheet] + problem.touch;
  }

  /** Returns a lifted piece's weighted overlap at a place, or some value above the bound. */
  @SuppressWarnings("ShortCircuitBoolean") // One branch in place of four unpredictable ones.
  double loss(int piece, int sheet, Stance stance, double x, double y, double bound) {
    evaluations++;
    Body body = stance.padded();
    double[] box = boxes[sheet];
    double right = x + body.width;
    double top = y + body.height;
    double sum = shoreLoss(sheet, stance, x, y);
    sum = sum > 0 ? sum * weights.of(piece, positions.length) : 0;
    for (int at = 0, end = 4 * counts[sheet]; at < end; at += 4) {
      if (x < box[at + 2] & right > box[at] & y < box[at + 3] & top > box[at + 1]) {
        int other = members[sheet][at >> 2];
        double weight = weights.of(piece, other);
        double affordable = (bound - sum) / weight;
        double overlap =
            gauge.overlap(
                body,
                bodies[other],
                x - box[at],
                y - box[at + 1],
                affordable * affordable / (body.size * bodies[other].size));
        if (overlap > 0) {
          sum += lossOf(overlap, body.size, bodies[other].size) * weight;
          if (sum > bound) {
            break;
          }
        }
      }
    }
    return sum;
  }

  private double shoreLoss(int sheet, Stance stance, double x, double y) {
    Optional<Body> shore = problem.shores.get(sheet);
    double overlap =
        shore.isEmpty()
            ? 0
            : gauge.overlap(stance.bare(), shore.get(), x, y, Double.POSITIVE_INFINITY);
    return overlap > 0 ? 2 * lossOf(overlap, stance.bare().size, stance.bare().size) : 0;
  }

  /** Large pieces are the hardest to place, so their overlaps count most. */
  private static double lossOf(double overlap, double size, double otherSize) {
    double scale = size * otherSize;
    return Math.sqrt((overlap + FLOOR * FLOOR * scale) * scale);
  }

  /** Reports each overlap that one of these pieces has, once. */
  void contactsOf(BitSet pieces, Contact contact) {
    for (int piece = pieces.nextSetBit(0); piece >= 0; piece = pieces.nextSetBit(piece + 1)) {
      Position own = positions[piece];
      double[] box = boxes[own.sheet()];
      double ashore = shoreLoss(own.sheet(), own.stance(), own.x(), own.y());
      if (ashore > 0) {
        contact.accept(piece, positions.length, ashore);
      }
      evaluations++;
      for (int at = 0; at < counts[own.sheet()]; at++) {
        int other = members[own.sheet()][at];
        boolean near =
            own.x() < box[4 * at + 2]
                && own.reach(true) > box[4 * at]
                && own.y() < box[4 * at + 3]
                && own.reach(false) > box[4 * at + 1];
        if (near && (other > piece || !pieces.get(other))) {
          double overlap =
              gauge.overlap(
                  bodies[piece],
                  bodies[other],
                  own.x() - box[4 * at],
                  own.y() - box[4 * at + 1],
                  Double.POSITIVE_INFINITY);
          if (overlap > 0) {
            contact.accept(piece, other, lossOf(overlap, bodies[piece].size, bodies[other].size));
          }
        }
      }
    }
  }
}
