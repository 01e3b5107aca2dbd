package org.geonest.core.method.djd;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.geonest.core.method.djd.fill.Backlog;
import org.geonest.core.method.djd.fill.BinFiller;
import org.geonest.core.method.djd.fill.HoleFiller;
import org.geonest.core.method.djd.merge.PieceMerger;
import org.geonest.core.method.djd.place.Compactor;
import org.geonest.core.method.djd.place.Strategy;
import org.geonest.core.piece.Piece;
import org.geonest.core.piece.Sheet;
import org.geonest.core.plan.FewestBins;
import org.geonest.core.plan.Layout;
import org.geonest.core.plan.Method;
import org.geonest.core.plan.MostParts;
import org.geonest.core.plan.Plan;
import org.geonest.core.plan.Search;
import org.geonest.core.plan.ShortestRoll;
import org.geonest.core.plan.Supply;
import org.geonest.core.work.Workers;
import org.jspecify.annotations.Nullable;

/** The paper's method: parts go into holes, are merged, and fill sheet after sheet. */
public final class Djd implements Method {
  private static final int MOST_KINDS = 100;

  private final Search search;
  private final Workers workers;
  private final boolean merges;
  private final Strategy strategy;
  private @Nullable List<Piece> unmerged;
  private @Nullable List<Piece> merged;

  public Djd(Search search, boolean merges, Strategy strategy) {
    this.search = search;
    this.merges = merges;
    this.strategy = strategy;
    workers = search.workers();
  }

  @Override
  public void pursue(FewestBins goal) {
    Plan plan = place(goal, List.of(), merged());
    // The merge knows nothing of prices, scarce stock or awkward shapes, so there it is put to the
    // test.
    boolean plain =
        goal.supplies().size() == 1
            && goal.sheets().get(0).shore().isEmpty()
            && plan.leftOver() == 0;
    if (!plain && isWorthTryingUnmerged()) {
      Plan other = place(goal, List.of(), unmerged());
      plan = other.isBetterThan(plan) ? other : plan;
    }
    search.offer(withLastCompacted(goal, plan));
  }

  @Override
  public void pursue(ShortestRoll goal) {
    Plan plan = new RollSearch(goal, fillerOf(merged()), workers).run();
    if (isWorthTryingUnmerged()) {
      Plan other = new RollSearch(goal, fillerOf(unmerged()), workers).run();
      plan = other.isBetterThan(plan) ? other : plan;
    }
    search.offer(plan);
  }

  /** The single parts go along with the merged ones, to fill the gaps that those leave. */
  @Override
  public void pursue(MostParts goal) {
    goal.refuseTiny(search.pieces());
    List<Piece> pieces =
        new ArrayList<>(merge(search.pieces().stream().map(piece -> piece.withCount(2)).toList()));
    pieces.removeIf(piece -> piece.members().size() == 1);
    pieces.addAll(search.pieces());
    Backlog endless =
        new Backlog(
            pieces.stream().map(piece -> piece.withCount(2 * MostParts.MOST_COPIES)).toList());
    AreaSearch areas =
        new AreaSearch(new BinFiller(endless, strategy, MOST_KINDS, workers, () -> {}), workers);
    List<Layout> layouts = new ArrayList<>();
    for (Supply supply : goal.supplies()) {
      layouts.add(areas.fill(supply));
      search.placed((double) layouts.size() / goal.supplies().size());
    }
    search.offer(goal.planOf(layouts));
  }

  /** Returns a plan of some finished layouts, and of new ones for the rest of the pieces. */
  public Plan after(FewestBins goal, List<Layout> finished, List<Piece> rest) {
    return withLastCompacted(goal, place(goal, finished, merge(rest)));
  }

  /** Returns the pieces once the holes are filled. */
  public List<Piece> unmerged() {
    if (unmerged == null) {
      unmerged =
          HoleFiller.fill(search.pieces(), search.job().clearance(), search::fitsABin, workers);
    }
    return unmerged;
  }

  public List<Piece> merged() {
    if (merged == null) {
      merged = merge(unmerged());
    }
    return merged;
  }

  private List<Piece> merge(List<Piece> pieces) {
    return merges
        ? PieceMerger.merge(
            pieces,
            search::fitsABin,
            search.job().clearance().tolerance(),
            search.options().mergeThreshold(),
            workers)
        : pieces;
  }

  private boolean isWorthTryingUnmerged() {
    return Piece.copiesIn(merged()) < Piece.copiesIn(unmerged()) && !workers.isHurried();
  }

  private BinFiller fillerOf(List<Piece> pieces) {
    Backlog backlog = new Backlog(pieces);
    double atFirst = backlog.copies();
    return new BinFiller(
        backlog,
        strategy,
        MOST_KINDS,
        workers,
        () -> search.placed(1 - backlog.copies() / atFirst));
  }

  private Plan place(FewestBins goal, List<Layout> earlier, List<Piece> pieces) {
    BinFiller filler = fillerOf(pieces);
    Plan plan = new StockSearch(goal.supplies(), earlier, filler, workers).run().after(earlier);
    List<Piece> rest = filler.backlog().rest();
    return rest.stream().allMatch(piece -> piece.members().size() == 1)
        ? plan
        : topUp(goal, plan.layouts(), search.job().takenApart(rest));
  }

  /** Parts that found no place together may find one each. */
  private Plan topUp(FewestBins goal, List<Layout> layouts, List<Piece> singles) {
    BinFiller filler = fillerOf(singles);
    List<Layout> fuller = new ArrayList<>();
    layouts.forEach(
        layout -> fuller.add(layout.with(filler.fill(layout.sheet(), layout.spots(), 0))));
    return new StockSearch(goal.supplies(), fuller, filler, workers).run().after(fuller);
  }

  private static Plan withLastCompacted(FewestBins goal, Plan plan) {
    List<Layout> layouts = new ArrayList<>(plan.layouts());
    if (layouts.isEmpty() || plan.leftOver() > 0) {
      return plan;
    }
    Layout last =
        goal.supplies().size() == 1
            ? layouts.get(layouts.size() - 1)
            : layouts.stream()
                .reduce((a, b) -> a.fill() < b.fill() - Plan.ROUNDING ? a : b)
                .orElseThrow();
    layouts.remove(layouts.lastIndexOf(last));
    layouts.add(last.isFull() ? last : last.with(Compactor.compact(last.sheet(), last.spots())));
    return new Plan(layouts, 0);
  }

  /** Returns a test of whether an empty sheet takes this piece. */
  public Predicate<Sheet> fitTestOf(Piece piece) {
    BinFiller filler = fillerOf(List.of(piece));
    return sheet -> filler.fits(filler.backlog().kind(0), sheet);
  }
}
