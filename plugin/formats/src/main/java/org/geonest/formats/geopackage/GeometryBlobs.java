package org.geonest.formats.geopackage;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;

/** A GeoPackage geometry: "GP", a version, flags, the SRS, an envelope, and well-known binary. */
final class GeometryBlobs {
  private static final int HEADER_BYTES = 8;
  private static final int EMPTY = 0x10;
  private static final int XY_ENVELOPE = 1 << 1;
  private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};
  private static final int FIRST_CURVE_TYPE = 8;

  private GeometryBlobs() {}

  static byte[] encode(Geometry shape, int srsId) {
    byte[] wkb = new WKBWriter().write(shape);
    Envelope box = shape.getEnvelopeInternal();
    return ByteBuffer.allocate(HEADER_BYTES + ENVELOPE_BYTES[1] + wkb.length)
        .put(new byte[] {'G', 'P', 0, XY_ENVELOPE})
        .putInt(srsId)
        .putDouble(box.getMinX())
        .putDouble(box.getMaxX())
        .putDouble(box.getMinY())
        .putDouble(box.getMaxY())
        .put(wkb)
        .array();
  }

  static Geometry decode(byte @Nullable [] blob) throws ParseException {
    if (blob == null || (blob.length >= HEADER_BYTES && (blob[3] & EMPTY) != 0)) {
      return new GeometryFactory().createPolygon();
    }
    int envelope =
        blob.length < HEADER_BYTES || blob[0] != 'G' || blob[1] != 'P'
            ? ENVELOPE_BYTES.length
            : blob[3] >> 1 & 7;
    if (envelope >= ENVELOPE_BYTES.length
        || blob.length < HEADER_BYTES + ENVELOPE_BYTES[envelope] + 5) {
      throw new ParseException("the geometry's header is damaged");
    }
    byte[] wkb = Arrays.copyOfRange(blob, HEADER_BYTES + ENVELOPE_BYTES[envelope], blob.length);
    int type =
        ByteBuffer.wrap(wkb)
            .order(wkb[0] == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
            .getInt(1);
    if ((type & 0xFFFF) % 1000 >= FIRST_CURVE_TYPE) {
      throw new ParseException(
          "the geometry has true curves; save the layer as polygons, as with ogr2ogr -nlt CONVERT_TO_LINEAR");
    }
    try {
      return new WKBReader().read(wkb);
    } catch (IllegalArgumentException | ArrayStoreException | StackOverflowError e) {
      throw new ParseException("the geometry is damaged");
    }
  }
}
