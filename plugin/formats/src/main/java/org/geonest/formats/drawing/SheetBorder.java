package org.geonest.formats.drawing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.geonest.formats.figure.Arc;
import org.locationtech.jts.geom.Envelope;

/** Tells a sheet that was drawn round its parts from a plate with holes. */
final class SheetBorder {
  private static final double BUSY_SHEET = 0.25;

  private SheetBorder() {}

  /** Returns the loop that lies round all the others. */
  static Optional<Loop> outermost(List<Loop> loops, Precision precision) {
    return loops.stream()
        .max(Comparator.comparingDouble(loop -> loop.area))
        .filter(
            largest -> {
              Envelope bounds = largest.bounds().copy();
              bounds.expandBy(precision.gap());
              return loops.size() > 1
                  && loops.stream().allMatch(loop -> bounds.covers(loop.bounds()));
            });
  }

  /** Returns whether the outermost loop is a rectangle whose contents look like parts. */
  static boolean isLikely(Loop outermost, List<DrawnPart> parts, List<Loop> loops) {
    if (outermost.area < 0.9999 * outermost.bounds().getArea()) {
      return false;
    }
    String layer = outermost.firstEntity().layer();
    boolean ownLayer =
        loops.stream()
            .allMatch(loop -> loop == outermost || !loop.firstEntity().layer().equals(layer));
    boolean holesHaveHoles = parts.size() > 1;
    double covered = loops.stream().mapToDouble(loop -> loop.area).sum() - outermost.area;
    boolean busy = loops.size() > 2 && covered > BUSY_SHEET * outermost.area && !mostlyRound(loops);
    return holesHaveHoles || busy || (ownLayer && LayerNames.suggestsSheet(layer));
  }

  private static boolean mostlyRound(List<Loop> loops) {
    return 2
            * loops.stream()
                .filter(loop -> loop.firstEntity().figure() instanceof Arc arc && arc.isClosed())
                .count()
        > loops.size();
  }
}
