package org.geonest.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geonest.core.geometry.Offset;
import org.geonest.core.geometry.Ring;
import org.geonest.core.model.Bin;
import org.geonest.core.model.FilledBin;
import org.geonest.core.model.Job;
import org.geonest.core.model.Nest;
import org.geonest.core.model.NestOptions;
import org.geonest.core.model.Part;
import org.geonest.core.model.Placement;
import org.geonest.core.model.Progress;
import org.geonest.core.model.Unplaced;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * Nests a job whose parts differ in the zones that they may cover. The search knows one region for
 * each bin, so the parts of each grade go in a round of their own, into what the earlier rounds
 * left.
 */
final class QualityRounds {
  private final Job job;
  private final List<FilledBin> opened = new ArrayList<>();
  private final List<Unplaced> unplaced = new ArrayList<>();

  private QualityRounds(Job job) {
    this.job = job;
  }

  static boolean areNeededFor(Job job) {
    return qualitiesOf(job).findAny().isPresent();
  }

  private static Stream<Integer> qualitiesOf(Job job) {
    return job.bins().stream()
        .flatMap(bin -> bin.zoneQualities().stream())
        .filter(quality -> quality > 0);
  }

  /** Tries the choosiest parts first and last, and keeps the better. */
  static Nest nest(Job job, NestOptions options, Progress progress) {
    long start = System.nanoTime();
    List<List<Part>> grades = gradesOf(job);
    int orders = Math.min(2, grades.size());
    Nester nester = Rounds.nesterFor(options, 1.0 / Math.max(1, orders * grades.size()));
    List<Nest> nests = new ArrayList<>();
    do {
      Collections.reverse(grades);
      QualityRounds rounds = new QualityRounds(job);
      grades.forEach(parts -> rounds.add(nester.nest(rounds.jobOf(parts), progress)));
      nests.add(new Nest(rounds.opened, rounds.unplaced, 0));
    } while (nests.size() < orders);
    Nest best =
        Collections.min(
            nests,
            job.fillsBins()
                ? Comparator.comparingDouble(nest -> -nest.utilisation())
                : Comparator.comparingInt(Nest::unplacedCount)
                    .thenComparingDouble(Nest::cost)
                    .thenComparingDouble(Nest::k));
    return Rounds.checked(job, best, options, start);
  }

  /** Groups the parts by how many of the zones they must avoid, from the fewest up. */
  private static List<List<Part>> gradesOf(Job job) {
    TreeSet<Integer> qualities = qualitiesOf(job).collect(Collectors.toCollection(TreeSet::new));
    Map<Integer, List<Part>> grades = new TreeMap<>();
    for (Part part : job.parts()) {
      int avoided = qualities.headSet(part.minQuality().orElse(Integer.MAX_VALUE)).size();
      grades.computeIfAbsent(avoided, key -> new ArrayList<>()).add(part);
    }
    return new ArrayList<>(grades.values());
  }

  /** The bins' ids count through those that are open, which cost no more, and then the job's. */
  private Job jobOf(List<Part> parts) {
    OptionalInt quality = parts.get(0).minQuality();
    List<Bin> bins = new ArrayList<>();
    for (FilledBin filled : opened) {
      Bin.Builder rest = plain(filled.bin(), quality).id(bins.size()).stock(1).cost(0);
      filled.placements().forEach(placed -> rest.addZone(keptClearFor(placed)));
      bins.add(rest.build());
    }
    for (Bin kind : job.bins()) {
      Bin.Builder fresh = plain(kind, quality).id(bins.size()).cost(kind.cost());
      if (kind.stock().isPresent() || job.fillsBins()) {
        fresh.stock(
            kind.stock().orElse(1)
                - (int) opened.stream().map(FilledBin::bin).filter(kind::equals).count());
      }
      bins.add(fresh.build());
    }
    return Rounds.jobOf(job, parts, bins);
  }

  /** Returns the bin with only the zones that are too poor, as zones that every part avoids. */
  private static Bin.Builder plain(Bin bin, OptionalInt minQuality) {
    Bin.Builder plain = Bin.of(bin.shape());
    for (int i = 0; i < bin.zones().size(); i++) {
      if (bin.zoneQualities().get(i) < Math.max(1, minQuality.orElse(Integer.MAX_VALUE))) {
        plain.addZone(bin.zones().get(i));
      }
    }
    return plain;
  }

  /** Parts keep the margin from a zone, so it is grown by what the spacing has over that. */
  private Geometry keptClearFor(Placement placed) {
    Geometry room = placed.footprint();
    Ring outline = Ring.shellOf((Polygon) (room instanceof Polygon ? room : room.convexHull()));
    double more = job.spacing() - job.margin();
    return (more > 0 ? Offset.blunt(outline, more, 1e-9 * more) : outline).toPolygon();
  }

  private void add(Nest round) {
    int openBefore = opened.size();
    for (FilledBin filled : round.bins()) {
      int id = filled.bin().id();
      if (id < openBefore) {
        opened.set(id, joined(opened.get(id), filled));
      } else {
        opened.add(new FilledBin(job.bins().get(id - openBefore), filled.placements()));
      }
    }
    unplaced.addAll(round.unplaced());
  }

  private static FilledBin joined(FilledBin earlier, FilledBin later) {
    int groups = earlier.placements().stream().mapToInt(Placement::group).max().orElse(0);
    List<Placement> all = new ArrayList<>(earlier.placements());
    for (Placement it : later.placements()) {
      int group = it.group() == 0 ? 0 : groups + it.group();
      all.add(
          new Placement(it.part(), it.copy(), it.rotation(), it.x(), it.y(), group, it.mirrored()));
    }
    return new FilledBin(earlier.bin(), all);
  }
}
