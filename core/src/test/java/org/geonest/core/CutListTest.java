package org.geonest.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.geonest.core.model.Algorithm;
import org.geonest.core.model.Bin;
import org.geonest.core.model.Job;
import org.geonest.core.model.NestOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Rectangles, and parts that are nearly so. */
class CutListTest {
  private static final NestOptions PAPER =
      NestOptions.builder().algorithm(Algorithm.MERGEDJD).build();

  /** Cuts sheets of 1000 x 600 into panels, and trims each a little so that no two match. */
  private static List<Polygon> panels(long seed, int sheets) {
    Random random = new Random(seed);
    List<Envelope> panels =
        new ArrayList<>(Collections.nCopies(sheets, new Envelope(0, 1000, 0, 600)));
    while (panels.size() < 8 * sheets) {
      panels.sort(Comparator.comparingDouble(Envelope::getArea));
      Envelope largest = panels.remove(panels.size() - 1);
      double cut = largest.maxExtent() * random.nextDouble(0.3, 0.7);
      panels.add(new Envelope(0, cut, 0, largest.minExtent()));
      panels.add(new Envelope(0, largest.maxExtent() - cut, 0, largest.minExtent()));
    }
    return panels.stream()
        .map(
            panel ->
                Shapes.box(
                    panel.getWidth() - random.nextDouble(4, 7),
                    panel.getHeight() - random.nextDouble(4, 7)))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void needsNoMoreSheetsThanThePanelsCameFrom(int seed) {
    Job job = Jobs.of(Bin.rectangle(1000, 600).build(), panels(seed, 5)).build();
    assertThat(Referee.nest(job, PAPER).bins()).hasSize(6);
    assertThat(Referee.nest(job, NestOptions.defaults()).bins()).hasSize(5);
  }

  @Test
  void panelsWithANotchGoAsBoxes() {
    List<Geometry> notched =
        panels(1, 5).stream().map(panel -> panel.difference(Shapes.box(25, 15))).toList();
    assertThat(Referee.nest(Jobs.of(Bin.rectangle(1000, 600).build(), notched)).bins()).hasSize(5);
  }

  @Test
  void getsMoreOntoShortStock() {
    Job job =
        Jobs.of(Bin.rectangle(1000, 600).stock(4).build(), panels(2, 5))
            .spacing(3)
            .margin(5)
            .build();
    assertThat(Referee.nest(job, NestOptions.defaults()).utilisation())
        .isGreaterThan(Referee.nest(job, PAPER).utilisation() + 0.01);
  }

  @Test
  void givesTheSameLayoutOnAnyNumberOfThreads() {
    Job job = Jobs.of(Bin.rectangle(1000, 600).build(), panels(4, 5)).spacing(4).build();
    assertThat(Referee.nest(job, NestOptions.builder().threads(1).build()).bins())
        .isEqualTo(Referee.nest(job, NestOptions.builder().threads(3).build()).bins());
  }
}
