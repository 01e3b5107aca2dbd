package org.geonest.workbench.model;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.geonest.core.model.Placement;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** What the user does to a layout by hand, and the way back. */
public final class Adjustments {
  private static final int MOST_UNDONE = 200;

  private final Workspace workspace;
  private final Deque<Change> done = new ArrayDeque<>();
  private final Deque<Change> undone = new ArrayDeque<>();

  private record Change(Result before, Result after) {}

  Adjustments(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Takes up the placed part at a point of the map, if there is one. */
  public Optional<Move> grab(Coordinate onMap) {
    for (Result result : workspace.results()) {
      for (BinLayer bin : result.bins()) {
        BitSet rows =
            bin.holds(onMap)
                ? bin.sketch().rowsIn(bin.position.offMap(new Envelope(onMap)))
                : new BitSet();
        if (!rows.isEmpty()) {
          return Optional.of(new Move(result, bin, rows.length() - 1, onMap));
        }
      }
    }
    return Optional.empty();
  }

  /** Takes the selected part up by its middle, if it is the only one in the active bin. */
  public Optional<Move> grabSelected() {
    return workspace
        .active()
        .filter(layer -> layer instanceof BinLayer && layer.selection.cardinality() == 1)
        .map(BinLayer.class::cast)
        .flatMap(
            bin ->
                workspace
                    .resultOf(bin)
                    .map(
                        result ->
                            new Move(
                                result,
                                bin,
                                bin.selection.nextSetBit(0),
                                bin.boundsOf(bin.selection).centre())));
  }

  /** Puts a part down if the layout then passes the final check, and else returns why not. */
  public Optional<String> putDown(Move move) {
    Optional<String> fault = move.fault();
    if (fault.isPresent() || !workspace.has(move.result)) {
      return fault;
    }
    Placement placement = move.placement();
    try {
      Result after = move.result.moved(move.from, move.old, move.over(), placement);
      change(move.result, after);
      workspace.selectNone();
      for (BinLayer bin : after.bins()) {
        int row = bin.filled().placements().indexOf(placement);
        if (row >= 0) {
          bin.selection.set(row);
          workspace.activate(bin);
        }
      }
      return Optional.empty();
    } catch (IllegalArgumentException refused) {
      return Optional.of(String.valueOf(refused.getMessage()));
    }
  }

  public boolean canPin() {
    return workspace.results().stream().anyMatch(result -> !selectedIn(result).isEmpty());
  }

  /** Pins the selected parts, or unpins them if all are pinned. */
  public void togglePins() {
    for (Result result : workspace.results()) {
      List<Placement> selected = selectedIn(result);
      if (!selected.isEmpty()) {
        Set<Placement> pins = new HashSet<>(result.pins());
        if (!pins.addAll(selected)) {
          selected.forEach(pins::remove);
        }
        change(result, result.withPins(pins));
      }
    }
  }

  private static List<Placement> selectedIn(Result result) {
    return result.bins().stream()
        .flatMap(bin -> bin.selection.stream().mapToObj(bin.filled().placements()::get))
        .toList();
  }

  void change(Result before, Result after) {
    done.push(new Change(before, after));
    if (done.size() > MOST_UNDONE) {
      done.removeLast();
    }
    undone.clear();
    workspace.replace(before, after);
  }

  public boolean canUndo() {
    return !done.isEmpty() && workspace.has(done.element().after);
  }

  public boolean canRedo() {
    return !undone.isEmpty() && workspace.has(undone.element().before);
  }

  public void undo() {
    undone.push(done.pop());
    workspace.replace(undone.element().after, undone.element().before);
  }

  public void redo() {
    done.push(undone.pop());
    workspace.replace(done.element().before, done.element().after);
  }

  /** Forgets the changes that led to or from a result which is gone. */
  @SuppressWarnings("ReferenceEquality") // Changes are chained by identity.
  void forget(Result gone) {
    Result later = gone;
    for (Iterator<Change> changes = done.iterator(); changes.hasNext(); ) {
      Change change = changes.next();
      if (change.after == later) {
        later = change.before;
        changes.remove();
      }
    }
    undone.clear();
  }
}
