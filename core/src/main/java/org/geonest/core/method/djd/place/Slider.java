package org.geonest.core.method.djd.place;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.geonest.core.piece.Pose;
import org.geonest.core.piece.Sheet;
import org.geonest.core.piece.Spot;
import org.geonest.core.work.Workers;
import org.jspecify.annotations.Nullable;

/** Slides a piece from each of its starts until it rests, and keeps the snuggest place. */
final class Slider {
  /** A piece in a slanting channel would creep on in ever smaller steps. */
  private static final int MOST_ROUNDS = 8;

  /** Beyond this many starts for each pose, a sample of them is tried. */
  private static final int STARTS_PER_POSE = 16;

  /** A piece with fewer poses than this still gets their number of starts. */
  private static final int LEAST_POSES = 4;

  /** Starts are shared out among threads in batches of this size. */
  private static final int BATCH = 8;

  private static final double LEFTWARD_PULL = 1e-3;

  private final GrowingLayout layout;
  private final Sheet sheet;
  private final double touch;
  private final long[] visited = new long[64];
  private @Nullable Spot best;
  private double bestScore = Double.NEGATIVE_INFINITY;

  private Slider(GrowingLayout layout) {
    this.layout = layout;
    sheet = layout.sheet;
    touch = sheet.touch();
  }

  /**
   * Returns the best place that can be reached from these starts, of which there is at least one.
   */
  static Spot bestFrom(List<Spot> starts, int poses, GrowingLayout layout, Workers workers) {
    List<Spot> tried = sample(starts, STARTS_PER_POSE * Math.max(LEAST_POSES, poses));
    List<Slider> batches =
        workers.map(
            (tried.size() + BATCH - 1) / BATCH,
            i ->
                new Slider(layout)
                    .slideAll(tried.subList(i * BATCH, Math.min(tried.size(), (i + 1) * BATCH))));
    Slider first = batches.get(0);
    batches.forEach(batch -> first.offer(requireNonNull(batch.best), batch.bestScore));
    return requireNonNull(first.best);
  }

  /** Takes the lowest starts, which lie in the gaps, and an even spread of the others. */
  private static List<Spot> sample(List<Spot> starts, int most) {
    if (starts.size() <= most) {
      return starts;
    }
    double[] tops = new double[starts.size()];
    Arrays.setAll(tops, i -> starts.get(i).top());
    Arrays.sort(tops);
    int half = most / 2;
    int stride = starts.size() / half;
    List<Spot> sample = new ArrayList<>();
    for (int i = 0, low = 0; i < starts.size(); i++) {
      Spot start = starts.get(i);
      if (i % stride == 0 || (start.top() <= tops[half] && low++ < half)) {
        sample.add(start);
      }
    }
    return sample;
  }

  private Slider slideAll(List<Spot> starts) {
    for (Spot start : starts) {
      Pose pose = start.pose();
      double y = start.y() - drop(pose, start.x(), start.y());
      settle(pose, start.x(), y, -1);
      if (layout.strategy == Strategy.ICAD && !sheet.isWindow()) {
        settle(pose, start.x(), y, 1);
      }
    }
    return this;
  }

  private double drop(Pose pose, double x, double y) {
    return layout.travel(pose, x, y, 0, -1, y);
  }

  /** Slides a dropped piece sideways and down in turn. The side is -1 for left, 1 for right. */
  private void settle(Pose pose, double startX, double startY, int side) {
    double x = startX;
    double y = startY;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      if (!isFirstVisit(pose, x, y, side)) {
        return;
      }
      double toWall = side < 0 ? x : sheet.width() - pose.width() - x;
      double across = layout.travel(pose, x, y, side, 0, toWall);
      x += side * across;
      double down = across > 0 ? drop(pose, x, y) : 0;
      y -= down;
      if (down == 0) {
        break;
      }
    }
    consider(pose, x, y);
  }

  /** Many starts fall into the same track; a small cache of hashes cuts the repeats short. */
  private boolean isFirstVisit(Pose pose, double x, double y, int side) {
    long hash = (long) (x / touch + 0.5);
    hash = hash * 0x9E3779B97F4A7C15L + (long) (y / touch + 0.5);
    hash =
        hash * 0x9E3779B97F4A7C15L
            + (long) (pose.turn().degrees() * 1e6 + (pose.turn().mirrored() ? 1e9 : 0));
    hash = (hash * 0x9E3779B97F4A7C15L + side) * 0x9E3779B97F4A7C15L;
    int slot = (int) (hash >>> 58);
    boolean first = visited[slot] != hash;
    visited[slot] = hash;
    return first;
  }

  /**
   * Scores the length of boundary shared with the walls and the other pieces. Irregular pieces
   * often share none, so ICAD also counts the height reached against a place, and a little of its
   * reach to the right.
   */
  private void consider(Pose pose, double x, double y) {
    double score = wallContact(pose, x, y) + layout.sharedLength(pose, x, y);
    if (layout.strategy == Strategy.ICAD) {
      score -= y + pose.height() + LEFTWARD_PULL * (x + pose.width());
    }
    offer(new Spot(pose, x, y), score);
  }

  private void offer(Spot spot, double score) {
    if (score > bestScore + 8 * touch) {
      best = spot;
      bestScore = score;
    }
  }

  private double wallContact(Pose pose, double x, double y) {
    double near = 2 * touch;
    return pose.padded()
        .lengthAlong(
            x <= near,
            y <= near,
            !sheet.isWindow() && x + pose.width() >= sheet.width() - near,
            !sheet.isWindow() && y + pose.height() >= sheet.height() - near);
  }
}
