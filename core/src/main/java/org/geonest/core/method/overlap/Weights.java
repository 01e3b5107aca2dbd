package org.geonest.core.method.overlap;

import java.util.stream.IntStream;

/**
 * How much each pair's overlap counts (guided local search). A pair that stays in overlap counts
 * more with each round, until one of the two gives way; then the weight fades.
 */
final class Weights {
  private static final double FADING = 0.98;
  private static final float HEAVIEST = 1e20f;
  private static final double[] FADED =
      IntStream.range(0, 1024).mapToDouble(rounds -> StrictMath.pow(FADING, rounds)).toArray();

  private final int stride;
  private final float[] weights;

  /** The round in which each weight was set. Fading is applied when it is read. */
  private final int[] setIn;

  private int round;

  Weights(int pieces) {
    stride = pieces + 1;
    weights = new float[stride * stride];
    setIn = new int[weights.length];
  }

  double of(int piece, int other) {
    int at = piece * stride + other;
    int age = round - setIn[at];
    return age >= 0 && age < FADED.length ? Math.max(1, weights[at] * FADED[age]) : 1;
  }

  /** Takes effect with the next round. */
  void raise(int piece, int other, double factor) {
    float raised = (float) Math.min(HEAVIEST, of(piece, other) * factor / FADING);
    for (int at : new int[] {piece * stride + other, other * stride + piece}) {
      weights[at] = raised;
      setIn[at] = round;
    }
  }

  void nextRound() {
    round++;
  }

  void forget() {
    round += FADED.length;
  }
}
