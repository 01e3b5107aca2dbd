package org.geonest.core.method.overlap;

import java.util.function.Function;
import java.util.function.Predicate;
import org.geonest.core.piece.Piece;
import org.geonest.core.piece.Sheet;
import org.geonest.core.plan.FewestBins;
import org.geonest.core.plan.Method;
import org.geonest.core.plan.MostParts;
import org.geonest.core.plan.Search;
import org.geonest.core.plan.ShortestRoll;

/** Betters the best plan by letting its pieces overlap, and moving them until none does. */
public final class OverlapSearch implements Method {
  /** With no time limit. */
  private static final double STEPS_TO_FILL = 5e8;

  private double stepsToFill = STEPS_TO_FILL;
  private final Search search;
  private final Catalogue catalogue;
  private final Function<Piece, Predicate<Sheet>> fitTestOf;

  /** Takes what gives a test of whether an empty sheet takes a piece. */
  public OverlapSearch(Search search, Function<Piece, Predicate<Sheet>> fitTestOf) {
    this(search, fitTestOf, true);
  }

  /** Also takes whether merged pieces and guests may be taken apart. */
  public OverlapSearch(
      Search search, Function<Piece, Predicate<Sheet>> fitTestOf, boolean takesApart) {
    this.search = search;
    this.fitTestOf = fitTestOf;
    catalogue = new Catalogue(search, takesApart);
  }

  /** Returns this method for a search that has only a share of the bins to fill. */
  public OverlapSearch withShare(double share) {
    stepsToFill = share * STEPS_TO_FILL;
    return this;
  }

  /** Placing one more part is worth more than any shorter last sheet. */
  @Override
  public void pursue(FewestBins goal) {
    if (search.best().leftOver() > 0) {
      new Insertion(search, catalogue, fitTestOf, false).run(search.effort());
    }
    new Shortening(search, catalogue, false).run(search.effort().share(1));
  }

  @Override
  public void pursue(ShortestRoll goal) {
    new Shortening(search, catalogue, true).run(search.effort().share(1));
  }

  /** Unless there is a time limit, panels and stalls keep their straight rows. */
  @Override
  public void pursue(MostParts goal) {
    if (search.effort().isTimed() || !search.pieces().stream().allMatch(Piece::isRectangle)) {
      new Insertion(search, catalogue, fitTestOf, true).run(search.effort().share(1, stepsToFill));
    }
  }
}
