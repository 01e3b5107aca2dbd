package org.geonest.core.piece;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.geonest.core.model.Bin;
import org.geonest.core.model.FilledBin;
import org.geonest.core.model.Job;
import org.geonest.core.model.Placement;
import org.geonest.core.model.Unplaced;

/** Turns placed pieces into placed copies of the job's parts, each of which it gives out once. */
public final class Handout {
  private final Job job;
  private final List<Piece> pieces;
  private final List<DistinctShape> shapes;

  Handout(Job job, List<Piece> pieces, List<DistinctShape> shapes) {
    this.job = job;
    this.pieces = pieces;
    this.shapes = shapes;
  }

  /** Takes pieces that lie in a bin's own coordinates. */
  public FilledBin restore(Bin bin, List<PlacedPiece> layout) {
    List<Placement> placements = new ArrayList<>();
    int groups = 0;
    for (PlacedPiece placed : layout) {
      List<Member> members = inCuttingOrder(placed.piece().members());
      int group = members.stream().filter(member -> !member.guest()).count() > 1 ? ++groups : 0;
      for (Member member : members) {
        Member position = member.moved(placed.turn(), placed.x(), placed.y());
        placements.add(
            shapes
                .get(member.shape())
                .place(position, member.guest() ? 0 : group, job.fillsBins()));
      }
    }
    return new FilledBin(bin, placements);
  }

  /** A part must be cut before the hole that it lies in comes loose. */
  private static List<Member> inCuttingOrder(List<Member> members) {
    Deque<Member> ordered = new ArrayDeque<>();
    members.forEach(
        member -> {
          if (member.guest()) {
            ordered.addFirst(member);
          } else {
            ordered.addLast(member);
          }
        });
    return List.copyOf(ordered);
  }

  /** Returns the copies that {@link #restore} has not handed out, each with its piece's reason. */
  public List<Unplaced> unplaced(Function<Piece, String> reason) {
    List<Unplaced> unplaced = new ArrayList<>();
    for (int i = 0; i < shapes.size(); i++) {
      DistinctShape shape = shapes.get(i);
      if (job.fillsBins() ? shape.isUntouched() : !shape.isUsedUp()) {
        unplaced.addAll(shape.unplaced(reason.apply(pieces.get(i))));
      }
    }
    unplaced.sort(Comparator.comparingInt(entry -> entry.part().id()));
    return unplaced;
  }
}
