package org.geonest.formats.shapefile;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.geonest.formats.io.FileNames;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Writes polygons as a {@code .shp} file and its {@code .shx} index. */
final class ShpWriter {
  private static final int VERSION = 1000;

  private ShpWriter() {}

  /** Writes an empty shape as a null shape. */
  static void write(List<Geometry> shapes, Path file) throws IOException {
    ByteArrayOutputStream records = new ByteArrayOutputStream();
    ByteBuffer index = ByteBuffer.allocate(8 * shapes.size());
    Envelope bounds = new Envelope();
    for (int i = 0; i < shapes.size(); i++) {
      byte[] content = content(shapes.get(i));
      index.putInt((ShpReader.HEADER_BYTES + records.size()) / 2).putInt(content.length / 2);
      records.writeBytes(ByteBuffer.allocate(8).putInt(i + 1).putInt(content.length / 2).array());
      records.writeBytes(content);
      bounds.expandToInclude(shapes.get(i).getEnvelopeInternal());
    }
    writeWithHeader(file, bounds, records.toByteArray());
    writeWithHeader(FileNames.withExtension(file, "shx"), bounds, index.array());
  }

  private static void writeWithHeader(Path file, Envelope bounds, byte[] body) throws IOException {
    ByteBuffer header = ByteBuffer.allocate(ShpReader.HEADER_BYTES);
    header
        .putInt(ShpReader.FILE_CODE)
        .position(24)
        .putInt((ShpReader.HEADER_BYTES + body.length) / 2);
    header.order(ByteOrder.LITTLE_ENDIAN).putInt(VERSION).putInt(ShpReader.POLYGON);
    putBox(header, bounds.isNull() ? new Envelope(0, 0, 0, 0) : bounds);
    try (OutputStream out = Files.newOutputStream(file)) {
      out.write(header.array());
      out.write(body);
    }
  }

  private static byte[] content(Geometry shape) {
    if (shape.isEmpty()) {
      return new byte[4];
    }
    // JTS's normal form is the format's: shells clockwise, each followed by its holes.
    Geometry rings = shape.norm().getBoundary();
    int ringCount = rings.getNumGeometries();
    ByteBuffer content = ByteBuffer.allocate(44 + 4 * ringCount + 16 * rings.getNumPoints());
    putBox(
        content.order(ByteOrder.LITTLE_ENDIAN).putInt(ShpReader.POLYGON),
        shape.getEnvelopeInternal());
    content.putInt(ringCount).putInt(rings.getNumPoints());
    for (int i = 0, start = 0; i < ringCount; start += rings.getGeometryN(i++).getNumPoints()) {
      content.putInt(start);
    }
    for (Coordinate point : rings.getCoordinates()) {
      content.putDouble(point.x).putDouble(point.y);
    }
    return content.array();
  }

  private static void putBox(ByteBuffer bytes, Envelope box) {
    bytes
        .putDouble(box.getMinX())
        .putDouble(box.getMinY())
        .putDouble(box.getMaxX())
        .putDouble(box.getMaxY());
  }
}
