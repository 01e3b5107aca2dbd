package org.geonest.core.geometry;

import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * A counter-clockwise rotation about the origin, with the same bits on every machine.
 *
 * @param mirrored whether x becomes -x before the rotation
 */
public record Turn(double degrees, double cos, double sin, boolean mirrored) {
  /** No rotation. */
  public static final Turn NONE = new Turn(0, 1, 0, false);

  public static final Turn QUARTER = new Turn(90, 0, 1, false);

  private static final double SAME_ANGLE = 1e-10;

  public static Turn of(double degrees) {
    return of(degrees, false);
  }

  /** Returns the turn by this angle, brought into [0, 360). Quarter turns are exact. */
  public static Turn of(double degrees, boolean mirrored) {
    double quarters = Math.rint(degrees / 90);
    if (Math.abs(degrees - 90 * quarters) < SAME_ANGLE) {
      return switch (Math.floorMod((long) quarters, 4)) {
        case 0 -> new Turn(0, 1, 0, mirrored);
        case 1 -> new Turn(90, 0, 1, mirrored);
        case 2 -> new Turn(180, -1, 0, mirrored);
        default -> new Turn(270, 0, -1, mirrored);
      };
    }
    double angle = degrees - 360 * Math.floor(degrees / 360);
    double radians = Math.toRadians(angle);
    return new Turn(angle, StrictMath.cos(radians), StrictMath.sin(radians), mirrored);
  }

  /** Returns the turn that lays a direction along the x axis. */
  public static Turn levelling(double dx, double dy) {
    return of(-Math.toDegrees(StrictMath.atan2(dy, dx)));
  }

  /** Returns this turn followed by the other. */
  public Turn plus(Turn other) {
    return of((other.mirrored ? -degrees : degrees) + other.degrees, mirrored != other.mirrored);
  }

  /** Returns the turn that leads from the other to this one. */
  public Turn minus(Turn other) {
    boolean flips = mirrored != other.mirrored;
    return of(flips ? degrees + other.degrees : degrees - other.degrees, flips);
  }

  public boolean isNone() {
    return degrees == 0 && !mirrored;
  }

  /** Returns whether the two differ by no more than rounding. */
  public boolean matches(Turn other) {
    return mirrored == other.mirrored && Math.abs(degrees - other.degrees) < SAME_ANGLE;
  }

  /** Returns the x of the turned point. */
  public double x(double x, double y) {
    return cos * (mirrored ? -x : x) - sin * y;
  }

  /** Returns the y of the turned point. */
  public double y(double x, double y) {
    return sin * (mirrored ? -x : x) + cos * y;
  }

  /** Returns this turn followed by a move. */
  public AffineTransformation then(double moveX, double moveY) {
    return new AffineTransformation(x(1, 0), x(0, 1), moveX, y(1, 0), y(0, 1), moveY);
  }
}
