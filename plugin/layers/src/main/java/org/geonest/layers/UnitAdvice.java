package org.geonest.layers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.geonest.core.model.Bin;
import org.geonest.core.model.Job;
import org.geonest.core.model.Nest;
import org.geonest.core.model.Part;
import org.locationtech.jts.geom.Envelope;

/** Guesses the unit mistake behind a job in which nothing fits. */
final class UnitAdvice {
  private static final List<MapUnit> USUAL =
      List.of(MapUnit.METRE, MapUnit.FOOT, MapUnit.INCH, MapUnit.CENTIMETRE, MapUnit.MILLIMETRE);

  private UnitAdvice() {}

  static Optional<String> forOversizedParts(
      Job job, Nest nest, Optional<MapUnit> unit, boolean binHasUnit) {
    Optional<Bin> largest = job.bins().stream().max(Comparator.comparingDouble(Bin::area));
    if (nest.placedCount() > 0
        || nest.unplacedCount() == 0
        || largest.isEmpty()
        || job.parts().stream().anyMatch(part -> excess(part, largest.get()) <= 1)) {
      return Optional.empty();
    }
    double excess =
        job.parts().stream().mapToDouble(part -> excess(part, largest.get())).max().orElse(1);
    String problem =
        String.format(
            Locale.ROOT,
            "every part is larger than the bin, up to %.1f times, which suggests a unit mistake: ",
            excess);
    return Optional.of(
        problem
            + unit.map(known -> guess(known, excess, binHasUnit))
                .orElse(
                    "if the parts are in mm and the bin is in inches or metres, state both,"
                        + " as in --units mm --bin 48x96in"));
  }

  private static String guess(MapUnit unit, double excess, boolean binHasUnit) {
    List<String> guesses = new ArrayList<>(List.of("the parts' unit is '" + unit + "'"));
    if (MapUnit.MILLIMETRE.in(unit) * excess <= 1) {
      guesses.add("if the drawing is really in mm, add --units mm");
    }
    // The smallest unit that would do, but centimetres only as a last resort: few sheets are in
    // them.
    USUAL.stream()
        .filter(larger -> !binHasUnit && larger.in(unit) >= excess)
        .reduce((larger, smaller) -> smaller.equals(MapUnit.CENTIMETRE) ? larger : smaller)
        .ifPresent(
            binUnit ->
                guesses.add("if the bin is meant in " + binUnit + ", write --bin WxH" + binUnit));
    return String.join("; ", guesses);
  }

  private static double excess(Part part, Bin bin) {
    Envelope bounds = part.shape().getEnvelopeInternal();
    return Math.max(
        bounds.maxExtent() / bin.bounds().maxExtent(),
        bounds.minExtent() / bin.bounds().minExtent());
  }
}
