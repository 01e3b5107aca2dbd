package org.geonest.formats.dxf;

import java.util.List;
import org.geonest.formats.figure.Figure;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;

/** What a block or the model space holds, before blocks are expanded. */
sealed interface Item {

  Look look();

  /** An entity's layer, colour and line type, which may be "by layer" or "by block". */
  record Look(String layer, int colour, int rgb, String lineType) {
    static final int BY_BLOCK = 0;
  }

  /** A curve or a text. */
  record Drawn(Look look, Figure figure) implements Item {}

  /** An entity of a kind that is never part of a part. */
  record Other(Look look, String type) implements Item {}

  /**
   * A grid of copies of a block.
   *
   * @param scale applied about the block's base point, before the grid's offset
   * @param placing applied after the grid's offset
   */
  record Insert(
      Look look,
      String block,
      AffineTransformation scale,
      AffineTransformation placing,
      int columns,
      int rows,
      Coordinate spacing,
      String place)
      implements Item {}

  /** A named group of items. */
  record Block(String name, Coordinate base, List<Item> items) {}
}
