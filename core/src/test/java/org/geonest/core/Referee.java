package org.geonest.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geonest.core.model.Bin;
import org.geonest.core.model.FilledBin;
import org.geonest.core.model.Job;
import org.geonest.core.model.Nest;
import org.geonest.core.model.NestOptions;
import org.geonest.core.model.Part;
import org.geonest.core.model.Placement;
import org.geonest.core.model.Rotations;
import org.geonest.core.model.Unplaced;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;

/** Judges a layout by distances and areas of the true outlines, unlike the engine's own check. */
final class Referee {
  private Referee() {}

  static Nest nest(Job.Builder job) {
    return nest(job.build(), NestOptions.defaults());
  }

  /** Nests a job, and fails unless the layout keeps every rule. */
  static Nest nest(Job job, NestOptions options) {
    return judged(job, new Nester(options).nest(job));
  }

  static Nest judged(Job job, Nest nest) {
    nest.bins().forEach(bin -> assertSound(job, bin));
    for (Bin bin : job.bins()) {
      assertThat(nest.bins())
          .filteredOn(filled -> filled.bin() == bin)
          .hasSizeLessThanOrEqualTo(bin.stock().orElse(Integer.MAX_VALUE));
    }
    if (!job.fillsBins()) {
      job.parts().forEach(part -> assertEachCopyOnce(part, nest));
    }
    return nest;
  }

  private static void assertEachCopyOnce(Part part, Nest nest) {
    int unplaced =
        nest.unplaced().stream()
            .filter(entry -> entry.part() == part)
            .mapToInt(Unplaced::count)
            .sum();
    Stream<Placement> copies =
        nest.bins().stream()
            .flatMap(bin -> bin.placements().stream())
            .filter(placement -> placement.part() == part);
    assertThat(copies.map(Placement::copy))
        .containsExactlyElementsOf(
            IntStream.rangeClosed(1, part.quantity() - unplaced).boxed().toList());
  }

  private static void assertSound(Job job, FilledBin bin) {
    double side = bin.bin().bounds().maxExtent();
    double slack = 5e-7 * side;
    // On a grid, since overlay in floating point can turn inside out along edges that all but meet.
    PrecisionModel grid = new PrecisionModel(1e8 / side);
    Geometry region = bin.bin().region();
    STRtree index = new STRtree();
    List<Geometry> shapes = bin.placements().stream().map(Placement::shape).toList();
    IntStream.range(0, shapes.size())
        .forEach(i -> index.insert(shapes.get(i).getEnvelopeInternal(), i));
    assertThat(bin.placements()).isNotEmpty().allMatch(Referee::isAllowed);
    Envelope bounds = bin.bin().bounds();
    bounds.expandBy(slack);
    assertThat(shapes).allMatch(shape -> bounds.covers(shape.getEnvelopeInternal()));
    for (int i = 0; i < shapes.size(); i++) {
      Geometry shape = shapes.get(i);
      assertThat(OverlayNG.overlay(shape, region, OverlayNG.DIFFERENCE, grid).getArea())
          .isLessThan(slack * shape.getLength());
      assertThat(shape.distance(region.getBoundary())).isGreaterThan(job.margin() - slack);
      Envelope reach = shape.getEnvelopeInternal();
      reach.expandBy(job.spacing());
      for (Object near : index.query(reach)) {
        if ((Integer) near < i) {
          Geometry other = shapes.get((Integer) near);
          assertThat(OverlayNG.overlay(shape, other, OverlayNG.INTERSECTION, grid).getArea())
              .isLessThan(1e-6 * bin.bin().area());
          assertThat(shape.distance(other)).isGreaterThan(job.spacing() - slack);
        }
      }
    }
  }

  private static boolean isAllowed(Placement placed) {
    Rotations rotations = placed.part().rotations();
    return (rotations.isAny() || rotations.degrees().contains(placed.rotation()))
        && (placed.part().mayMirror() || !placed.mirrored());
  }
}
