package org.geonest.core.piece;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.geonest.core.geometry.Tolerance;
import org.geonest.core.model.Bin;
import org.geonest.core.model.FilledBin;
import org.geonest.core.model.Job;
import org.geonest.core.model.Part;
import org.geonest.core.model.Placement;
import org.geonest.core.model.Unplaced;
import org.locationtech.jts.geom.Envelope;

/** A job as plain pieces, and the way back from placed pieces to the job's parts. */
public final class PreparedJob {
  private static final String TOO_LARGE = "it does not fit the bin in any allowed rotation";
  private static final String OUT_OF_STOCK = "the stock of bins ran out";

  /** How many shapes of the same area a new one is compared with. */
  private static final int MOST_COMPARISONS = 64;

  private final Bin bin;
  private final Sheet sheet;
  private final List<DistinctShape> shapes = new ArrayList<>();
  private final List<Piece> pieces = new ArrayList<>();
  private final List<Unplaced> tooLarge = new ArrayList<>();

  public PreparedJob(Job job) {
    bin = job.bins().get(0);
    sheet = new Sheet(bin.width(), bin.height(), toleranceOf(job, bin));
    for (DistinctShape shape : distinctShapes(job.parts(), sheet.tolerance())) {
      Piece piece = shape.toPiece(shapes.size());
      if (sheet.holds(piece.outline(), piece.turns())) {
        shapes.add(shape);
        pieces.add(piece);
      } else {
        tooLarge.addAll(shape.unplaced(TOO_LARGE));
      }
    }
  }

  private static Tolerance toleranceOf(Job job, Bin bin) {
    double partSide = 0;
    for (Part part : job.parts()) {
      partSide = Math.max(partSide, part.shape().getEnvelopeInternal().maxExtent());
    }
    return Tolerance.of(Math.max(bin.width(), bin.height()), partSide);
  }

  /** Returns the shapes from the largest to the smallest. Equal shapes are neighbours in it. */
  private static List<DistinctShape> distinctShapes(List<Part> parts, Tolerance tolerance) {
    List<DistinctShape> all = new ArrayList<>();
    for (Part part : parts) {
      if (part.quantity() > 0) {
        all.add(new DistinctShape(part, tolerance));
      }
    }
    all.sort(Comparator.comparingDouble(DistinctShape::area).reversed());
    List<DistinctShape> distinct = new ArrayList<>();
    for (DistinctShape shape : all) {
      if (!joinTwin(shape, distinct, tolerance)) {
        distinct.add(shape);
      }
    }
    return distinct;
  }

  private static boolean joinTwin(
      DistinctShape shape, List<DistinctShape> distinct, Tolerance tolerance) {
    double largestTwin = shape.area() + tolerance.touch() * shape.perimeterBound();
    int last = Math.max(0, distinct.size() - MOST_COMPARISONS);
    for (int i = distinct.size() - 1; i >= last && distinct.get(i).area() <= largestTwin; i--) {
      if (distinct.get(i).absorb(shape, tolerance)) {
        return true;
      }
    }
    return false;
  }

  public Sheet sheet() {
    return sheet;
  }

  /** Returns how many bins may be opened. */
  public int stock() {
    return bin.stock().orElse(Integer.MAX_VALUE);
  }

  /** Returns the pieces, each of which fits an empty bin. */
  public List<Piece> pieces() {
    return pieces;
  }

  /** Hands out copies of the job's parts to the pieces of one bin. */
  public FilledBin restore(List<PlacedPiece> layout) {
    Envelope bounds = bin.bounds();
    List<Placement> placements = new ArrayList<>();
    int groups = 0;
    for (PlacedPiece placed : layout) {
      List<Member> members = placed.piece().members();
      int group = members.size() > 1 ? ++groups : 0;
      for (Member member : members) {
        Member position =
            member.moved(
                placed.turn(), placed.x() + bounds.getMinX(), placed.y() + bounds.getMinY());
        placements.add(shapes.get(member.shape()).place(position, group));
      }
    }
    return new FilledBin(bin, placements);
  }

  /** Returns the copies that {@link #restore} has not handed out, given the bins in use. */
  public List<Unplaced> unplaced(int binsUsed) {
    List<Unplaced> unplaced = new ArrayList<>(tooLarge);
    if (binsUsed == stock()) {
      shapes.forEach(shape -> unplaced.addAll(shape.unplaced(OUT_OF_STOCK)));
    }
    unplaced.sort(Comparator.comparingInt(entry -> entry.part().id()));
    return unplaced;
  }
}
