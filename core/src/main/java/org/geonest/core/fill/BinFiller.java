package org.geonest.core.fill;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.geonest.core.model.Progress;
import org.geonest.core.piece.Piece;
import org.geonest.core.piece.PlacedPiece;
import org.geonest.core.place.Compactor;
import org.geonest.core.place.Layout;
import org.geonest.core.work.Workers;

/** Fills one bin after another: a third with the largest pieces, the rest with the best groups. */
public final class BinFiller {
  private static final double FIRST_PHASE_SHARE = 1.0 / 3;

  private final Layout empty;
  private final Workers workers;
  private final Progress progress;

  /** From the largest to the smallest. */
  private final List<Kind> waiting = new ArrayList<>();

  private final int total;
  private int placed;

  /** Takes pieces that each fit an empty bin. */
  public BinFiller(List<Piece> pieces, Layout empty, Workers workers, Progress progress) {
    this.empty = empty;
    this.workers = workers;
    this.progress = progress;
    pieces.forEach(piece -> waiting.add(new Kind(piece, empty)));
    waiting.sort(Comparator.comparingDouble(kind -> -kind.area));
    total = pieces.stream().mapToInt(piece -> piece.count() * piece.members().size()).sum();
  }

  /** Fills bins until every piece is placed or the stock is used up. */
  public List<List<PlacedPiece>> fill(int stock) {
    List<List<PlacedPiece>> bins = new ArrayList<>();
    while (!waiting.isEmpty() && bins.size() < stock) {
      Layout layout = fillBin();
      waiting.removeIf(kind -> kind.left == 0);
      waiting.forEach(Kind::forgetBin);
      bins.add((waiting.isEmpty() ? Compactor.compact(layout) : layout).pieces());
    }
    return bins;
  }

  private Layout fillBin() {
    Shortlist shortlist = new Shortlist(waiting);
    Layout layout = empty;
    List<Kind> kinds = shortlist.fromLargestThatFits(layout, workers);
    while (!kinds.isEmpty()) {
      GroupSearch search = new GroupSearch(layout, kinds, workers);
      boolean firstPhase = layout.area() < FIRST_PHASE_SHARE * empty.sheet().area();
      Prefix group = firstPhase ? search.largestPiece() : search.bestGroup();
      layout = group.layout;
      group.kinds().forEach(this::take);
      kinds = shortlist.fromLargestThatFits(layout, workers);
    }
    return layout;
  }

  private void take(Kind kind) {
    kind.left--;
    placed += kind.piece.members().size();
    progress.placed(placed, total);
  }
}
