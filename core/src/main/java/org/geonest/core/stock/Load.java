package org.geonest.core.stock;

import java.util.List;
import org.geonest.core.model.Bin;
import org.geonest.core.piece.PlacedPiece;
import org.geonest.core.piece.Sheet;
import org.geonest.core.place.Spot;

/** One bin and the pieces on its sheet. */
public record Load(Bin bin, Sheet sheet, List<Spot> spots) {
  double area() {
    return spots.stream().mapToDouble(spot -> spot.piece().area()).sum();
  }

  double fill() {
    return area() / sheet.area();
  }

  Load with(List<Spot> others) {
    return new Load(bin, sheet, others);
  }

  /** Returns the pieces in the bin's own coordinates. */
  public List<PlacedPiece> pieces() {
    return spots.stream().map(Spot::placed).map(sheet::restore).toList();
  }
}
