package org.geonest.workbench.model;

import java.awt.geom.AffineTransform;
import org.locationtech.jts.geom.Envelope;

/**
 * Takes a layer's coordinates to the map's: first scaled, then moved.
 *
 * @param narrowing how long a unit of x is beside one of y, which for degrees is less than 1
 */
public record MapPosition(double scale, double narrowing, double dx, double dy) {
  static final MapPosition UNMOVED = new MapPosition(1, 1, 0, 0);

  public Envelope ontoMap(Envelope own) {
    double across = scale * narrowing;
    return own.isNull()
        ? new Envelope()
        : new Envelope(
            own.getMinX() * across + dx,
            own.getMaxX() * across + dx,
            own.getMinY() * scale + dy,
            own.getMaxY() * scale + dy);
  }

  public Envelope offMap(Envelope onMap) {
    return new MapPosition(1 / scale, 1 / narrowing, -dx / scale / narrowing, -dy / scale)
        .ontoMap(onMap);
  }

  public AffineTransform transform() {
    return new AffineTransform(scale * narrowing, 0, 0, scale, dx, dy);
  }
}
