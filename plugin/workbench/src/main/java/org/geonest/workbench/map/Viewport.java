package org.geonest.workbench.map;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * The part of the map that is on the screen.
 *
 * @param scale pixels for each unit of the map
 */
public record Viewport(double centreX, double centreY, double scale, int width, int height) {
  private static final int BORDER = 32;

  /** Beyond this, a pixel nears the precision of the coordinates. */
  private static final double MOST_PIXELS_FROM_ORIGIN = 1e13;

  public Viewport fittedTo(Envelope area) {
    double fit =
        Math.min(
            Math.max(1, width - 2 * BORDER) / area.getWidth(),
            Math.max(1, height - 2 * BORDER) / area.getHeight());
    return area.isNull()
        ? this
        : new Viewport(
            area.centre().x, area.centre().y, Double.isFinite(fit) ? fit : scale, width, height);
  }

  Viewport resized(int newWidth, int newHeight) {
    return new Viewport(centreX, centreY, scale, newWidth, newHeight);
  }

  Viewport movedBy(double pixelsRight, double pixelsDown) {
    return new Viewport(
        centreX - pixelsRight / scale, centreY + pixelsDown / scale, scale, width, height);
  }

  /** Keeps the map's point under this pixel where it is. */
  Viewport zoomedAt(double x, double y, double factor) {
    Coordinate fixed = ontoMap(x, y);
    double zoomed = scale * factor;
    if (zoomed * Math.max(1, Math.hypot(fixed.x, fixed.y)) > MOST_PIXELS_FROM_ORIGIN
        || zoomed < 1 / MOST_PIXELS_FROM_ORIGIN) {
      return this;
    }
    return new Viewport(
        fixed.x + (centreX - fixed.x) / factor,
        fixed.y + (centreY - fixed.y) / factor,
        zoomed,
        width,
        height);
  }

  Coordinate ontoMap(double x, double y) {
    return new Coordinate(
        centreX + (x - width / 2.0) / scale, centreY - (y - height / 2.0) / scale);
  }

  Envelope area() {
    return new Envelope(ontoMap(0, 0), ontoMap(width, height));
  }

  AffineTransform ontoScreen() {
    return new AffineTransform(
        scale, 0, 0, -scale, width / 2.0 - centreX * scale, height / 2.0 + centreY * scale);
  }

  /** Returns where the pixels of a picture of another viewport belong in this one. */
  AffineTransform from(Viewport other) {
    Coordinate corner = other.ontoMap(0, 0);
    Point2D at = ontoScreen().transform(new Point2D.Double(corner.x, corner.y), null);
    double ratio = scale / other.scale;
    return new AffineTransform(ratio, 0, 0, ratio, at.getX(), at.getY());
  }
}
