package org.geonest.core.stock;

import java.util.List;
import java.util.Optional;
import org.geonest.core.fill.Backlog;
import org.geonest.core.fill.BinFiller;
import org.geonest.core.geometry.Turn;
import org.geonest.core.model.Bin;
import org.geonest.core.piece.Clearance;
import org.geonest.core.piece.Sheet;
import org.geonest.core.place.Spot;
import org.geonest.core.work.Workers;

/**
 * Finds a short length of roll by filling bins of that width, halving in on the least that does.
 */
final class RollSearch {
  /** The share of the roll that a first try expects to use. */
  private static final double FIRST_DENSITY = 0.6;

  /** The work of all tries together, in pieces placed. */
  private static final int BUDGET = 600;

  private static final int MOST_TRIES = 8;

  private final double width;
  private final Clearance clearance;
  private final BinFiller filler;
  private final Backlog backlog;
  private final Workers workers;

  RollSearch(double width, Clearance clearance, BinFiller filler, Workers workers) {
    this.workers = workers;
    this.width = width;
    this.clearance = clearance;
    this.filler = filler;
    backlog = filler.backlog();
  }

  /** Returns a length of roll, turned so that the search packs towards its start. */
  static Sheet sheetOf(double width, double length, Clearance clearance) {
    return Sheet.of(
            Bin.rectangle(length + 2 * clearance.margin(), width).build().shape(),
            clearance,
            Turn.QUARTER)
        .orElseThrow();
  }

  /** Takes pieces that each fit across the roll. */
  Plan run() {
    if (backlog.isEmpty()) {
      return new Plan(List.of(), 0);
    }
    double tooShort =
        backlog.area() / (width - 2 * clearance.margin() + clearance.spacing())
            - clearance.spacing();
    double length = Math.max(0, tooShort) / FIRST_DENSITY + backlog.longestSpan();
    Optional<Load> best = fill(length);
    while (best.isEmpty()) {
      length *= 1.5;
      best = fill(length);
    }
    Load shortest = best.get();
    for (int i = 0;
        i < Math.min(MOST_TRIES, BUDGET / backlog.copies()) && tooShort > 0 && !workers.isHurried();
        i++) {
      double middle = (tooShort + reach(shortest)) / 2;
      Optional<Load> shorter = fill(middle);
      tooShort = shorter.isEmpty() ? middle : tooShort;
      shortest = shorter.orElse(shortest);
    }
    backlog.take(shortest.spots());
    return new Plan(List.of(shortest), 0);
  }

  /** Returns all pieces on a length that is then cut behind the last, if they fit. */
  private Optional<Load> fill(double length) {
    Sheet sheet = sheetOf(width, length, clearance);
    List<Spot> spots = filler.fill(sheet, List.of(), 0);
    boolean complete = backlog.isEmpty();
    backlog.putBack(spots);
    return complete ? Optional.of(cutBehind(spots, sheet, width)) : Optional.empty();
  }

  /** A roll is paid for by its length, which makes the shorter plan the better one. */
  static Load cutBehind(List<Spot> spots, Sheet sheet, double width) {
    double used =
        spots.stream().mapToDouble(Spot::top).max().orElse(0)
            - sheet.clearance().spacing()
            + 2 * sheet.clearance().margin();
    return new Load(Bin.rectangle(used, width).cost(used).build(), sheet, spots);
  }

  private double reach(Load load) {
    return load.bin().width() - 2 * clearance.margin();
  }
}
