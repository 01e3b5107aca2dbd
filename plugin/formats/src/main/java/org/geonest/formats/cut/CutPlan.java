package org.geonest.formats.cut;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.geonest.core.model.Part;
import org.geonest.core.model.Placement;
import org.geonest.formats.figure.Artwork;
import org.geonest.formats.figure.Fills;
import org.geonest.formats.io.Numbers;
import org.geonest.layers.MapUnit;
import org.geonest.layers.NestedLayers;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;

/** What is to be cut from each bin of a result, with the bin's corner at the origin. */
public final class CutPlan {
  private static final double TOLERANCE_MILLIMETRES = 0.01;

  /**
   * The same as a share of the bin's shorter side, which counts where that is less or there is no
   * unit.
   */
  private static final double TOLERANCE_SHARE = 5e-5;

  private static final int MOST_WARNINGS = 20;

  private final NestedLayers result;
  private final double tolerance;
  private final Map<Part, PartCuts> parts = new LinkedHashMap<>();
  private final Map<Integer, Sequencer> sheets = new HashMap<>();

  /** Some or all of what is drawn for one placed part. */
  public record Step(Placement placement, Artwork artwork) {}

  public CutPlan(NestedLayers result) {
    this.result = result;
    double side =
        result.nest().bins().stream()
            .mapToDouble(bin -> bin.bin().bounds().minExtent())
            .min()
            .orElse(1);
    tolerance =
        Math.min(
            TOLERANCE_SHARE * side,
            result
                .parts()
                .unit()
                .map(unit -> TOLERANCE_MILLIMETRES * MapUnit.MILLIMETRE.in(unit))
                .orElse(side));
  }

  public NestedLayers result() {
    return result;
  }

  /** Returns how far lines and arcs may stray from the curves that they stand for. */
  public double tolerance() {
    return tolerance;
  }

  /** Returns whether the cuts are not where they were drawn. */
  public boolean movesCuts() {
    return result.kerf() > 0 || result.job().commonLine();
  }

  public AffineTransformation toOrigin(int bin) {
    Envelope bounds = result.nest().bins().get(bin).bin().bounds();
    return AffineTransformation.translationInstance(-bounds.getMinX(), -bounds.getMinY());
  }

  /**
   * Returns the steps for the bin at this index.
   *
   * @param joined whether each cut is to be one closed figure, and all are to be in cutting order;
   *     they are in any case if cuts move
   */
  public List<Step> steps(int bin, boolean joined) {
    return joined || movesCuts()
        ? sheet(bin).steps
        : result.nest().bins().get(bin).placements().stream()
            .map(
                placement ->
                    new Step(
                        placement, Artwork.placedOrPlain(result.parts(), placement, toOrigin(bin))))
            .toList();
  }

  private Sequencer sheet(int bin) {
    return sheets.computeIfAbsent(
        bin,
        key ->
            new Sequencer(
                result.nest().bins().get(bin).placements().stream()
                    .map(placement -> itemOf(placement, toOrigin(bin)))
                    .toList(),
                result.job().commonLine()
                    ? Optional.of(new CommonLines(tolerance))
                    : Optional.empty()));
  }

  private Sequencer.Item itemOf(Placement placement, AffineTransformation toOrigin) {
    Artwork artwork =
        Artwork.placed(result.parts(), placement, toOrigin)
            .orElse(new Artwork(List.of(), Fills.NONE, List.of()));
    return new Sequencer.Item(
        placement,
        toOrigin.transform(placement.shape()),
        artwork.with(List.of()),
        cutsOf(placement.part()).at(placement, toOrigin));
  }

  private PartCuts cutsOf(Part part) {
    return parts.computeIfAbsent(
        part, key -> new PartCuts(part, result.parts(), result.kerf(), tolerance));
  }

  /** Returns a line such as "2350 mm of cut, 12 pierces". Marks do not count. */
  public String summary() {
    double length = 0;
    long pierces = 0;
    if (movesCuts()) {
      for (int bin = 0; bin < result.nest().bins().size(); bin++) {
        length += sheet(bin).length;
        pierces += sheet(bin).pierces;
      }
    } else {
      Map<Part, Long> copies =
          result.nest().bins().stream()
              .flatMap(bin -> bin.placements().stream())
              .collect(
                  Collectors.groupingBy(
                      Placement::part, LinkedHashMap::new, Collectors.counting()));
      for (Map.Entry<Part, Long> part : copies.entrySet()) {
        List<Contour> runs =
            new PartCuts(part.getKey(), result.parts(), 0, tolerance)
                .cuts.stream().flatMap(cut -> cut.contour().runs().stream()).toList();
        length += part.getValue() * runs.stream().mapToDouble(Contour::length).sum();
        pierces += part.getValue() * runs.size();
      }
    }
    return Numbers.rounded(length, length < 100 ? 3 : 1)
        + result.parts().unit().map(unit -> " " + unit).orElse("")
        + " of cut, "
        + Numbers.count(pierces, "pierce");
  }

  /** Returns what the kerf does that the user may not want. */
  public List<String> warnings() {
    if (result.kerf() == 0) {
      return List.of();
    }
    List<String> all =
        result.nest().bins().stream()
            .flatMap(bin -> bin.placements().stream())
            .map(Placement::part)
            .distinct()
            .flatMap(part -> cutsOf(part).warnings())
            .toList();
    List<String> warnings = new ArrayList<>(all.subList(0, Math.min(all.size(), MOST_WARNINGS)));
    if (all.size() > MOST_WARNINGS) {
      warnings.add(
          all.size() - MOST_WARNINGS + " more warnings of what is too narrow for the kerf");
    }
    if (result.job().margin() < result.kerf() / 2 * (1 - 1e-9)) {
      warnings.add(
          "where a part stands at the bin's edge, its cut runs just outside the bin; a --margin of half the kerf keeps it inside");
    }
    return warnings;
  }
}
