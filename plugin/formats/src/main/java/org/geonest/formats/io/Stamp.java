package org.geonest.formats.io;

import java.util.zip.CRC32;

/** The words in a comment of a bin's file that show that it is as GeoNest wrote it. */
public final class Stamp {
  private Stamp() {}

  public static String of(int bin, byte[] content) {
    CRC32 sum = new CRC32();
    sum.update(content);
    return "GeoNest bin " + bin + ", checksum " + Long.toHexString(sum.getValue());
  }
}
