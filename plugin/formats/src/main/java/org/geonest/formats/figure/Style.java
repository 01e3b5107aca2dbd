package org.geonest.formats.figure;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a figure looks, in the terms of DXF.
 *
 * @param pen what differs from the layer's own pen
 */
public record Style(Layer layer, Pen pen) {

  /** A named group of figures, and their usual look. */
  public record Layer(String name, Pen pen) {}

  /**
   * A colour and a kind of line.
   *
   * @param colour an AutoCAD colour index, or {@link #BY_LAYER}
   * @param rgb the true colour, which wins over the index, or {@link #NO_RGB}
   * @param lineType null to follow the layer
   */
  public record Pen(int colour, int rgb, @Nullable LineType lineType) {
    public static final int BY_LAYER = 256;
    public static final int NO_RGB = -1;

    /** Follows the layer in everything. */
    public static final Pen OF_LAYER = new Pen(BY_LAYER, NO_RGB, null);

    /** A solid line, black on paper and white on screen. */
    public static final Pen PLAIN = new Pen(7, NO_RGB, null);
  }

  /** A named pattern: the lengths of its dashes, and negated, of the gaps between them. */
  public record LineType(String name, List<Double> dashes) {}

  public boolean isDashed() {
    LineType type = pen.lineType() != null ? pen.lineType() : layer.pen().lineType();
    return type != null && type.dashes().stream().anyMatch(dash -> dash < 0);
  }
}
