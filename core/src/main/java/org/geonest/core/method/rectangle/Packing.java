package org.geonest.core.method.rectangle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.geonest.core.piece.Pose;
import org.geonest.core.piece.Sheet;
import org.geonest.core.piece.Spot;

/**
 * Boxes on one sheet, and the maximal free rectangles that they leave. Only a fresh copy is
 * changed.
 */
final class Packing {
  final double width;
  final double height;
  final List<Placed> placed;
  double area;

  /** Per rectangle: minX, minY, maxX, maxY. */
  double[] free;

  int freeEnd;

  /** The same for each placed box. */
  double[] taken;

  /** Of all free rectangles. */
  private double widest;

  private double highest;
  private double largest;

  private final double touch;

  /** A gap that is no wider than this takes no box. */
  private final double narrowest;

  /** A box at its spot. */
  record Placed(Box box, Spot spot) {}

  Packing(double width, double height, double touch, double narrowest) {
    this.narrowest = narrowest;
    this.width = width;
    this.height = height;
    this.touch = touch;
    placed = new ArrayList<>();
    taken = new double[64];
    free = Arrays.copyOf(new double[] {0, 0, width, height}, 64);
    freeEnd = 4;
    measure();
  }

  Packing(Packing other) {
    width = other.width;
    height = other.height;
    touch = other.touch;
    narrowest = other.narrowest;
    area = other.area;
    placed = new ArrayList<>(other.placed);
    free = other.free.clone();
    taken = other.taken.clone();
    freeEnd = other.freeEnd;
    widest = other.widest;
    highest = other.highest;
    largest = other.largest;
  }

  /**
   * Returns a packing of another size with those boxes that may stay, and adds the others to a
   * list.
   */
  Packing keeping(double newWidth, double newHeight, Predicate<Placed> stays, List<Box> evicted) {
    Packing kept = new Packing(newWidth, newHeight, touch, narrowest);
    for (Placed it : placed) {
      if (stays.test(it)) {
        kept.cover(it);
      } else {
        evicted.add(it.box);
      }
    }
    kept.measure();
    return kept;
  }

  Packing widenedTo(Sheet sheet) {
    return width == sheet.width() && height == sheet.height()
        ? this
        : keeping(sheet.width(), sheet.height(), it -> true, List.of());
  }

  /** Turns most poses away at a glance. */
  boolean mayTake(Pose pose) {
    return pose.width() * pose.height() <= largest
        && pose.width() <= widest
        && pose.height() <= highest;
  }

  private void measure() {
    widest = 0;
    highest = 0;
    largest = 0;
    for (int at = 0; at < freeEnd; at += 4) {
      double across = free[at + 2] - free[at] + touch;
      double up = free[at + 3] - free[at + 1] + touch;
      widest = across > widest ? across : widest;
      highest = up > highest ? up : highest;
      largest = across * up > largest ? across * up : largest;
    }
  }

  void add(Placed it) {
    cover(it);
    measure();
  }

  private void cover(Placed it) {

    area += it.box.area();
    double x0 = it.spot.x();
    double y0 = it.spot.y();
    double x1 = it.spot().end(true);
    double y1 = it.spot().end(false);
    taken = 4 * placed.size() == taken.length ? Arrays.copyOf(taken, 2 * taken.length) : taken;
    write(taken, 4 * placed.size(), x0, y0, x1, y1);
    placed.add(it);
    int oldEnd = freeEnd;
    int keptEnd = 0;
    for (int at = 0; at < oldEnd; at += 4) {
      double left = free[at];
      double bottom = free[at + 1];
      double right = free[at + 2];
      double top = free[at + 3];
      if (x0 >= right - touch || x1 <= left + touch || y0 >= top - touch || y1 <= bottom + touch) {
        keptEnd = write(free, keptEnd, left, bottom, right, top);
      } else {
        append(left, bottom, x0, top);
        append(x1, bottom, right, top);
        append(left, bottom, right, y0);
        append(left, y1, right, top);
      }
    }
    keepMaximal(keptEnd, oldEnd);
  }

  private void append(double left, double bottom, double right, double top) {
    if (right - left > narrowest && top - bottom > narrowest) {
      free = freeEnd == free.length ? Arrays.copyOf(free, 2 * freeEnd) : free;
      freeEnd = write(free, freeEnd, left, bottom, right, top);
    }
  }

  private static int write(
      double[] into, int at, double left, double bottom, double right, double top) {
    into[at] = left;
    into[at + 1] = bottom;
    into[at + 2] = right;
    into[at + 3] = top;
    return at + 4;
  }

  /** Moves each new rectangle down to those that were kept, unless another holds it. */
  private void keepMaximal(int keptEnd, int firstNew) {
    int end = keptEnd;
    for (int at = firstNew; at < freeEnd; at += 4) {
      if (!isHeld(at, 0, end) && !isHeld(at, at + 4, freeEnd)) {
        end = write(free, end, free[at], free[at + 1], free[at + 2], free[at + 3]);
      }
    }
    freeEnd = end;
  }

  @SuppressWarnings("ShortCircuitBoolean") // One branch in place of four unpredictable ones.
  private boolean isHeld(int inner, int from, int to) {
    double[] f = free;
    for (int at = from; at < to; at += 4) {
      if (f[at] <= f[inner]
          & f[at + 1] <= f[inner + 1]
          & f[at + 2] >= f[inner + 2]
          & f[at + 3] >= f[inner + 3]) {
        return true;
      }
    }
    return false;
  }
}
