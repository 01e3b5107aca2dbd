package org.geonest.formats.drawing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geonest.formats.figure.Line;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Nests loops by depth: a loop in a part is a hole, and a loop in a hole is a part again. */
final class LoopTree {
  /** A loop with this much of its area in another lies in it, though it touches the edge. */
  private static final double NEARLY_ALL = 0.99;

  private final Precision precision;
  private final Notes notes;
  private final STRtree index = new STRtree();

  /** The part of which each settled loop is the outline or a hole. */
  private final Map<Loop, DrawnPart> owners = new HashMap<>();

  private final List<DrawnPart> parts = new ArrayList<>();

  LoopTree(List<Loop> loops, Precision precision, Notes notes) {
    this.precision = precision;
    this.notes = notes;
    loops.forEach(loop -> index.insert(loop.bounds(), loop));
    loops.stream().sorted(Comparator.comparingDouble(loop -> -loop.area)).forEach(this::settle);
    Map<Loop, Integer> drawn = new HashMap<>();
    loops.forEach(loop -> drawn.put(loop, drawn.size()));
    parts.sort(Comparator.comparing(part -> drawn.get(part.outline)));
  }

  List<DrawnPart> parts() {
    return parts;
  }

  private void settle(Loop loop) {
    Coordinate inside = loop.region.getInteriorPoint().getCoordinate();
    for (Loop around : settledNear(inside, 0)) {
      if (around.covers(inside) && settleIn(around, loop)) {
        return;
      }
    }
    startPart(loop);
  }

  private boolean settleIn(Loop around, Loop loop) {
    if (around.isDoubledBy(loop, precision)) {
      return true;
    }
    DrawnPart owner = requireNonNull(owners.get(around));
    boolean clear =
        !around.passesNear(loop.region, precision.same())
            && around.covers(loop.region.getCoordinate());
    if (!clear && sharedArea(around, loop) < NEARLY_ALL * loop.area) {
      if (around == owner.outline) {
        notes.crossing(loop);
      }
      return false;
    }
    if (around != owner.outline) {
      startPart(loop);
    } else if (clear) {
      owner.holes.add(loop);
      owners.put(loop, owner);
    } else {
      // As a hole it would notch or split the part, and such loops are bend zones as a rule.
      notes.touching(loop);
      loop.strokes.forEach(stroke -> owner.marks.add(stroke.entity()));
    }
    return true;
  }

  /**
   * On a grid, since overlay in floating point can turn inside out along edges that all but meet.
   */
  private static double sharedArea(Loop around, Loop loop) {
    var grid = new PrecisionModel(1e6 / loop.bounds().maxExtent());
    return OverlayNG.overlay(around.region, loop.region, OverlayNG.INTERSECTION, grid).getArea();
  }

  private void startPart(Loop outline) {
    DrawnPart part = new DrawnPart(outline);
    parts.add(part);
    owners.put(outline, part);
  }

  /** Returns the settled loops whose bounds come near a point, from the smallest up. */
  private List<Loop> settledNear(Coordinate point, double distance) {
    Envelope near = new Envelope(point);
    near.expandBy(distance);
    List<Loop> loops = new ArrayList<>();
    index.query(near, loop -> loops.add((Loop) loop));
    loops.removeIf(loop -> !owners.containsKey(loop));
    loops.sort(Comparator.comparingDouble(loop -> loop.area));
    return loops;
  }

  /**
   * Gives a stroke to the part that it lies on, or drops it as a double. False if it is on none.
   */
  boolean addMark(Stroke stroke) {
    double reach = Math.max(precision.gap(), 2 * precision.flatness());
    List<Coordinate> samples = stroke.samples();
    List<Coordinate> points = new ArrayList<>(List.of(stroke.trace().points()));
    points.addAll(samples);
    List<Loop> near = settledNear(samples.get(1), reach);
    boolean isCurve = stroke.trace().length() > reach;
    if (isCurve
        && near.stream()
            .anyMatch(
                loop ->
                    points.stream()
                        .allMatch(point -> loop.passesNear(point, precision.flatness())))) {
      return true;
    }
    for (Loop loop : near) {
      DrawnPart owner = requireNonNull(owners.get(loop));
      if (loop == owner.outline
          && points.stream()
              .allMatch(point -> loop.covers(point) || loop.passesNear(point, reach))) {
        owner.marks.add(stroke.entity());
        return true;
      }
      if (loop == owner.outline
          && stroke.entity().figure() instanceof Line
          && samples.stream().filter(loop::covers).count() > 1) {
        addTrimmed(stroke, owner);
        return true;
      }
    }
    return false;
  }

  /** Beyond the outline, a bend line would be drawn on the part's neighbours. */
  private void addTrimmed(Stroke line, DrawnPart owner) {
    Geometry region = owner.outline.region;
    Geometry within =
        OverlayNGRobust.overlay(
            region.getFactory().createLineString(line.trace().points()),
            region,
            OverlayNG.INTERSECTION);
    for (int i = 0; i < within.getNumGeometries(); i++) {
      if (within.getGeometryN(i) instanceof LineString piece && !piece.isEmpty()) {
        owner.marks.add(
            line.entity()
                .with(new Line(piece.getCoordinateN(0), piece.getEndPoint().getCoordinate())));
      }
    }
    notes.trimmed(line);
  }
}
