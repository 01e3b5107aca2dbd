package org.geonest.core.method.rows;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.geonest.core.geometry.Alignment;
import org.geonest.core.geometry.Ring;
import org.geonest.core.geometry.Turn;
import org.geonest.core.piece.Piece;
import org.geonest.core.plan.Supply;

/**
 * The directions in which rows are tried on a sheet, and the ways in which a piece stands in them.
 */
final class RowDirections {
  private static final int MOST = 24;
  private static final double SAME_DEGREES = 2e-6;
  private static final double SAME_SIZE = 1e-6;

  private final Supply supply;
  private final Map<Integer, Turn> squaring = new HashMap<>();

  private final Map<Stand, List<RowBox>> boxes = new HashMap<>();

  private record Stand(int shape, Turn frame) {}

  RowDirections(Supply supply) {
    this.supply = supply;
  }

  /**
   * Returns turns of the sheet that lay rows of this piece level. No two are a right angle apart.
   */
  List<Turn> framesFor(Piece piece) {
    Turn own = supply.sheet().frame();
    List<Turn> edges =
        Alignment.ofLongestEdges(Ring.shellOf(supply.bin().shape()), 4 * MOST).stream()
            .map(turn -> turn.minus(own))
            .toList();
    Stream<Turn> others =
        piece.turnsFreely()
            ? edges.stream()
            : piece.turns().stream()
                .filter(turn -> !turn.mirrored())
                .map(turn -> squaringOf(piece).minus(turn.plus(own)))
                .sorted(
                    Comparator.comparingDouble(
                        frame ->
                            edges.stream()
                                .limit(4)
                                .mapToDouble(edge -> degreesApart(edge, frame, 90))
                                .min()
                                .orElse(0)));
    List<Turn> frames = new ArrayList<>(List.of(Turn.NONE));
    others.forEach(
        frame -> {
          if (frames.size() < MOST
              && frames.stream().allMatch(known -> degreesApart(known, frame, 90) > SAME_DEGREES)) {
            frames.add(frame);
          }
        });
    return frames;
  }

  /**
   * Returns the smallest boxes that a piece may have in a frame: one, or one for each way round.
   */
  List<RowBox> boxesOf(Piece piece, Turn frame) {
    return boxes.computeIfAbsent(
        new Stand(piece.shape(), piece.turnsFreely() ? Turn.NONE : frame),
        key -> smallestBoxes(piece, frame));
  }

  private List<RowBox> smallestBoxes(Piece piece, Turn frame) {
    List<RowBox> all = new ArrayList<>();
    if (piece.turnsFreely()) {
      Turn square = squaringOf(piece);
      all.add(RowBox.of(piece, square));
      all.add(RowBox.of(piece, square.plus(Turn.QUARTER)));
    } else {
      piece
          .turns()
          .forEach(
              turn -> all.add(RowBox.of(piece, turn.plus(supply.sheet().frame()).plus(frame))));
    }
    double least = all.stream().mapToDouble(RowBox::area).min().orElse(0);
    List<RowBox> smallest = new ArrayList<>();
    for (RowBox box : all) {
      if (box.area() <= least * (1 + SAME_SIZE)
          && smallest.size() < 2
          && smallest.stream()
              .allMatch(known -> degreesApart(known.turn(), box.turn(), 180) > SAME_DEGREES)) {
        smallest.add(box);
      }
    }
    return smallest;
  }

  /** Returns the box in which a piece stands the same way round as another does, if it may. */
  Optional<RowBox> boxLike(RowBox lead, Piece piece, Turn frame) {
    return boxesOf(piece, frame).stream()
        .filter(box -> degreesApart(box.turn(), lead.turn(), 180) <= 45)
        .findFirst();
  }

  private Turn squaringOf(Piece piece) {
    return squaring.computeIfAbsent(
        piece.shape(), shape -> Alignment.tightest(piece.outlines().hull()));
  }

  static double degreesApart(Turn a, Turn b, double period) {
    return Math.abs(Math.IEEEremainder(a.degrees() - b.degrees(), period));
  }
}
