package org.geonest.core.stock;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geonest.core.exact.Tiler;
import org.geonest.core.fill.Backlog;
import org.geonest.core.piece.Piece;
import org.geonest.core.piece.PlacedPiece;
import org.geonest.core.piece.PreparedJob;
import org.geonest.core.place.Poses;
import org.geonest.core.place.Spot;
import org.geonest.core.work.Workers;

/** Finds the bins that pieces fill with no gap, and the pieces that are then left. */
final class ExactFits {
  private final PreparedJob job;
  private final Supply supply;
  private final long seed;
  private final Workers workers;

  /** Full bins, and the pieces that are in none of them. */
  record Found(List<Load> loads, List<Piece> rest) {}

  ExactFits(PreparedJob job, Supply supply, long seed, Workers workers) {
    this.job = job;
    this.supply = supply;
    this.seed = seed;
    this.workers = workers;
  }

  /**
   * Merging leaves mostly rectangles, which join into sheets quickly. What that misses is searched
   * part by part; first the rest alone, and then all, in case a full bin was a wrong one.
   */
  Found among(List<Piece> unmerged, List<Piece> merged) {
    Found blocks =
        found(
            List.of(),
            merged,
            Tiler.byBlocks(merged, supply.sheet(), supply.stock(), seed, workers));
    Found best = byCorners(blocks.loads(), apart(blocks.rest()));
    if (!blocks.loads().isEmpty() && couldFillMore(best)) {
      Found afresh = byCorners(List.of(), unmerged);
      best = afresh.loads().size() > best.loads().size() ? afresh : best;
    }
    return best;
  }

  private boolean couldFillMore(Found found) {
    return found.rest().stream().mapToDouble(piece -> piece.count() * piece.outline().area()).sum()
        > (1 - 1e-6) * supply.sheet().area();
  }

  private List<Piece> apart(List<Piece> pieces) {
    Map<Boolean, List<Piece>> byGuests =
        pieces.stream().collect(Collectors.partitioningBy(Piece::hasGuests));
    return Stream.concat(
            byGuests.getOrDefault(true, List.of()).stream(),
            job.takenApart(byGuests.getOrDefault(false, List.of())).stream())
        .toList();
  }

  private Found byCorners(List<Load> earlier, List<Piece> pieces) {
    return found(
        earlier,
        pieces,
        Tiler.byCorners(pieces, supply.sheet(), supply.stock() - earlier.size(), seed, workers));
  }

  private Found found(List<Load> earlier, List<Piece> pieces, List<List<PlacedPiece>> tilings) {
    List<Load> loads = new ArrayList<>(earlier);
    Backlog backlog = new Backlog(pieces);
    IdentityHashMap<Piece, Poses> poses = new IdentityHashMap<>();
    for (List<PlacedPiece> tiling : tilings) {
      List<Spot> spots =
          tiling.stream()
              .map(
                  placed ->
                      poses
                          .computeIfAbsent(
                              placed.piece(), piece -> new Poses(piece, job.clearance()))
                          .spotOf(placed, supply.sheet()))
              .toList();
      backlog.take(spots);
      loads.add(new Load(supply.bin(), supply.sheet(), spots));
    }
    return new Found(loads, backlog.rest());
  }
}
