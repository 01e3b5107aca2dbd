package org.geonest.core.method.overlap;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Positions with no overlap, and the sheet that is being cut shorter.
 *
 * @param sheets those in use
 * @param reach how far pieces reach on the last sheet, along the axis that it is cut on
 */
record Solution(List<Position> positions, BitSet sheets, int last, boolean alongX, double reach) {
  /** Makes the emptiest sheet the last, unless the given one is still in use. */
  static Solution of(Problem problem, List<Position> positions, int last, boolean roll) {
    BitSet sheets = new BitSet();
    double[] fill = new double[problem.sheets.size()];
    for (int piece = 0; piece < positions.size(); piece++) {
      int sheet = positions.get(piece).sheet();
      sheets.set(sheet);
      fill[sheet] += problem.areaOf(piece) / problem.sheets.get(sheet).area();
    }
    int cut =
        last >= 0 && sheets.get(last)
            ? last
            : sheets.stream()
                .boxed()
                .min(Comparator.comparingDouble(sheet -> fill[sheet]))
                .orElseThrow();
    double x = reachOn(positions, cut, true);
    double y = reachOn(positions, cut, false);
    boolean alongX = !roll && x / problem.length(cut, true) < y / problem.length(cut, false);
    return new Solution(positions, sheets, cut, alongX, alongX ? x : y);
  }

  private static double reachOn(List<Position> positions, int sheet, boolean alongX) {
    return positions.stream()
        .filter(at -> at.sheet() == sheet)
        .mapToDouble(at -> at.reach(alongX))
        .max()
        .orElse(0);
  }

  double k(Problem problem) {
    return sheets.cardinality() - 1 + reach / problem.length(last, alongX);
  }
}
