package org.geonest.formats.drawing;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/** Tells a sheet or a drawing's frame, drawn round its parts, from a plate with holes. */
final class SheetBorder {
  private static final double BUSY_SHEET = 0.25;

  /** A hole with less of the largest one's area than this is for a bolt, beside a window. */
  private static final double SMALLEST_BESIDE_LARGEST = 0.05;

  private static final double WIDEST_FRAME_MARGIN = 0.15;
  private static final String LAYER_WORDS = "sheet|border|frame|stock|bin|boundary|paper|page";

  /** ISO A4 to A0, ANSI A to E, and the usual sheets of wood and metal, in millimetres. */
  private static final double[][] USUAL_SIZES = {
    {297, 210},
    {420, 297},
    {594, 420},
    {841, 594},
    {1189, 841},
    {279.4, 215.9},
    {431.8, 279.4},
    {558.8, 431.8},
    {863.6, 558.8},
    {1117.6, 863.6},
    {2000, 1000},
    {2440, 1220},
    {2438.4, 1219.2},
    {2500, 1250},
    {2800, 2070},
    {3000, 1500}
  };

  private final Linework linework;
  private final Precision precision;
  private final Notes notes;

  SheetBorder(Linework linework, Precision precision, Notes notes) {
    this.linework = linework;
    this.precision = precision;
    this.notes = notes;
  }

  /** Returns the loop that lies round all the others. */
  private Optional<Loop> outermost() {
    return linework.loops.stream()
        .max(Comparator.comparingDouble(loop -> loop.area))
        .filter(
            largest ->
                linework.loops.size() > 1
                    && linework.loops.stream()
                        .allMatch(loop -> isAround(largest.bounds(), loop.bounds())));
  }

  private boolean isAround(Envelope outer, Envelope inner) {
    Envelope generous = outer.copy();
    generous.expandBy(precision.gap());
    return generous.covers(inner);
  }

  /**
   * Removes the outermost loop, and with a drawing's frame its title block. Returns whether there
   * was one.
   */
  boolean drop(List<Stroke> marks) {
    Optional<Loop> border = outermost();
    if (border.isEmpty()) {
      return false;
    }
    Loop edge = border.get();
    remove(edge);
    boolean isPaper = hasUsualSize(edge);
    for (Optional<Loop> frame = frameWithin(edge);
        frame.isPresent() && (isPaper || hasTitleLines(frame.get()) || hasIslands());
        frame = frameWithin(edge)) {
      edge = frame.get();
      notes.frame(edge);
      remove(edge);
      isPaper = false;
    }
    if (edge != border.get() || isPaper) {
      dropTitleBlock(edge, edge != border.get(), marks);
    }
    return true;
  }

  private void remove(Loop border) {
    linework.loops.removeIf(loop -> loop == border || border.isDoubledBy(loop, precision));
    notes.leaveOut(border.strokes, "border");
  }

  /** Returns the outermost loop if it is a rectangle just inside this one. */
  private Optional<Loop> frameWithin(Loop edge) {
    Envelope tight = edge.bounds().copy();
    tight.expandBy(-WIDEST_FRAME_MARGIN * tight.minExtent());
    return outermost()
        .filter(
            loop ->
                edge.isUprightRectangle()
                    && loop.isUprightRectangle()
                    && loop.bounds().covers(tight));
  }

  private boolean hasTitleLines(Loop frame) {
    return linework.chains.stream()
        .anyMatch(
            chain -> !chain.isStraight() && frame.passesNear(chain.lines(), precision.reach()));
  }

  /** Returns whether the holes of the outermost loop would have loops in them. */
  private boolean hasIslands() {
    return !new LoopTree(linework.copy(), false, precision, notes.unheard()).islands().isEmpty();
  }

  /** On a bare sheet, parts may touch the edge too; only a cell with text in it is none. */
  private void dropTitleBlock(Loop frame, boolean isInnerFrame, List<Stroke> marks) {
    List<Loop> cells =
        linework.loops.stream()
            .filter(
                loop ->
                    loop.isUprightRectangle() && frame.passesNear(loop.region, precision.reach()))
            .filter(
                cell ->
                    isInnerFrame
                        || marks.stream()
                                .filter(
                                    mark ->
                                        mark.rule() == Rule.TEXT
                                            && cell.covers(mark.trace().start()))
                                .count()
                            > 1)
            .toList();
    cells.forEach(notes::titleBlock);
    List<Loop> inCells =
        linework.loops.stream()
            .filter(loop -> cells.stream().anyMatch(cell -> isAround(cell.bounds(), loop.bounds())))
            .toList();
    linework.loops.removeAll(inCells);
    inCells.forEach(loop -> notes.leaveOut(loop.strokes, "title block"));
    List<OpenChain> lines =
        linework.chains.stream()
            .filter(chain -> frame.passesNear(chain.lines(), precision.reach()))
            .toList();
    linework.chains.removeAll(lines);
    notes.leaveOut(OpenChain.strokesOf(lines), "title block");
  }

  /**
   * Notes an outermost rectangle whose contents look like parts, and returns whether it is a doubt.
   */
  boolean review(LoopTree tree) {
    Loop outermost =
        outermost().filter(loop -> loop.isUprightRectangle() && tree.isOutline(loop)).orElse(null);
    if (outermost == null) {
      return false;
    }
    DrawnPart plate = tree.ownerOf(outermost);
    Collection<Loop> holesWithLoops =
        tree.islands().values().stream().filter(plate.holes::contains).toList();
    long shapedHoles = plate.holes.stream().filter(hole -> !hole.isRound()).count();
    boolean busy =
        2 * shapedHoles > plate.holes.size()
            && plate.holes.size() > 1
            && plate.holes.stream().mapToDouble(hole -> hole.area).sum()
                > BUSY_SHEET * outermost.area;
    boolean suspect = busy || !holesWithLoops.isEmpty();
    double largest = plate.holes.stream().mapToDouble(hole -> hole.area).max().orElse(0);
    long likeParts =
        plate.holes.stream()
            .filter(hole -> !hole.isRound() && hole.area >= SMALLEST_BESIDE_LARGEST * largest)
            .count();
    boolean manyIslands = holesWithLoops.size() > 1 || (!holesWithLoops.isEmpty() && likeParts > 1);
    boolean likely = isOnASheetLayer(plate) || manyIslands || (suspect && hasUsualSize(outermost));
    if (likely || suspect) {
      notes.border(outermost, likely);
    }
    return likely;
  }

  private static boolean isOnASheetLayer(DrawnPart plate) {
    String layer = plate.outline.firstEntity().layer();
    return Rule.hasWord(layer, LAYER_WORDS)
        && !plate.outline.firstStroke().rule().isCertain()
        && plate.holes.stream().noneMatch(hole -> hole.firstEntity().layer().equals(layer))
        && plate.holes.stream()
            .anyMatch(
                hole ->
                    !hole.isRound()
                        && !Rule.hasWord(
                            hole.firstEntity().layer(), "holes?|inner|interior|inside"));
  }

  private boolean hasUsualSize(Loop loop) {
    double longer = loop.bounds().maxExtent() / precision.millimetre();
    double shorter = loop.bounds().minExtent() / precision.millimetre();
    return Stream.of(USUAL_SIZES)
        .anyMatch(size -> Math.abs(size[0] - longer) < 1 && Math.abs(size[1] - shorter) < 1);
  }
}
