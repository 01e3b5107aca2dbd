package org.geonest.core.piece;

import java.util.List;
import org.geonest.core.geometry.Ring;
import org.geonest.core.geometry.Tolerance;
import org.geonest.core.geometry.Turn;

/** The bin as the search sees it, with its lower left corner at the origin. */
public record Sheet(double width, double height, Tolerance tolerance) {

  public double area() {
    return width * height;
  }

  public double touch() {
    return tolerance.touch();
  }

  /** Returns whether the outline fits as it lies. */
  public boolean holds(Ring outline) {
    return outline.width() <= width + touch() && outline.height() <= height + touch();
  }

  /** Returns whether the outline fits in one of these turns. */
  public boolean holds(Ring outline, List<Turn> turns) {
    for (Turn turn : turns) {
      if (holds(outline.turned(turn))) {
        return true;
      }
    }
    return false;
  }
}
