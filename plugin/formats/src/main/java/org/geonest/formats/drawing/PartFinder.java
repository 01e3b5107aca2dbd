package org.geonest.formats.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geonest.formats.figure.Trace;

/** Finds the parts among the strokes of a drawing, or of one of its blocks. */
final class PartFinder {
  private final Precision precision;
  private final Notes notes;
  private final List<Loop> loops = new ArrayList<>();
  private final List<OpenChain> chains = new ArrayList<>();
  private final List<Stroke> marks = new ArrayList<>();

  PartFinder(Precision precision, Notes notes) {
    this.precision = precision;
    this.notes = notes;
  }

  /** Takes strokes that may be outlines or holes. */
  void addCuts(List<Stroke> strokes) {
    List<Stroke> open = new ArrayList<>();
    for (Stroke stroke : strokes) {
      Trace trace = stroke.trace();
      if (trace.isPoint()) {
        marks.add(stroke);
      } else if (stroke.entity().figure().isClosed()
          || trace.start().distance(trace.end()) <= precision.same()) {
        Trace.Builder closed = new Trace.Builder(precision.flatness());
        closed.follow(trace, true);
        addLoop(new Loop(closed.buildClosed(), List.of(stroke)));
      } else {
        open.add(stroke);
      }
    }
    LoopFinder finder =
        new LoopFinder(
            new Network(OverlappingLines.resolve(open, precision), precision),
            precision.flatness());
    finder.loops().forEach(this::addLoop);
    chains.addAll(finder.leftovers());
  }

  private void addLoop(Loop loop) {
    // A loop with no width is a line that was drawn there and back.
    if (loop.area <= precision.doubled() * loop.region.getLength() / 20) {
      marks.addAll(loop.strokes);
      return;
    }
    if (loop.crossesItself) {
      notes.twisted(loop);
    }
    loops.add(loop);
  }

  void addMarks(List<Stroke> strokes) {
    marks.addAll(strokes);
  }

  /** Returns the parts, and adds the marks that lie on none of them to the strays. */
  List<DrawnPart> parts(boolean dropBorder, List<Stroke> strays) {
    Optional<Loop> outermost = SheetBorder.outermost(loops, precision);
    if (dropBorder) {
      outermost.ifPresent(
          border -> loops.removeIf(loop -> loop == border || border.isDoubledBy(loop, precision)));
    }
    LoopTree tree = new LoopTree(loops, precision, notes);
    outermost
        .filter(loop -> !dropBorder && SheetBorder.isLikely(loop, tree.parts(), loops))
        .ifPresent(notes::border);
    addChains(tree);
    marks.stream().filter(mark -> !tree.addMark(mark)).forEach(strays::add);
    return tree.parts();
  }

  private void addChains(LoopTree tree) {
    List<OpenChain> offParts = new ArrayList<>();
    List<OpenChain> openHoles = new ArrayList<>();
    for (OpenChain chain : chains) {
      long lost = chain.strokes().stream().filter(stroke -> !tree.addMark(stroke)).toList().size();
      if (lost > 0) {
        offParts.add(chain);
      } else if (chain.isNearlyClosed()) {
        openHoles.add(chain);
      }
    }
    notes.unclosed(offParts, false);
    notes.unclosed(openHoles, true);
  }
}
