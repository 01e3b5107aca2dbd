package org.geonest.core.plan;

import java.util.List;
import org.geonest.core.piece.Sheet;

/** All parts in the cheapest bins, with as much as possible left of the last. */
public record FewestBins(List<Supply> supplies) implements Goal {
  @Override
  public List<Sheet> sheets() {
    return supplies.stream().map(Supply::sheet).toList();
  }

  @Override
  public boolean prefers(Plan plan, Plan other) {
    return plan.usesLessThan(other);
  }

  @Override
  public void pursueWith(Method method) {
    method.pursue(this);
  }

  @Override
  public String whyLeftOver() {
    return "the stock of bins ran out";
  }
}
