package org.geonest.core.place;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.geonest.core.geometry.Ring;
import org.geonest.core.piece.PlacedPiece;
import org.geonest.core.piece.Sheet;
import org.jspecify.annotations.Nullable;

/** The pieces in one bin, as the newest piece and the layout before it. */
public final class Layout {
  final Sheet sheet;
  final Strategy strategy;
  final Obstacles obstacles;
  final SolidMap solid;
  private final @Nullable Layout before;
  private final @Nullable Spot newest;

  /** The start points that the newest piece brings, as x, y, x, y. */
  final double[] startPoints;

  private final double area;

  /** Makes an empty bin. */
  public Layout(Sheet sheet, Strategy strategy) {
    this.sheet = sheet;
    this.strategy = strategy;
    obstacles = new Obstacles(sheet);
    solid = new SolidMap(sheet);
    before = null;
    newest = null;
    startPoints = new double[0];
    area = 0;
  }

  /** Makes the layout with one more piece. */
  Layout(Layout before, Spot spot) {
    sheet = before.sheet;
    strategy = before.strategy;
    obstacles = new Obstacles(before.obstacles, spot.pose(), spot.x(), spot.y());
    solid = new SolidMap(before.solid, spot);
    this.before = before;
    newest = spot;
    startPoints = startPointsAround(spot, strategy);
    area = before.area + spot.pose().piece.outline().area();
  }

  private static double[] startPointsAround(Spot spot, Strategy strategy) {
    Ring outline = spot.pose().outline;
    double minX = spot.x();
    double minY = spot.y();
    double maxX = minX + spot.pose().width;
    double maxY = minY + spot.pose().height;
    double[] boxPoints = {maxX, minY, minX, maxY, maxX, maxY, maxX, 0, 0, maxY};
    int vertices = strategy == Strategy.ICAD ? outline.size() : 0;
    double[] points = new double[boxPoints.length + 2 * vertices];
    int length = 0;
    for (int i = 0; i < boxPoints.length; i += 2) {
      length = addIfNew(points, length, boxPoints[i], boxPoints[i + 1]);
    }
    for (int i = 0; i < vertices; i++) {
      length = addIfNew(points, length, minX + outline.x(i), minY + outline.y(i));
    }
    return Arrays.copyOf(points, length);
  }

  private static int addIfNew(double[] points, int length, double x, double y) {
    for (int i = 0; i < length; i += 2) {
      if (points[i] == x && points[i + 1] == y) {
        return length;
      }
    }
    points[length] = x;
    points[length + 1] = y;
    return length + 2;
  }

  public Sheet sheet() {
    return sheet;
  }

  /** Returns whether the pose at (x, y) overlaps nothing, given that the oldest cells are clear. */
  boolean isFree(Pose pose, double x, double y, int clearCells) {
    return !solid.blocks(pose, x, y) && !obstacles.block(pose, x, y, clearCells);
  }

  /** Returns the area within the pieces' outlines. */
  public double area() {
    return area;
  }

  /** Returns whether this much of the bin is empty, give or take rounding. */
  public boolean hasRoom(double more) {
    return area + more
        <= (sheet.width() + 2 * sheet.touch()) * (sheet.height() + 2 * sheet.touch());
  }

  /** Returns the layouts that led from an earlier one to this, one for each piece. */
  List<Layout> stepsAfter(Layout earlier) {
    List<Layout> steps = new ArrayList<>();
    for (Layout step = this; step != earlier; step = requireNonNull(step.before)) {
      steps.add(step);
    }
    Collections.reverse(steps);
    return steps;
  }

  /** Returns the pieces' spots in the order of placing. */
  List<Spot> spots() {
    List<Spot> spots = new ArrayList<>();
    for (Layout layout = this; layout != null && layout.newest != null; layout = layout.before) {
      spots.add(layout.newest);
    }
    Collections.reverse(spots);
    return spots;
  }

  /** Returns the pieces in the order of placing. */
  public List<PlacedPiece> pieces() {
    return spots().stream().map(spot -> spot.pose().at(spot.x(), spot.y())).toList();
  }
}
