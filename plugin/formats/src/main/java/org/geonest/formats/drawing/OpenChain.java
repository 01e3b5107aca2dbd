package org.geonest.formats.drawing;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** Connected strokes that enclose nothing, and their loose ends. */
record OpenChain(List<Stroke> strokes, List<Coordinate> tips) {
  /** A chain whose ends are closer than this share of its length was meant to close. */
  private static final double NEARLY_CLOSED = 0.1;

  boolean isNearlyClosed() {
    return tips.size() == 2
        && tips.get(0).distance(tips.get(1))
            < NEARLY_CLOSED * strokes.stream().mapToDouble(stroke -> stroke.trace().length()).sum();
  }
}
