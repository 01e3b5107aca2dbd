package org.geonest.core.place;

import java.util.Comparator;
import java.util.List;

/** Pushes the pieces of a bin together, so that what is left of the sheet is one usable strip. */
public final class Compactor {
  private Compactor() {}

  /** Returns the layout pushed left or pushed down, if either frees more of the sheet. */
  public static Layout compact(Layout layout) {
    Layout best = layout;
    for (Layout pushed : List.of(push(layout, -1, 0), push(layout, 0, -1))) {
      if (reach(pushed) < reach(best)) {
        best = pushed;
      }
    }
    return best;
  }

  private static double reach(Layout layout) {
    double x = 0;
    double y = 0;
    for (Spot spot : layout.spots()) {
      x = Math.max(x, spot.x() + spot.pose().width);
      y = Math.max(y, spot.top());
    }
    return Math.min(x / layout.sheet.width(), y / layout.sheet.height());
  }

  /** Slides each piece, nearest the wall first, as far as all the others let it. */
  private static Layout push(Layout layout, double ux, double uy) {
    List<Spot> spots = layout.spots();
    spots.sort(Comparator.comparingDouble(spot -> -(ux * spot.x() + uy * spot.y())));
    Obstacles[] after = new Obstacles[spots.size() + 1];
    after[spots.size()] = new Obstacles(layout.sheet);
    for (int i = spots.size() - 1; i > 0; i--) {
      Spot spot = spots.get(i);
      after[i] = new Obstacles(after[i + 1], spot.pose(), spot.x(), spot.y());
    }
    Layout pushed = new Layout(layout.sheet, layout.strategy);
    for (int i = 0; i < spots.size(); i++) {
      Spot spot = spots.get(i);
      double way = -(ux * spot.x() + uy * spot.y());
      way = pushed.obstacles.travel(spot.pose(), spot.x(), spot.y(), ux, uy, way);
      way = after[i + 1].travel(spot.pose(), spot.x(), spot.y(), ux, uy, way);
      pushed = new Layout(pushed, new Spot(spot.pose(), spot.x() + ux * way, spot.y() + uy * way));
    }
    return pushed;
  }
}
