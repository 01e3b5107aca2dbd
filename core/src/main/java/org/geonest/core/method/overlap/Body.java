package org.geonest.core.method.overlap;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.geonest.core.geometry.Convex;

/** Some convex cells, laid out for {@link Gauge}. */
final class Body {
  final int id;
  final Convex[] cells;

  /** Per cell: minX, minY, maxX, maxY. */
  final double[] boxes;

  /** Per cell: the side of a square of its area. */
  final double[] sizes;

  final double width;
  final double height;
  final double size;

  Body(int id, Convex[] cells, double width, double height) {
    this.id = id;
    this.cells = cells;
    this.width = width;
    this.height = height;
    boxes =
        Stream.of(cells)
            .flatMapToDouble(cell -> DoubleStream.of(cell.minX, cell.minY, cell.maxX, cell.maxY))
            .toArray();
    sizes = Stream.of(cells).mapToDouble(cell -> Math.sqrt(cell.area)).toArray();
    size = Math.sqrt(Stream.of(cells).mapToDouble(cell -> cell.area).sum());
  }
}
