package org.geonest.core.piece;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.geonest.core.geometry.ConvexSplitter;
import org.geonest.core.geometry.OutwardSimplifier;
import org.geonest.core.geometry.Ring;
import org.geonest.core.geometry.Turn;
import org.jspecify.annotations.Nullable;

/** A piece's poses, each made when it is first wanted. For one thread at a time. */
public final class Poses {
  /** For a piece that turns freely, and fits a shaped sheet at none of its usual angles. */
  private static final int FALLBACK_STEP = 5;

  private static final int MOST_FALLBACKS = 8;

  private final Piece piece;
  private final Clearance clearance;
  private final Ring coarse;
  private final List<Ring> cells;
  private final Map<Turn, Pose> made = new HashMap<>();
  private List<Ring> bareCells = List.of();
  private @Nullable Sheet lastSheet;
  private List<Pose> onLastSheet = List.of();

  public Poses(Piece piece, Clearance clearance) {
    this.piece = piece;
    this.clearance = clearance;
    coarse = coarsened(piece.outlines().padded());
    cells = ConvexSplitter.split(coarse);
  }

  private Ring coarsened(Ring outline) {
    return OutwardSimplifier.simplify(outline, clearance.touch() / 4);
  }

  /** Returns the poses that fit the sheet's box and differ from each other. */
  public List<Pose> on(Sheet sheet) {
    if (sheet != lastSheet) {
      lastSheet = sheet;
      onLastSheet = distinct(sheet.turnsOf(piece), sheet);
    }
    return onLastSheet;
  }

  public Optional<Pose> lowestOn(Sheet sheet) {
    return sheet.turnsOf(piece).stream()
        .min(Comparator.comparingDouble(turn -> piece.outlines().boundsWhen(turn).getHeight()))
        .map(turn -> in(turn, sheet));
  }

  /** Returns the spot of this piece, as it was placed on a sheet by other means. */
  public Spot spotOf(PlacedPiece placed, Sheet sheet) {
    return in(placed.turn(), sheet).spotOf(placed);
  }

  private Pose in(Turn turn, Sheet sheet) {
    if (piece.outlines().isPadded() && bareCells.isEmpty() && !sheet.shore().isEmpty()) {
      bareCells =
          piece.outlines().bare().stream()
              .flatMap(ring -> ConvexSplitter.split(coarsened(ring)).stream())
              .toList();
      made.clear();
    }
    return made.computeIfAbsent(
        turn, key -> new Pose(piece, turn, coarse.turned(turn), cells, bareCells, clearance));
  }

  private List<Pose> distinct(List<Turn> turns, Sheet sheet) {
    List<Pose> poses = new ArrayList<>();
    for (Turn turn : turns) {
      Ring turned = coarse.turned(turn);
      if (poses.stream()
          .noneMatch(pose -> pose.outline().isTranslateOf(turned, clearance.touch()))) {
        poses.add(in(turn, sheet));
      }
    }
    return poses;
  }

  /** Returns a few poses at other angles that pass a test, for a piece that turns freely. */
  public List<Pose> slantedOn(Sheet sheet, Predicate<Pose> fits) {
    List<Turn> slants =
        IntStream.range(1, 360 / FALLBACK_STEP)
            .mapToObj(i -> Turn.of(i * FALLBACK_STEP))
            .filter(turn -> sheet.holds(piece, turn))
            .toList();
    List<Pose> fitting =
        distinct(slants, sheet).stream().filter(fits).limit(MOST_FALLBACKS).toList();
    made.values().retainAll(onLastSheet);
    return fitting;
  }

  public Piece piece() {
    return piece;
  }
}
