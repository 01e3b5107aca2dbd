package org.geonest.core.plan;

import java.util.List;
import java.util.stream.Stream;
import org.geonest.core.model.Bin;
import org.geonest.core.piece.PlacedPiece;
import org.geonest.core.piece.PreparedJob;
import org.geonest.core.piece.Sheet;
import org.geonest.core.piece.Spot;
import org.locationtech.jts.geom.Envelope;

/** One bin and the pieces on its sheet. */
public record Layout(Bin bin, Sheet sheet, List<Spot> spots) {
  /**
   * A merged piece of parts with more vertices stays whole: their coarse outlines would overlap.
   */
  private static final int FEW_VERTICES = 16;

  public int parts() {
    return spots.stream().mapToInt(spot -> spot.piece().members().size()).sum();
  }

  public double area() {
    return spots.stream().mapToDouble(spot -> spot.piece().area()).sum();
  }

  public double fill() {
    return area() / sheet.area();
  }

  public boolean isFull() {
    return spots.stream().mapToDouble(spot -> spot.piece().outline().area()).sum()
        > (1 - 1e-6) * sheet.area();
  }

  public double material() {
    return spots.stream().mapToDouble(spot -> spot.piece().material()).sum();
  }

  /** Returns the share of the bin that is spent once one straight cut has freed the rest. */
  public double reach() {
    Envelope used = new Envelope();
    for (PlacedPiece placed : pieces()) {
      Envelope bounds = placed.piece().outlines().boundsWhen(placed.turn());
      used.expandToInclude(bounds.getMaxX() + placed.x(), bounds.getMaxY() + placed.y());
    }
    Envelope whole = bin.region().getEnvelopeInternal();
    return Math.min(
        (used.getMaxX() - whole.getMinX()) / whole.getWidth(),
        (used.getMaxY() - whole.getMinY()) / whole.getHeight());
  }

  /** Returns the pieces on the sheet, with merged ones taken apart so that each part can move. */
  public List<PlacedPiece> loosened(PreparedJob job) {
    return spots.stream().flatMap(spot -> apart(spot, job)).toList();
  }

  private static Stream<PlacedPiece> apart(Spot spot, PreparedJob job) {
    PlacedPiece placed = spot.placed();
    List<PlacedPiece> singles =
        spot.piece().members().stream()
            .map(member -> job.single(member.moved(placed.turn(), placed.x(), placed.y())))
            .toList();
    boolean staysWhole =
        spot.piece().hasGuests()
            || (singles.size() > 1
                && singles.stream()
                    .anyMatch(single -> single.piece().outlines().padded().size() > FEW_VERTICES));
    return staysWhole ? Stream.of(placed) : singles.stream();
  }

  public Layout with(List<Spot> others) {
    return new Layout(bin, sheet, others);
  }

  /** Returns the pieces in the bin's own coordinates. */
  public List<PlacedPiece> pieces() {
    return spots.stream().map(Spot::placed).map(sheet::restore).toList();
  }
}
