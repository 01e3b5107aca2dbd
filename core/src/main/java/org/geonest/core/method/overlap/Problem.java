package org.geonest.core.method.overlap;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.geonest.core.geometry.Convex;
import org.geonest.core.piece.Piece;
import org.geonest.core.piece.PlacedPiece;
import org.geonest.core.piece.Pose;
import org.geonest.core.piece.Poses;
import org.geonest.core.piece.Sheet;
import org.geonest.core.piece.Spot;

/** The sheets and pieces that are being improved. It never changes, so threads share it. */
final class Problem {
  final List<Sheet> sheets;
  final List<Optional<Body>> shores = new ArrayList<>();
  final List<Position> start = new ArrayList<>();
  final double touch;

  private final IdentityHashMap<Pose, Stance> stanceOf = new IdentityHashMap<>();

  /** By piece and sheet. Equal pieces share their row. */
  private final List<Stance[][]> stances = new ArrayList<>();

  private int bodies;

  Problem(List<Sheet> sheets, List<List<PlacedPiece>> layouts) {
    this.sheets = sheets;
    touch = sheets.get(0).touch();
    for (Sheet sheet : sheets) {
      Convex[] cells = sheet.shore().cells().stream().map(Convex::new).toArray(Convex[]::new);
      shores.add(
          cells.length == 0
              ? Optional.empty()
              : Optional.of(new Body(bodies++, cells, sheet.width(), sheet.height())));
    }
    IdentityHashMap<Piece, Poses> posesOf = new IdentityHashMap<>();
    IdentityHashMap<Piece, Stance[][]> rowOf = new IdentityHashMap<>();
    for (int sheet = 0; sheet < sheets.size(); sheet++) {
      for (PlacedPiece placed : layouts.get(sheet)) {
        Poses poses =
            posesOf.computeIfAbsent(
                placed.piece(), piece -> new Poses(piece, sheets.get(0).clearance()));
        stances.add(rowOf.computeIfAbsent(placed.piece(), piece -> onEachSheet(poses)));
        Spot spot = poses.spotOf(placed, sheets.get(sheet));
        start.add(new Position(sheet, stanceOf(spot.pose()), spot.x(), spot.y()));
      }
    }
  }

  private Stance[][] onEachSheet(Poses poses) {
    return sheets.stream()
        .map(sheet -> poses.on(sheet).stream().map(this::stanceOf).toArray(Stance[]::new))
        .toArray(Stance[][]::new);
  }

  private Stance stanceOf(Pose pose) {
    return stanceOf.computeIfAbsent(
        pose,
        key ->
            new Stance(
                pose,
                new Body(bodies++, pose.cells(), pose.width(), pose.height()),
                new Body(bodies++, pose.bareCells(), pose.width(), pose.height())));
  }

  int pieces() {
    return start.size();
  }

  Stance[] stances(int piece, int sheet) {
    return stances.get(piece)[sheet];
  }

  double areaOf(int piece) {
    return start.get(piece).stance().pose().piece().area();
  }

  /** Returns the spots on each sheet. */
  List<List<Spot>> spotsAt(List<Position> positions) {
    List<List<Spot>> spots =
        Stream.<List<Spot>>generate(ArrayList::new).limit(sheets.size()).toList();
    positions.forEach(
        at -> spots.get(at.sheet()).add(new Spot(at.stance().pose(), at.x(), at.y())));
    return spots;
  }

  double length(int sheet, boolean alongX) {
    return alongX ? sheets.get(sheet).width() : sheets.get(sheet).height();
  }
}
