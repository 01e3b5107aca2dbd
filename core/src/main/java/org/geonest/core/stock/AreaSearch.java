package org.geonest.core.stock;

import java.util.Collections;
import java.util.List;
import org.geonest.core.fill.Backlog;
import org.geonest.core.fill.BinFiller;
import org.geonest.core.geometry.Turn;
import org.geonest.core.piece.Sheet;
import org.geonest.core.place.Layout;
import org.geonest.core.place.Poses;
import org.geonest.core.place.Rows;
import org.geonest.core.place.Spot;
import org.geonest.core.place.Strategy;
import org.geonest.core.work.Workers;

/** Fills a bin with as many copies as fit: in rows, in columns or freely, whichever takes more. */
final class AreaSearch {
  private final BinFiller filler;
  private final Backlog backlog;
  private final Workers workers;

  /** Takes a filler whose pieces do not run out. */
  AreaSearch(BinFiller filler, Workers workers) {
    this.filler = filler;
    this.workers = workers;
    backlog = filler.backlog();
  }

  /** Returns the loads of this kind of bin: one for each in stock, or one if there is no limit. */
  List<Load> fill(Supply supply) {
    Sheet sheet = supply.sheet();
    Load best = toppedUp(supply, sheet, rowsOn(sheet));
    Sheet across =
        Sheet.of(supply.bin().region(), sheet.clearance(), sheet.frame().plus(Turn.QUARTER))
            .orElse(sheet);
    for (Load other :
        List.of(toppedUp(supply, across, rowsOn(across)), toppedUp(supply, sheet, List.of()))) {
      best = other.area() > best.area() * (1 + Plan.ROUNDING) ? other : best;
    }
    return best.spots().isEmpty()
        ? List.of()
        : Collections.nCopies(supply.bin().stock().orElse(1), best);
  }

  private List<Spot> rowsOn(Sheet sheet) {
    Layout empty = new Layout(sheet, Strategy.CAD);
    for (int i = 0; i < backlog.size(); i++) {
      List<Spot> rows =
          Rows.best(empty, new Poses(backlog.kind(i).piece(), sheet.clearance()), workers);
      if (!rows.isEmpty()) {
        return rows;
      }
    }
    return List.of();
  }

  private Load toppedUp(Supply supply, Sheet sheet, List<Spot> rows) {
    backlog.take(rows);
    List<Spot> spots = filler.fill(sheet, rows, 0);
    backlog.putBack(spots);
    return new Load(supply.bin(), sheet, spots);
  }
}
