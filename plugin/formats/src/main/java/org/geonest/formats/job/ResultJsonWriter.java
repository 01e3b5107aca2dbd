package org.geonest.formats.job;

import static org.geonest.formats.json.JsonOutput.object;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.geonest.core.model.Bin;
import org.geonest.core.model.FilledBin;
import org.geonest.core.model.Job;
import org.geonest.core.model.Nest;
import org.geonest.core.model.Part;
import org.geonest.core.model.Placement;
import org.geonest.core.model.Unplaced;
import org.geonest.formats.io.Numbers;
import org.geonest.formats.json.JsonOutput;
import org.geonest.layers.NestedLayers;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Writes the job as it was nested, with its {@code solution} and {@code stats}. */
public final class ResultJsonWriter {
  private ResultJsonWriter() {}

  public static void write(NestedLayers result, Path file) throws IOException {
    Job job = result.job();
    Nest nest = result.nest();
    Part first = job.parts().get(0);
    String name = result.parts().originOf(first).source().features().getSchema().getTypeName();
    int copies = nest.placedCount() + nest.unplacedCount();
    JsonOutput.write(
        object(
            "name", name,
            "unit", result.parts().unit().orElse(null),
            "items", job.parts().stream().map(ResultJsonWriter::item).toList(),
            "bins", job.bins().stream().map(bin -> bin(bin, copies)).toList(),
            "solution", solution(nest),
            "stats", object("seconds", nest.seconds(), "F", nest.f(), "K", nest.k())),
        file);
  }

  private static Object item(Part part) {
    return object(
        "id", part.id(),
        "name", part.name(),
        "demand", part.quantity(),
        "allowed_orientations", part.rotations().degrees(),
        "shape", shape(part.shape()));
  }

  /** The format has no word for endless stock, and a bin for each copy is always enough. */
  private static Object bin(Bin bin, int copies) {
    Envelope bounds = bin.bounds();
    Object rectangle =
        object(
            "x_min",
            bounds.getMinX(),
            "y_min",
            bounds.getMinY(),
            "width",
            bin.width(),
            "height",
            bin.height());
    return object(
        "id", bin.id(),
        "stock", bin.stock().orElse(copies),
        "cost", whole(bin.cost()),
        "shape", object("type", "rectangle", "data", rectangle));
  }

  private static Object shape(Geometry shape) {
    if (shape instanceof Polygon polygon) {
      return polygon.getNumInteriorRing() == 0
          ? object("type", "simple_polygon", "data", polygon.getExteriorRing())
          : object("type", "polygon", "data", rings(polygon));
    }
    List<Object> polygons =
        IntStream.range(0, shape.getNumGeometries())
            .mapToObj(i -> rings((Polygon) shape.getGeometryN(i)))
            .toList();
    return object("type", "multi_polygon", "data", polygons);
  }

  private static Object rings(Polygon polygon) {
    List<LinearRing> holes =
        IntStream.range(0, polygon.getNumInteriorRing())
            .mapToObj(polygon::getInteriorRingN)
            .toList();
    return object("outer", polygon.getExteriorRing(), "inner", holes);
  }

  private static Object solution(Nest nest) {
    return object(
        "cost", whole(nest.bins().stream().mapToDouble(bin -> bin.bin().cost()).sum()),
        "density", nest.utilisation(),
        "run_time_sec", Math.round(nest.seconds()),
        "layouts", nest.bins().stream().map(ResultJsonWriter::layout).toList(),
        "unplaced", nest.unplaced().stream().map(ResultJsonWriter::unplaced).toList());
  }

  private static Object layout(FilledBin bin) {
    return object(
        "container_id", bin.bin().id(),
        "density", bin.utilisation(),
        "placed_items", bin.placements().stream().map(ResultJsonWriter::placedItem).toList());
  }

  private static Object placedItem(Placement placement) {
    Object move =
        object(
            "rotation", placement.rotation(), "translation", List.of(placement.x(), placement.y()));
    return object("item_id", placement.part().id(), "transformation", move);
  }

  private static Object unplaced(Unplaced entry) {
    return object("item_id", entry.part().id(), "count", entry.count(), "reason", entry.reason());
  }

  /** Costs are integers in jagua-rs, so a whole one is written with no decimal point. */
  private static Number whole(double value) {
    return new BigDecimal(Numbers.exact(value));
  }
}
