package org.geonest.formats.shapefile;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.geonest.formats.io.FileNames;
import org.geonest.formats.io.FormatException;
import org.geonest.formats.io.Numbers;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.MultiPolygon;

/** Reads the polygons of a {@code .shp} file. Z and M values are passed over. */
final class ShpReader {
  static final int FILE_CODE = 9994;
  static final int HEADER_BYTES = 100;
  static final int POLYGON = 5;
  private static final Set<Integer> POLYGON_TYPES = Set.of(POLYGON, 15, 25);
  private static final int BOX_BYTES = 32;

  private final Path file;
  private final ByteBuffer bytes;
  private String place = "header";

  private ShpReader(Path file) throws IOException {
    this.file = file;
    bytes = ByteBuffer.wrap(Files.readAllBytes(file));
  }

  /** Returns a shape for each record, which is empty for a null shape. */
  static List<MultiPolygon> read(Path file) throws IOException {
    return new ShpReader(file).shapes();
  }

  private List<MultiPolygon> shapes() throws IOException {
    if (bytes.limit() < HEADER_BYTES || bytes.getInt(0) != FILE_CODE) {
      throw error("this is not a shapefile, or it is cut off");
    }
    List<MultiPolygon> shapes = new ArrayList<>();
    for (long offset : recordOffsets()) {
      place = "record " + (shapes.size() + 1) + " at byte " + offset;
      shapes.add(shape(content(offset)));
    }
    return shapes;
  }

  /** The index is the authority, since an edited file can hold records that are no longer used. */
  private List<Long> recordOffsets() throws IOException {
    List<Long> offsets = new ArrayList<>();
    Optional<Path> index = FileNames.sidecar(file, "shx");
    ByteBuffer shx =
        ByteBuffer.wrap(index.isPresent() ? Files.readAllBytes(index.get()) : new byte[0]);
    if (shx.limit() > HEADER_BYTES && 2L * shx.getInt(24) == shx.limit()) {
      for (int at = HEADER_BYTES; at + 8 <= shx.limit(); at += 8) {
        offsets.add(2L * shx.getInt(at));
      }
      return offsets;
    }
    for (long at = HEADER_BYTES; at < 2L * bytes.getInt(24); at += 8 + content(at).limit()) {
      place = "record " + (offsets.size() + 1) + " at byte " + at;
      offsets.add(at);
    }
    return offsets;
  }

  private ByteBuffer content(long offset) throws FormatException {
    long length =
        offset < HEADER_BYTES || offset + 8 > bytes.limit()
            ? -1
            : 2L * bytes.getInt((int) offset + 4);
    if (length < 4 || offset + 8 + length > bytes.limit()) {
      throw error("the file is cut off or damaged");
    }
    return bytes.slice((int) offset + 8, (int) length).order(ByteOrder.LITTLE_ENDIAN);
  }

  private MultiPolygon shape(ByteBuffer record) throws FormatException {
    int type = record.getInt();
    if (type == 0) {
      return ShapeRings.assemble(List.of());
    }
    if (!POLYGON_TYPES.contains(type)) {
      throw error("the shapes are " + kindOf(type) + ", and only polygons can be nested");
    }
    int ringCount = record.limit() < 44 ? -1 : record.getInt(4 + BOX_BYTES);
    int pointCount = record.limit() < 44 ? -1 : record.getInt(8 + BOX_BYTES);
    if (ringCount < 0
        || pointCount < 0
        || 44 + 4L * ringCount + 16L * pointCount > record.limit()) {
      throw error("the record is too short for its rings and points");
    }
    List<Coordinate[]> rings = new ArrayList<>();
    for (int i = 0; i < ringCount; i++) {
      int from = record.getInt(44 + 4 * i);
      int to = i + 1 < ringCount ? record.getInt(48 + 4 * i) : pointCount;
      if (from < 0 || to < from || to > pointCount) {
        throw error("ring " + (i + 1) + " lies outside the record's points");
      }
      rings.add(ring(record.position(44 + 4 * ringCount + 16 * from), to - from));
    }
    return ShapeRings.assemble(rings);
  }

  private static String kindOf(int type) {
    return switch (type) {
      case 1, 8, 11, 18, 21, 28 -> "points";
      case 3, 13, 23 -> "lines";
      default -> "of type " + type;
    };
  }

  private Coordinate[] ring(ByteBuffer record, int count) throws FormatException {
    CoordinateList points = new CoordinateList();
    for (int i = 0; i < count; i++) {
      Coordinate point = new Coordinate(record.getDouble(), record.getDouble());
      if (!Numbers.isInRange(point.x) || !Numbers.isInRange(point.y)) {
        throw error("the point (" + point.x + ", " + point.y + ") is out of range");
      }
      points.add(point, true);
    }
    points.closeRing();
    return points.toCoordinateArray();
  }

  private FormatException error(String cause) {
    return new FormatException(file, place, cause);
  }
}
