package org.geonest.core.geometry;

/** A counter-clockwise rotation about the origin, with the same bits on every machine. */
public record Turn(double degrees, double cos, double sin) {
  /** No rotation. */
  public static final Turn NONE = new Turn(0, 1, 0);

  private static final double SAME_ANGLE = 1e-10;

  /** Returns the turn by this angle, brought into [0, 360). Quarter turns are exact. */
  public static Turn of(double degrees) {
    double quarters = Math.rint(degrees / 90);
    if (Math.abs(degrees - 90 * quarters) < SAME_ANGLE) {
      return switch (Math.floorMod((long) quarters, 4)) {
        case 0 -> NONE;
        case 1 -> new Turn(90, 0, 1);
        case 2 -> new Turn(180, -1, 0);
        default -> new Turn(270, 0, -1);
      };
    }
    double angle = degrees - 360 * Math.floor(degrees / 360);
    double radians = Math.toRadians(angle);
    return new Turn(angle, StrictMath.cos(radians), StrictMath.sin(radians));
  }

  public Turn plus(Turn other) {
    return of(degrees + other.degrees);
  }

  public Turn minus(Turn other) {
    return of(degrees - other.degrees);
  }

  public boolean isNone() {
    return degrees == 0;
  }

  /** Returns whether the two differ by no more than rounding. */
  public boolean matches(Turn other) {
    return Math.abs(degrees - other.degrees) < SAME_ANGLE;
  }

  /** Returns the x of the turned point. */
  public double x(double x, double y) {
    return cos * x - sin * y;
  }

  /** Returns the y of the turned point. */
  public double y(double x, double y) {
    return sin * x + cos * y;
  }
}
