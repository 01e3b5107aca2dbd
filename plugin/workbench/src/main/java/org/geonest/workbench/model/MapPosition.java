package org.geonest.workbench.model;

import java.awt.geom.AffineTransform;
import org.locationtech.jts.geom.Envelope;

/** Takes a layer's coordinates to the map's: first scaled, then moved. */
public record MapPosition(double scale, double dx, double dy) {
  static final MapPosition UNMOVED = new MapPosition(1, 0, 0);

  public Envelope ontoMap(Envelope own) {
    return own.isNull()
        ? new Envelope()
        : new Envelope(
            own.getMinX() * scale + dx,
            own.getMaxX() * scale + dx,
            own.getMinY() * scale + dy,
            own.getMaxY() * scale + dy);
  }

  public Envelope offMap(Envelope onMap) {
    return new MapPosition(1 / scale, -dx / scale, -dy / scale).ontoMap(onMap);
  }

  public AffineTransform transform() {
    return new AffineTransform(scale, 0, 0, scale, dx, dy);
  }
}
