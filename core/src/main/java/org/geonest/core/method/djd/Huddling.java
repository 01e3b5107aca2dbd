package org.geonest.core.method.djd;

import java.util.List;
import org.geonest.core.plan.FewestBins;
import org.geonest.core.plan.Layout;
import org.geonest.core.plan.Method;
import org.geonest.core.plan.Plan;
import org.geonest.core.plan.Search;
import org.locationtech.jts.geom.Envelope;

/**
 * Packs the emptiest sheet again in narrower strips, since a compact block shares more edges than a
 * long row.
 */
public final class Huddling implements Method {
  private static final int MOST_PARTS = 300;

  /** The widths that are tried, as shares of the side of a square of the pieces' area. */
  private static final double[] WIDTHS = {0.8, 0.9, 1, 1.1, 1.25, 1.4, 1.7};

  private final Search search;
  private final Djd djd;

  public Huddling(Search search, Djd djd) {
    this.search = search;
    this.djd = djd;
  }

  @Override
  public void pursue(FewestBins goal) {
    Plan plan = search.best();
    int index = plan.layouts().size() - 1;
    if (!search.job().job().commonLine()
        || index < 0
        || plan.leftOver() > 0
        || plan.layouts().get(index).parts() > MOST_PARTS) {
      return;
    }
    Layout last = plan.layouts().get(index);
    List<Layout> others = plan.layouts().subList(0, index);
    for (double share : WIDTHS) {
      Envelope strip =
          new Envelope(
              0,
              Math.min(last.sheet().width(), 1.001 * share * Math.sqrt(last.area())),
              0,
              last.sheet().height());
      if (last.sheet().shore().isEmpty() && !search.workers().isHurried()) {
        Djd.ToppedUp block =
            djd.topUp(
                List.of(new Layout(last.bin(), last.sheet().window(strip), List.of())),
                search.piecesBesides(others));
        if (block.rest().isEmpty()) {
          search.offer(
              new Plan(List.of(last.with(block.layouts().get(0).spots())), 0).after(others));
        }
      }
    }
  }
}
