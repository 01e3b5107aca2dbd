package org.geonest.layers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.geonest.core.model.Bin;
import org.geonest.core.model.FilledBin;
import org.geonest.core.model.Part;
import org.geonest.core.model.Placement;

/** Copies that an earlier result placed, and that stay there. */
record Pins(NestedLayers earlier, Predicate<Placement> isPinned) {
  /** Finds the same parts and bins in a job that was read anew. */
  List<FilledBin> among(PartList parts, BinStock stock, boolean onRoll) {
    List<FilledBin> bins = new ArrayList<>();
    Map<Part, Part> twins = new HashMap<>();
    for (FilledBin filled : earlier.nest().bins()) {
      List<Placement> pinned =
          filled.placements().stream()
              .filter(isPinned)
              .map(
                  it ->
                      new Placement(
                          twins.computeIfAbsent(it.part(), part -> twinOf(part, parts)),
                          it.copy(),
                          it.rotation(),
                          it.x(),
                          it.y(),
                          0,
                          it.mirrored()))
              .toList();
      if (!pinned.isEmpty()) {
        boolean wasOnRoll = earlier.job().rollWidth().isPresent();
        Optional<Bin> twin =
            onRoll
                ? Optional.of(filled.bin()).filter(roll -> wasOnRoll)
                : twinOf(filled.bin(), stock);
        bins.add(
            new FilledBin(
                twin.orElseThrow(
                    () ->
                        refusal(pinned.get(0).part(), "lies in a bin that this job does not have")),
                pinned));
      }
    }
    return bins;
  }

  private Part twinOf(Part part, PartList parts) {
    String feature = earlier.parts().originOf(part).feature().getID();
    return parts.parts().stream()
        .filter(
            other ->
                parts.originOf(other).feature().getID().equals(feature)
                    && other.shape().equalsExact(part.shape()))
        .findFirst()
        .orElseThrow(() -> refusal(part, "is not among this job's parts"));
  }

  private Optional<Bin> twinOf(Bin bin, BinStock stock) {
    Optional<String> feature = earlier.stock().siteOf(bin).map(site -> site.feature().getID());
    return stock.bins().stream()
        .filter(
            other ->
                stock.siteOf(other).map(site -> site.feature().getID()).equals(feature)
                    && other.shape().equalsExact(bin.shape()))
        .findFirst();
  }

  private static IllegalArgumentException refusal(Part part, String cause) {
    return new IllegalArgumentException(
        "the pinned part " + part + " " + cause + "; unpin it first");
  }
}
