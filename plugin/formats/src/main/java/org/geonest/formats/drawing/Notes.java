package org.geonest.formats.drawing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geonest.formats.figure.Entity;
import org.geonest.formats.io.Numbers;
import org.geonest.layers.MapUnit;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.ItemDistance;
import org.locationtech.jts.index.strtree.STRtree;

/** The warnings about one drawing, in words. A flood of one kind is cut short with a count. */
final class Notes {
  private static final int MOST_OF_A_KIND = 10;

  private final Path file;
  private final String unit;
  private final Map<String, List<String>> examples = new LinkedHashMap<>();
  private final Map<String, Integer> counts = new HashMap<>();

  Notes(Path file, Optional<MapUnit> unit) {
    this.file = file;
    this.unit = unit.map(known -> " " + known).orElse("");
  }

  private void add(String kind, Supplier<String> text) {
    if (counts.merge(kind, 1, Integer::sum) <= MOST_OF_A_KIND) {
      examples.computeIfAbsent(kind, key -> new ArrayList<>()).add(text.get());
    }
  }

  private static String where(Entity entity, Coordinate at) {
    return "layer " + entity.layer() + ", at " + Numbers.position(at) + ": ";
  }

  private static String where(Loop loop) {
    return where(loop.firstEntity(), loop.region.getCoordinate());
  }

  void crossing(Loop loop) {
    add(
        "outlines overlap another",
        () -> where(loop) + "an outline overlaps another, and is taken as a part of its own");
  }

  void touching(Loop loop) {
    add(
        "loops touch a part's edge",
        () ->
            where(loop)
                + "a loop touches the edge of its part, and is kept as a mark, not as a hole");
  }

  void trimmed(Stroke line) {
    add(
        "lines are trimmed",
        () ->
            where(line.entity(), line.trace().start())
                + "a line runs off its part, and is trimmed to the outline");
  }

  void promoted(Loop loop) {
    add(
        "marks are taken as parts",
        () ->
            where(loop)
                + "a loop that looks like a mark lies on no part, and is taken as a part of its own");
  }

  void twisted(Loop loop) {
    add(
        "outlines cross themselves",
        () -> where(loop) + "an outline crosses itself, and was repaired");
  }

  void border(Loop loop) {
    String size =
        Numbers.brief(loop.bounds().getWidth())
            + " x "
            + Numbers.brief(loop.bounds().getHeight())
            + unit;
    add(
        "borders",
        () ->
            where(loop)
                + "the "
                + size
                + " rectangle round everything looks like the sheet's border, but is read as a part; --drop-border leaves it out");
  }

  /** Reports chains that do not close, each with the gap from its ends to the nearest loose end. */
  void unclosed(List<OpenChain> chains, boolean onPart) {
    STRtree tips = new STRtree();
    chains.forEach(chain -> chain.tips().forEach(tip -> tips.insert(new Envelope(tip), tip)));
    String fate = onPart ? "it is kept as a mark, not as a hole" : "it is left out";
    for (OpenChain chain : chains) {
      add(
          "outlines do not close",
          () -> describeGap(chain, tips) + "; " + fate + ". A larger --gap joins wider gaps");
    }
  }

  private String describeGap(OpenChain chain, STRtree tips) {
    Stroke first = chain.strokes().get(0);
    ItemDistance apart = (a, b) -> ((Coordinate) a.getItem()).distance((Coordinate) b.getItem());
    Optional<LineSegment> gap =
        chain.tips().stream()
            .flatMap(
                tip ->
                    Stream.of(tips.nearestNeighbour(new Envelope(tip), tip, apart, 2))
                        .filter(other -> other != tip)
                        .map(other -> new LineSegment(tip, (Coordinate) other)))
            .min(Comparator.comparingDouble(LineSegment::getLength));
    return where(first.entity(), gap.map(found -> found.p0).orElse(first.trace().start()))
        + gap.map(
                found ->
                    "an outline does not close, with a gap of "
                        + Numbers.brief((float) found.getLength())
                        + unit)
            .orElse("a line belongs to no outline");
  }

  void strays(List<Stroke> strays) {
    Map<String, List<Stroke>> byLayer =
        strays.stream()
            .collect(
                Collectors.groupingBy(
                    stroke -> stroke.entity().layer(), LinkedHashMap::new, Collectors.toList()));
    for (List<Stroke> strokes : byLayer.values()) {
      Stroke first = strokes.get(0);
      add(
          "layers have text or marks off the parts",
          () ->
              where(first.entity(), first.trace().start())
                  + "left out "
                  + (strokes.size() == 1
                      ? "a text or mark that lies"
                      : strokes.size() + " texts or marks that lie")
                  + " on no part");
    }
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    examples.forEach(
        (kind, texts) -> {
          texts.forEach(text -> warnings.add(file + ": " + text));
          int more = counts.getOrDefault(kind, 0) - texts.size();
          if (more > 0) {
            warnings.add(file + ": " + more + " more " + kind);
          }
        });
    return warnings;
  }
}
