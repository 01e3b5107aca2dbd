package org.geonest.formats.cut;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.geonest.core.model.Placement;
import org.geonest.formats.figure.Artwork;
import org.geonest.formats.figure.Fills;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;

/** Puts the cuts of one sheet in an order in which nothing comes loose before it is finished. */
final class Sequencer {
  final List<CutPlan.Step> steps = new ArrayList<>();
  double length;
  int pierces;

  private final Optional<CommonLines> commonLines;
  private final Corners corners;
  private Coordinate head = new Coordinate();

  /** A part on the sheet, with those that lie in its holes. */
  static final class Item {
    final List<Item> guests = new ArrayList<>(0);
    final Placement placement;
    final Geometry shape;
    final Artwork artwork;
    final List<PartCuts.Cut> cuts;

    Item(Placement placement, Geometry shape, Artwork artwork, List<PartCuts.Cut> cuts) {
      this.placement = placement;
      this.shape = shape;
      this.artwork = artwork;
      this.cuts = cuts;
    }
  }

  Sequencer(List<Item> items, Optional<CommonLines> commonLines) {
    this.commonLines = commonLines;
    corners = new Corners(items.stream().map(item -> item.shape).toList());
    cutAll(outermostOf(items));
  }

  /** Gives each of the others to the part in whose hole it lies. */
  private static List<Item> outermostOf(List<Item> items) {
    STRtree holes = new STRtree();
    for (Item item : items) {
      if (item.shape instanceof Polygon polygon) {
        for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
          Polygon hole = polygon.getFactory().createPolygon(polygon.getInteriorRingN(i));
          holes.insert(hole.getEnvelopeInternal(), new Hole(item, hole));
        }
      }
    }
    List<Item> outermost = new ArrayList<>();
    for (Item item : items) {
      List<?> near = holes.query(item.shape.getEnvelopeInternal());
      near.stream()
          .map(Hole.class::cast)
          .filter(hole -> hole.holds(item))
          .min(Comparator.comparingDouble(hole -> hole.area.getArea()))
          .map(hole -> hole.host.guests)
          .orElse(outermost)
          .add(item);
    }
    return outermost;
  }

  private record Hole(Item host, Polygon area) {
    boolean holds(Item item) {
      return !host.equals(item) && area.contains(item.shape.getInteriorPoint());
    }
  }

  /**
   * With common lines a part is freed by its neighbours' outlines, so all that lies within any
   * comes first.
   */
  private void cutAll(List<Item> items) {
    for (Item item : inRoute(items)) {
      cutAll(item.guests);
      List<Artwork.Cutout> cutouts = new ArrayList<>(cut(item, true));
      cutouts.addAll(commonLines.isPresent() ? List.of() : cut(item, false));
      steps.add(new CutPlan.Step(item.placement, item.artwork.with(cutouts)));
    }
    for (Item item : commonLines.isPresent() ? inRoute(items) : List.<Item>of()) {
      steps.add(
          new CutPlan.Step(item.placement, new Artwork(List.of(), Fills.NONE, cut(item, false))));
    }
  }

  private List<Item> inRoute(List<Item> items) {
    return Route.through(items, item -> item.shape.getEnvelopeInternal().centre(), head);
  }

  private List<Artwork.Cutout> cut(Item item, boolean holes) {
    List<Artwork.Cutout> cutouts = new ArrayList<>();
    for (PartCuts.Cut cut :
        Route.through(
            item.cuts.stream().filter(it -> it.hole() == holes).toList(),
            it -> it.contour().start(),
            head)) {
      Contour whole = corners.sharpened(cut.contour()).startingNear(head);
      Contour rest = commonLines.map(lines -> lines.cut(whole)).orElse(whole);
      List<Contour> runs = rest.runs();
      length += runs.stream().mapToDouble(Contour::length).sum();
      pierces += runs.size();
      cutouts.add(cut.along(rest).toCutout());
      head = rest.start();
    }
    return cutouts;
  }
}
