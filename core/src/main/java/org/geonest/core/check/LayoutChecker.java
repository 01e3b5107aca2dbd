package org.geonest.core.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geonest.core.geometry.Tolerance;
import org.geonest.core.model.FilledBin;
import org.geonest.core.model.Job;
import org.geonest.core.model.Part;
import org.geonest.core.model.Placement;
import org.geonest.core.model.Unplaced;
import org.geonest.core.work.Workers;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;

/**
 * Proves that no parts overlap, that each is inside its bin, and that no copy is lost or doubled.
 */
public final class LayoutChecker {
  private final Job job;
  private final Tolerance tolerance;

  /** Each part shrunk by the slack, with the corner of its bounding box at the origin. */
  private final Map<Part, Geometry> cores = new HashMap<>();

  private LayoutChecker(Job job, Tolerance tolerance) {
    this.job = job;
    this.tolerance = tolerance;
  }

  /** Throws {@link IllegalStateException} at the first fault, which is a fault of the engine. */
  public static void check(
      Job job,
      List<FilledBin> bins,
      List<Unplaced> unplaced,
      Tolerance tolerance,
      Workers workers) {
    LayoutChecker checker = new LayoutChecker(job, tolerance);
    checker.checkCounts(bins, unplaced);
    checker.shrinkParts(bins, workers);
    workers.map(bins.size(), i -> checker.checkBin(bins.get(i), i + 1));
  }

  private void checkCounts(List<FilledBin> bins, List<Unplaced> unplaced) {
    Map<Part, Integer> counts = new HashMap<>();
    for (FilledBin bin : bins) {
      bin.placements().forEach(placement -> counts.merge(placement.part(), 1, Integer::sum));
    }
    unplaced.forEach(entry -> counts.merge(entry.part(), entry.count(), Integer::sum));
    for (Part part : job.parts()) {
      int count = counts.getOrDefault(part, 0);
      if (count != part.quantity()) {
        throw fault(part + " is accounted for " + count + " times, not " + part.quantity());
      }
    }
  }

  private double slackOf(Part part) {
    Envelope reach = job.bins().get(0).bounds();
    reach.expandToInclude(part.shape().getEnvelopeInternal());
    reach.expandToInclude(0, 0);
    return tolerance.slack(reach.maxExtent());
  }

  private void shrinkParts(List<FilledBin> bins, Workers workers) {
    List<Part> parts =
        bins.stream()
            .flatMap(bin -> bin.placements().stream())
            .map(Placement::part)
            .distinct()
            .toList();
    List<Geometry> shrunk = workers.map(parts.size(), i -> coreOf(parts.get(i)));
    for (int i = 0; i < parts.size(); i++) {
      cores.put(parts.get(i), shrunk.get(i));
    }
  }

  private Geometry coreOf(Part part) {
    Envelope bounds = part.shape().getEnvelopeInternal();
    // The engine puts nothing into holes, so filling them only makes the check stricter and faster.
    Geometry solid =
        part.shape() instanceof Polygon polygon
            ? polygon.getFactory().createPolygon(polygon.getExteriorRing())
            : part.shape();
    Geometry shape =
        AffineTransformation.translationInstance(-bounds.getMinX(), -bounds.getMinY())
            .transform(solid);
    double slack = slackOf(part);
    BufferParameters bevelled = new BufferParameters();
    bevelled.setJoinStyle(BufferParameters.JOIN_BEVEL);
    Geometry core = BufferOp.bufferOp(shape, -slack, bevelled);
    // A buffer that lost more than its rim would let an overlap through.
    if (shape.getArea() - core.getArea() > 4 * slack * shape.getLength()) {
      throw fault(part + " could not be checked");
    }
    return core;
  }

  private FilledBin checkBin(FilledBin bin, int number) {
    List<Placement> placements = bin.placements();
    List<Geometry> placed = new ArrayList<>();
    STRtree index = new STRtree();
    for (Placement placement : placements) {
      Envelope sheet = bin.bin().bounds();
      sheet.expandBy(slackOf(placement.part()));
      if (!placement.part().rotations().contains(placement.rotation())) {
        throw fault(placement.part() + " may not be turned by " + placement.rotation());
      }
      if (!sheet.covers(placement.shape().getEnvelopeInternal())) {
        throw fault(placement.part() + " sticks out of bin " + number);
      }
      Geometry core = placedCore(placement);
      index.insert(core.getEnvelopeInternal(), placed.size());
      placed.add(core);
    }
    for (int i = 0; i < placed.size(); i++) {
      PreparedGeometry core = PreparedGeometryFactory.prepare(placed.get(i));
      for (Object near : index.query(placed.get(i).getEnvelopeInternal())) {
        int j = (Integer) near;
        if (j > i && core.intersects(placed.get(j))) {
          throw fault(
              placements.get(i).part()
                  + " overlaps "
                  + placements.get(j).part()
                  + " in bin "
                  + number);
        }
      }
    }
    return bin;
  }

  private Geometry placedCore(Placement placement) {
    Envelope bounds = placement.part().shape().getEnvelopeInternal();
    return AffineTransformation.translationInstance(bounds.getMinX(), bounds.getMinY())
        .compose(placement.transformation())
        .transform(requireNonNull(cores.get(placement.part())));
  }

  private static IllegalStateException fault(String what) {
    return new IllegalStateException("the layout failed its final check: " + what);
  }
}
