package org.geonest.core.method.overlap;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Moves one piece to where it overlaps least: it samples places, and refines the best few. */
final class Mover {
  private static final int NEAR_SAMPLES = 15;
  private static final int FAR_SAMPLES = 35;
  private static final int REFINED = 2;
  private static final int PUSHES = 3;

  /** Steps of the descent, as shares of the piece's shorter side. */
  private static final double FIRST_STEP = 0.25;

  private static final double COARSE_STEP = 0.04;
  private static final double FINE_STEP = 0.003;

  private static final double[] HEADINGS = {1, 0, 0, 1, 0.7, 0.7, 0.7, -0.7};

  private final Board board;
  private final SplittableRandom random;
  private final List<Trial> best = new ArrayList<>();
  private int piece;

  /** A place on trial. */
  private final class Trial {
    final int sheet;
    final Stance stance;
    double x;
    double y;
    double loss;

    Trial(int sheet, Stance stance, double x, double y, double loss) {
      this.sheet = sheet;
      this.stance = stance;
      this.x = x;
      this.y = y;
      this.loss = loss;
    }

    double side() {
      return Math.min(stance.padded().width, stance.padded().height);
    }

    boolean improvesAt(double toX, double toY) {
      double insideX = clampX(sheet, stance, toX);
      double insideY = clampY(sheet, stance, toY);
      double there =
          insideX == x && insideY == y
              ? loss
              : board.loss(piece, sheet, stance, insideX, insideY, loss);
      return take(insideX, insideY, there);
    }

    boolean take(double toX, double toY, double there) {
      boolean better = there < loss;
      if (better) {
        x = toX;
        y = toY;
        loss = there;
      }
      return better;
    }
  }

  Mover(Board board, SplittableRandom random) {
    this.board = board;
    this.random = random;
  }

  /** Moves a piece if it overlaps or sticks out. Returns false if no open sheet can hold it. */
  boolean move(int moved, int[] openSheets) {
    piece = moved;
    Position now = board.positionOf(piece);
    board.lift(piece);
    best.clear();
    offer(now.sheet(), now.stance(), now.x(), now.y());
    for (int i = 0; i < NEAR_SAMPLES && !isClear(); i++) {
      sampleNear(now);
    }
    for (int i = 0;
        (i < FAR_SAMPLES || (best.isEmpty() && i < 50 * FAR_SAMPLES)) && !isClear();
        i++) {
      sampleOn(openSheets[random.nextInt(openSheets.length)]);
    }
    board.put(piece, best.isEmpty() ? now : refined());
    return !best.isEmpty();
  }

  private boolean isClear() {
    return !best.isEmpty() && best.get(0).loss == 0;
  }

  private void sampleNear(Position now) {
    Stance[] stances = board.problem.stances(piece, now.sheet());
    Stance stance = stances.length == 0 ? now.stance() : stances[random.nextInt(stances.length)];
    Body from = now.stance().padded();
    offer(
        now.sheet(),
        stance,
        now.x() + random.nextDouble() * from.width - stance.padded().width / 2,
        now.y() + random.nextDouble() * from.height - stance.padded().height / 2);
  }

  /** The range is a little too wide, so that some samples end up against the walls. */
  private void sampleOn(int sheet) {
    Stance[] stances = board.problem.stances(piece, sheet);
    if (stances.length > 0) {
      Stance stance = stances[random.nextInt(stances.length)];
      Body body = stance.padded();
      offer(
          sheet,
          stance,
          random.nextDouble() * (board.widths[sheet] - body.width / 2) - body.width / 4,
          random.nextDouble() * (board.heights[sheet] - body.height / 2) - body.height / 4);
    }
  }

  private double clampX(int sheet, Stance stance, double x) {
    double most = board.widths[sheet] - stance.padded().width;
    double below = x < most ? x : most;
    return below > 0 ? below : 0;
  }

  private double clampY(int sheet, Stance stance, double y) {
    double most = board.heights[sheet] - stance.padded().height;
    double below = y < most ? y : most;
    return below > 0 ? below : 0;
  }

  /** Keeps a sample if it is among the best, and not a worse twin of one of them. */
  private void offer(int sheet, Stance stance, double roughX, double roughY) {
    if (!board.holds(sheet, stance)) {
      return;
    }
    double x = clampX(sheet, stance, roughX);
    double y = clampY(sheet, stance, roughY);
    double bound = best.size() < REFINED ? Double.POSITIVE_INFINITY : best.get(REFINED - 1).loss;
    double loss = board.loss(piece, sheet, stance, x, y, bound);
    if (loss >= bound) {
      return;
    }
    for (Trial twin : best) {
      if (twin.sheet == sheet
          && twin.stance.equals(stance)
          && Math.abs(twin.x - x) + Math.abs(twin.y - y) < twin.side() / 8) {
        twin.take(x, y, loss);
        best.sort((a, b) -> Double.compare(a.loss, b.loss));
        return;
      }
    }
    int at = 0;
    while (at < best.size() && best.get(at).loss <= loss) {
      at++;
    }
    best.add(at, new Trial(sheet, stance, x, y, loss));
    if (best.size() > REFINED) {
      best.remove(REFINED);
    }
  }

  private Position refined() {
    Trial winner = best.get(0);
    for (int i = 0; i < best.size() && winner.loss > 0; i++) {
      Trial trial = best.get(i);
      descend(trial, FIRST_STEP, COARSE_STEP);
      push(trial);
      winner = trial.loss < winner.loss ? trial : winner;
    }
    descend(winner, COARSE_STEP / 2, FINE_STEP);
    push(winner);
    return new Position(winner.sheet, winner.stance, winner.x, winner.y);
  }

  /** Steps both ways along one heading after another, with a step that shrinks as they fail. */
  private void descend(Trial trial, double firstStep, double lastStep) {
    int heading = 2 * random.nextInt(HEADINGS.length / 2);
    double side = trial.side();
    for (double step = firstStep * side; step > lastStep * side && trial.loss > 0; ) {
      double dx = step * HEADINGS[heading];
      double dy = step * HEADINGS[heading + 1];
      if (trial.improvesAt(trial.x + dx, trial.y + dy)
          || trial.improvesAt(trial.x - dx, trial.y - dy)) {
        step *= 1.1;
      } else {
        step *= 0.7;
        heading = (heading + 2) % HEADINGS.length;
      }
    }
  }

  /** Pushes the piece out of its deepest overlap a few times, which finds exact contacts. */
  private void push(Trial trial) {
    double x = trial.x;
    double y = trial.y;
    for (int i = 0; i <= PUSHES && trial.loss > 0; i++) {
      board.gauge.trackPush(true);
      trial.take(
          x, y, board.loss(piece, trial.sheet, trial.stance, x, y, Double.POSITIVE_INFINITY));
      board.gauge.trackPush(false);
      x = clampX(trial.sheet, trial.stance, x + board.gauge.pushX);
      y = clampY(trial.sheet, trial.stance, y + board.gauge.pushY);
    }
  }
}
